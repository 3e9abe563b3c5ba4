package hyperj.io.labels;

import hyperj.cube.SeriesCubes;
import hyperj.cube.StackPosition;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of a table of points whose headings tell the slice and the frame of each row. */
final class PlaneColumns {
  private final Table table;
  private final Table.Row heading;
  private final List<Table.Row> body;
  private final String classField;
  private final SeriesCubes series;
  private final Task task;
  private final Set<Integer> used = new HashSet<>();

  /** The column that the user named as {@code field} holds classes, whatever its heading. */
  PlaneColumns(
      Table table,
      Table.Row heading,
      List<Table.Row> body,
      @Nullable String field,
      SeriesCubes series,
      Task task) {
    this.table = table;
    this.heading = heading;
    this.body = body;
    this.classField = field == null ? "" : FeatureFields.plain(field);
    this.series = series;
    this.task = task;
  }

  /** Whether {@link #positions} were read from this column. */
  boolean uses(int column) {
    return used.contains(column);
  }

  /** One for each row. */
  List<StackPosition> positions(boolean fromImageJ) {
    int[] slices = places(PlaneAxis.SLICE, "z");
    int[] frames = places(PlaneAxis.FRAME, "t");
    // Of a hyperstack, ImageJ lists each axis that is longer than 1.
    if (fromImageJ && column("ch").isEmpty()) {
      if (column("frame").isEmpty() && column("slice").isPresent()) {
        return inPlainStack(slices);
      } else if (column("slice").isPresent()) {
        // Without channels, one of the two holds the bands.
        return zip(unlessBands(PlaneAxis.SLICE, slices), unlessBands(PlaneAxis.FRAME, frames));
      }
    }
    return zip(slices, frames);
  }

  private int[] unlessBands(PlaneAxis axis, int[] places) {
    return axis.countsIn(series) || PlaneAxis.of(series).isEmpty() ? places : unknown();
  }

  private List<StackPosition> zip(int[] slices, int[] frames) {
    return IntStream.range(0, body.size())
        .mapToObj(row -> new StackPosition(0, slices[row], frames[row], 0))
        .toList();
  }

  private List<StackPosition> inPlainStack(int[] images) {
    int last = IntStream.of(images).max().orElse(0);
    if (last > 1 && last <= series.cubes().size()) {
      task.warn(
          "Slice in %s was taken to count the images of a plain stack, %d for each plane of %s. If it counts planes, give the table the headings x, y and slice or frame, in lower case.",
          table.name(), series.cube().bands(), series.cube().name());
    }
    return IntStream.of(images).mapToObj(image -> new StackPosition(0, 0, 0, image)).toList();
  }

  private Optional<Integer> column(String name) {
    return IntStream.range(0, heading.cells().size())
        .filter(column -> FeatureFields.plain(heading.get(column)).equals(name))
        .filter(column -> !name.equals(classField))
        .boxed()
        .findFirst();
  }

  private int[] unknown() {
    return new int[body.size()];
  }

  /** Counted from 1, with 0 for unknown. */
  private int[] places(PlaneAxis axis, String letter) {
    // On a map, z is the height of the ground.
    boolean height = axis == PlaneAxis.SLICE && series.cube().metadata().georeference() != null;
    return column(axis.word())
        .map(column -> underWord(axis, column))
        .or(
            () ->
                column(letter)
                    .filter(column -> !height && axis.countsIn(series))
                    .map(column -> underLetter(axis, column)))
        .orElseGet(this::unknown);
  }

  /** -1 for any other text. */
  private int[] wholeNumbers(int column) {
    return body.stream()
        .mapToInt(row -> Math.max(-1, FeatureClasses.wholeNumber(row.get(column)).orElse(-1)))
        .toArray();
  }

  private int[] underWord(PlaneAxis axis, int column) {
    int[] numbers = wholeNumbers(column);
    for (int row = 0; row < numbers.length; row++) {
      String cell = body.get(row).get(column);
      if (numbers[row] < 0 && !FeatureClasses.isMissing(cell)) {
        if (!axis.countsIn(series)) {
          return unknown();
        }
        throw BadInputException.of(
            "Line %d of %s has the %s '%s', but that must be a whole number, counted from 1.",
            body.get(row).line(), table.name(), axis.word(), cell);
      }
    }
    return counted(axis, column, numbers, true);
  }

  /** Lengths and times have fractions, pass the last plane, or go in the series' own steps. */
  private int[] underLetter(PlaneAxis axis, int column) {
    int[] numbers = wholeNumbers(column);
    int length = axis.length(series.planes());
    double step = axis == PlaneAxis.SLICE ? series.planes().depth() : series.planes().interval();
    int least = IntStream.of(numbers).min().orElse(0);
    int most = IntStream.of(numbers).max().orElse(0);
    if (least < 0
        || (length > 1 && most > (least == 0 ? length - 1 : length))
        || (most > 0 && step > 1 && IntStream.of(numbers).allMatch(value -> value % step == 0))) {
      task.warn(
          "The column %s of %s may hold lengths or times, and was not used. To tell planes apart, add a column %s, counted from 1.",
          heading.get(column), table.name(), axis.word());
      return unknown();
    }
    return counted(axis, column, numbers, length > 1 && most == length);
  }

  /** A column that has a 0 counts from there, as Python does. */
  private int[] counted(PlaneAxis axis, int column, int[] numbers, boolean plainlyFromOne) {
    used.add(column);
    int first = IntStream.of(numbers).anyMatch(number -> number == 0) ? 0 : 1;
    if (first == 0 && axis.countsIn(series)) {
      task.note(
          "The column %s of %s was taken to count %ss from 0.",
          heading.get(column), table.name(), axis.word());
    } else if (first == 1 && !plainlyFromOne) {
      task.warn(
          "The column %s of %s was taken to count %ss from 1. If it counts from 0, add 1 to it; the heading %s ends this warning.",
          heading.get(column), table.name(), axis.word(), axis.word());
    }
    return IntStream.of(numbers).map(number -> number < 0 ? 0 : number + 1 - first).toArray();
  }
}
