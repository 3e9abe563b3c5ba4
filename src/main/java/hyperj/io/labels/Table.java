package hyperj.io.labels;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The cells of a delimited text, as spreadsheets save it. Empty rows and columns are gone; titles
 * and headings are rows like any other.
 */
record Table(String name, char delimiter, List<Row> rows) {
  /** Headings are looked for this far down. */
  static final int MAX_TITLE_ROWS = 100;

  private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?total:?|sum|mean|average");

  /**
   * One row and its place in the file.
   *
   * @param cells without the last empty ones
   * @param width with them
   */
  record Row(long line, List<String> cells, int width) {
    static Row of(List<String> cells) {
      return new Row(0, cells, cells.size());
    }

    String get(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  /** The rows below a heading, without repeats of it and without notes that fill a single cell. */
  List<Row> below(int heading, Task task) {
    return below(heading, row -> false, task);
  }

  /** The same, where some rows count though they fill a single cell. */
  List<Row> below(int heading, Predicate<Row> kept, Task task) {
    List<Row> rest = rows.subList(heading + 1, rows.size());
    if (rest.size() > 1 && TOTAL.matcher(rest.get(rest.size() - 1).get(0)).matches()) {
      task.note("The last row of %s was taken for a summary, and left out.", name);
      rest = rest.subList(0, rest.size() - 1);
    }
    List<Row> notes =
        rest.stream()
            .filter(row -> row.filled() == 1 && !row.get(0).startsWith("#") && !kept.test(row))
            .toList();
    if (!notes.isEmpty()) {
      task.warn(
          "%s has %,d rows with only one cell, which were left out. The first is line %d.",
          name, notes.size(), notes.get(0).line());
    }
    return rest.stream()
        .filter(
            row ->
                (row.filled() > 1 || kept.test(row))
                    && (heading < 0 || !row.cells().equals(rows.get(heading).cells())))
        .toList();
  }

  /** Refuses a row that a stray delimiter has cut into too many cells. */
  void requireUnder(Row heading, Row row) {
    if (row.cells().size() > heading.width()) {
      throw BadInputException.of(
          "Line %d of %s has %d cells under %d headings. Put a name or a number that holds '%s' in quotes.",
          row.line(), name, row.cells().size(), heading.width(), delimiter);
    }
  }

  /** The chosen columns of some rows, under their headings; the first of equal headings counts. */
  FeatureFields fields(Row heading, List<Row> body, IntPredicate chosen) {
    int[] columns = IntStream.range(0, heading.cells().size()).filter(chosen).toArray();
    List<Map<String, String>> values = new ArrayList<>();
    for (Row row : body) {
      Map<String, String> named = new LinkedHashMap<>();
      Arrays.stream(columns)
          .takeWhile(column -> values.isEmpty() || column < row.cells().size())
          .forEach(column -> named.putIfAbsent(heading.get(column), row.get(column)));
      values.add(named);
    }
    return new FeatureFields(name, values);
  }

  /** A whole number for each pixel of a cube, as ImageJ's Text Image has; otherwise empty. */
  Optional<Cube> asImageOf(Cube cube) {
    if (rows.size() != cube.height()
        || !rows.stream().allMatch(row -> row.cells().size() == cube.width())) {
      return Optional.empty();
    }
    float[] values = new float[cube.bounds().pixels()];
    for (int i = 0; i < values.length; i++) {
      OptionalInt number =
          FeatureClasses.wholeNumber(rows.get(i / cube.width()).get(i % cube.width()));
      if (number.isEmpty()) {
        return Optional.empty();
      }
      values[i] = number.getAsInt();
    }
    return Optional.of(Cube.of(name, new ArrayRaster(cube.width(), cube.height(), 1, values)));
  }
}
