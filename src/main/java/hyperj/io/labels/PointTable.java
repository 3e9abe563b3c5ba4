package hyperj.io.labels;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StackPosition;
import hyperj.io.format.FileNames;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each labelled point. */
final class PointTable {
  /** What a pair of headings says of the coordinates. The first kind that a table has is used. */
  private enum Axes {
    PIXELS(
        "col(umn)?|sample|(pixel|px|image|file)x|(centroid)?x(px|pixels?)",
        "row|line|(pixel|px|image|file)y|(centroid)?y(px|pixels?)"),
    DEGREES(
        "(decimal)?(lon|long|lng|longitude)(dd|deg|degrees|wgs84)?",
        "(decimal)?(lat|latitude)(dd|deg|degrees|wgs84)?"),
    MAP("east(ing)?m?|(map|utm)[xe]", "north(ing)?m?|(map|utm)[yn]"),
    LENGTH("(centroid)?x(μm|um|microns?|mm|nm)", "(centroid)?y(μm|um|microns?|mm|nm)"),
    UNSTATED(
        "(point|pos|position|centroid|(location)?cent(er|re)|coord)?x(m|coord|coordinate)?",
        "(point|pos|position|centroid|(location)?cent(er|re)|coord)?y(m|coord|coordinate)?"),
    /** Of napari and scikit-image: the row comes first, and whole numbers are pixels' centres. */
    ARRAY("(axis|centroid)[1-9]", "(axis|centroid)0");

    private final Pattern x;
    private final Pattern y;

    Axes(String x, String y) {
      this.x = Pattern.compile(x);
      this.y = Pattern.compile(y);
    }
  }

  /** ImageJ's "Label" is the image's title, the ROI's name and the slice's label. */
  private static final Pattern IMAGEJ_LABEL = Pattern.compile("[^:]*:([^:]*).*");

  private final Table table;
  private final Table.Row heading;
  private final int headingRow;
  private final Axes axes;

  private PointTable(Table table, Table.Row heading, int headingRow, Axes axes) {
    this.table = table;
    this.heading = heading;
    this.headingRow = headingRow;
    this.axes = axes;
  }

  /**
   * The labels of each plane; empty if the table has no columns of coordinates, or holds spectra
   * beside them.
   */
  static Optional<List<Labels>> read(
      Table table, SeriesCubes series, @Nullable String field, Task task) {
    Cube cube = series.cube();
    for (int row = 0; row < Math.min(Table.MAX_TITLE_ROWS, table.rows().size()); row++) {
      Table.Row heading = table.rows().get(row);
      if (heading.cells().stream().filter(SpectrumTable::isWavelength).count() > 2
          && heading.filled() > 3) {
        return Optional.empty();
      }
      List<Axes> found =
          Arrays.stream(Axes.values())
              .filter(axes -> find(heading, axes.x) >= 0 && find(heading, axes.y) >= 0)
              .toList();
      if (!found.isEmpty()) {
        Axes axes =
            found.stream()
                .filter(each -> each != Axes.DEGREES || cube.metadata().georeference() != null)
                .findFirst()
                .orElse(found.get(0));
        return Optional.of(new PointTable(table, heading, row, axes).labels(series, field, task));
      }
    }
    boolean bare =
        !table.rows().isEmpty()
            && table.rows().stream()
                .allMatch(
                    row ->
                        row.cells().size() == 3
                            && LocaleNumbers.isNumber(row.get(0))
                            && LocaleNumbers.isNumber(row.get(1))
                            && (!LocaleNumbers.isNumber(row.get(2))
                                || FeatureClasses.wholeNumber(row.get(2)).isPresent()));
    Table.Row assumed = Table.Row.of(List.of("x", "y", "class"));
    return bare
        ? Optional.of(new PointTable(table, assumed, -1, Axes.UNSTATED).labels(series, field, task))
        : Optional.empty();
  }

  private static int find(Table.Row heading, Pattern name) {
    return IntStream.range(0, heading.cells().size())
        .filter(column -> name.matcher(FeatureFields.plain(heading.get(column))).matches())
        .findFirst()
        .orElse(-1);
  }

  private List<Labels> labels(SeriesCubes series, @Nullable String field, Task task) {
    if (heading.cells().contains("vertex-index")) {
      throw UnreadLabels.NAPARI_SHAPES.refusal(table.name());
    }
    List<Integer> coordinates =
        axes == Axes.ARRAY
            ? ArrayColumns.in(heading)
            : List.of(find(heading, axes.x), find(heading, axes.y));
    List<Table.Row> body = body(coordinates, task);
    LocaleNumbers numbers =
        new LocaleNumbers(table, body.stream().flatMap(row -> coordinates.stream().map(row::get)));
    PlaneColumns planes = new PlaneColumns(table, heading, body, field, series, task);
    List<Geometry> shapes;
    if (axes == Axes.ARRAY) {
      ArrayColumns array = new ArrayColumns(table, heading, body, numbers, series);
      // Tables of regions that were measured plane by plane have two axes, and a named column.
      shapes =
          points(
              body,
              array.x(),
              array.y(),
              numbers,
              coordinates.size() > 2 ? array.positions(task) : planes.positions(false));
    } else {
      shapes =
          points(
              body,
              coordinates.get(0),
              coordinates.get(1),
              numbers,
              planes.positions(isFromImageJ()));
    }
    List<Integer> ofArray = ArrayColumns.in(heading);
    FeatureFields fields =
        table.fields(
            heading,
            body,
            column ->
                !coordinates.contains(column) && !ofArray.contains(column) && !planes.uses(column));
    FeatureClasses classes =
        body.isEmpty() || fields.isLayerName(field)
            ? FeatureClasses.all(body.size(), FileNames.stem(table.name()))
            : classes(fields, field, task);
    boolean onGrid =
        shapes.stream()
            .flatMapToDouble(shape -> Arrays.stream(shape.parts().get(0)))
            .allMatch(v -> 2 * v == Math.rint(2 * v));
    return new GeometryPainter(table.name(), shapes, classes)
        .on(series, placements(series.cube(), onGrid), task);
  }

  /** The rows of the points. */
  private List<Table.Row> body(List<Integer> coordinates, Task task) {
    List<Table.Row> below = table.below(headingRow, task);
    boolean units =
        below.size() > 1
            && below.get(0).cells().stream().noneMatch(cell -> cell.matches(".*\\d.*"));
    List<Table.Row> all = below.subList(units ? 1 : 0, below.size());
    List<Table.Row> body =
        all.stream()
            .filter(row -> coordinates.stream().map(row::get).noneMatch(FeatureClasses::isMissing))
            .toList();
    if (body.size() < all.size()) {
      task.warn(
          "%,d rows of %s lack a coordinate, and were left out.",
          all.size() - body.size(), table.name());
    }
    body.forEach(row -> table.requireUnder(heading, row));
    return body;
  }

  private static List<Geometry> points(
      List<Table.Row> body, int x, int y, LocaleNumbers numbers, List<StackPosition> positions) {
    List<Geometry> shapes = new ArrayList<>();
    for (Table.Row row : body) {
      double[] point = {numbers.of(row.get(x), row.line()), numbers.of(row.get(y), row.line())};
      int index = shapes.size();
      shapes.add(new Geometry(index, Geometry.Kind.POINTS, List.of(point), positions.get(index)));
    }
    return shapes;
  }

  /** ImageJ heads its column of row numbers with a space, and its coordinates with capitals. */
  private boolean isFromImageJ() {
    return heading.filled() < heading.width() && heading.get(find(heading, axes.x)).matches("XM?");
  }

  private FeatureClasses classes(FeatureFields fields, @Nullable String field, Task task) {
    boolean counted =
        heading.cells().contains("Counter") && (field == null || field.equalsIgnoreCase("Counter"));
    if (counted) {
      // The multi-point tool counts from 0.
      List<FeatureClasses.Entry> entries = new ArrayList<>();
      for (String counter : fields.column("Counter")) {
        int number = FeatureClasses.wholeNumber(counter).orElse(-1) + 1;
        entries.add(new FeatureClasses.Entry("Counter " + counter, String.valueOf(number), ""));
      }
      return FeatureClasses.of(entries);
    }
    String chosen = field == null ? fields.usual().orElse("") : field;
    if (chosen.isEmpty() && isFromImageJ() && heading.cells().contains("Mean")) {
      throw BadInputException.of(
          "%s holds measurements, but no classes. Measure named ROIs with Display label turned on in Analyze > Set Measurements, or name a column with --label-field.",
          table.name());
    }
    List<String> labels = fields.column(chosen.equals("label") && field != null ? "Label" : chosen);
    if (chosen.equalsIgnoreCase("Label")
        && labels.stream()
            .allMatch(
                label -> isFromImageJ() ? label.contains(":") : label.matches("[^:]*\\.\\w+:.*"))) {
      List<String> names =
          SpectralLibrary.withoutCounters(
              labels.stream()
                  .map(label -> IMAGEJ_LABEL.matcher(label).replaceFirst("$1"))
                  .toList());
      return FeatureFields.single(table.name(), "class", names).classes(null, task);
    }
    return fields.classes(field, task);
  }

  /**
   * The ways to read the coordinates. {@code onGrid}: all are whole or half numbers, as pixels are.
   */
  private List<Placement> placements(Cube cube, boolean onGrid) {
    Optional<Placement> map = Placement.map(cube);
    Optional<Placement> lengths =
        Optional.ofNullable(cube.metadata().pixelSize()).map(Placement::calibrated);
    Stream<Optional<Placement>> candidates =
        switch (axes) {
          case PIXELS -> Stream.of(Optional.of(Placement.pixels()));
          case ARRAY -> Stream.of(Optional.of(Placement.pixelCentres()));
          case DEGREES -> Stream.of(Placement.longitudeLatitude(cube).or(() -> map));
          case MAP -> Stream.of(map);
          case LENGTH -> Stream.of(lengths);
          case UNSTATED -> unstated(cube, map, lengths, onGrid);
        };
    List<Placement> placements = candidates.flatMap(Optional::stream).toList();
    if (placements.isEmpty()) {
      throw BadInputException.of(
          "%s has the coordinates %s and %s, but %s has no %s. Give a cube that has one, or points in pixels under the headings x and y.",
          table.name(),
          heading.get(find(heading, axes.x)),
          heading.get(find(heading, axes.y)),
          cube.name(),
          axes == Axes.LENGTH ? "pixel size" : "georeference");
    }
    return placements;
  }

  private Stream<Optional<Placement>> unstated(
      Cube cube, Optional<Placement> map, Optional<Placement> lengths, boolean onGrid) {
    Optional<Placement> pixels = Optional.of(Placement.pixels());
    if (onGrid) {
      return Stream.of(pixels, map);
    }
    return isFromImageJ()
        ? Stream.of(lengths, pixels, map)
        : Stream.of(map, Placement.longitudeLatitude(cube), pixels);
  }
}
