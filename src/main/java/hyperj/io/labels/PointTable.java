package hyperj.io.labels;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.io.format.FileNames;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
  private final int x;
  private final int y;

  private PointTable(Table table, Table.Row heading, int headingRow, Axes axes) {
    this.table = table;
    this.heading = heading;
    this.headingRow = headingRow;
    this.axes = axes;
    int[] shown =
        axes == Axes.ARRAY ? shownAxes() : new int[] {find(heading, axes.y), find(heading, axes.x)};
    y = shown[0];
    x = shown[1];
  }

  /** The last two axes, or the first two where all points share the last, which is then a band. */
  private int[] shownAxes() {
    int[] all =
        IntStream.range(0, heading.cells().size())
            .filter(this::isArrayAxis)
            .boxed()
            .sorted(Comparator.comparing(column -> FeatureFields.plain(heading.get(column))))
            .mapToInt(Integer::intValue)
            .toArray();
    int last = all[all.length - 1];
    boolean bandLast = all.length > 2 && isConstant(last) && !isConstant(all[all.length - 3]);
    return Arrays.copyOfRange(all, all.length - (bandLast ? 3 : 2), all.length);
  }

  private boolean isArrayAxis(int column) {
    String name = FeatureFields.plain(heading.get(column));
    return Axes.ARRAY.x.matcher(name).matches() || Axes.ARRAY.y.matcher(name).matches();
  }

  private boolean isField(int column) {
    return column != x && column != y && !isArrayAxis(column);
  }

  private boolean isConstant(int column) {
    return table.rows().stream()
            .skip(headingRow + 1L)
            .map(row -> row.get(column))
            .distinct()
            .count()
        < 2;
  }

  /** The labels; empty if the table has no columns of coordinates, or holds spectra beside them. */
  static Optional<Labels> read(Table table, Cube cube, @Nullable String field, Task task) {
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
        return Optional.of(new PointTable(table, heading, row, axes).labels(cube, field, task));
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
        ? Optional.of(new PointTable(table, assumed, -1, Axes.UNSTATED).labels(cube, field, task))
        : Optional.empty();
  }

  private static int find(Table.Row heading, Pattern name) {
    return IntStream.range(0, heading.cells().size())
        .filter(column -> name.matcher(FeatureFields.plain(heading.get(column))).matches())
        .findFirst()
        .orElse(-1);
  }

  private Labels labels(Cube cube, @Nullable String field, Task task) {
    if (heading.cells().contains("vertex-index")) {
      throw UnreadLabels.NAPARI_SHAPES.refusal(table.name());
    }
    List<Table.Row> below = table.below(headingRow, task);
    boolean units =
        below.size() > 1
            && below.get(0).cells().stream().noneMatch(cell -> cell.matches(".*\\d.*"));
    List<Table.Row> all = below.subList(units ? 1 : 0, below.size());
    List<Table.Row> body =
        all.stream()
            .filter(
                row ->
                    !FeatureClasses.isMissing(row.get(x)) && !FeatureClasses.isMissing(row.get(y)))
            .toList();
    if (body.size() < all.size()) {
      task.warn(
          "%,d rows of %s lack a coordinate, and were left out.",
          all.size() - body.size(), table.name());
    }
    LocaleNumbers numbers =
        new LocaleNumbers(table, body.stream().flatMap(row -> Stream.of(row.get(x), row.get(y))));
    List<Geometry> shapes = new ArrayList<>();
    for (Table.Row row : body) {
      table.requireUnder(heading, row);
      double[] point = {numbers.of(row.get(x), row.line()), numbers.of(row.get(y), row.line())};
      shapes.add(new Geometry(shapes.size(), Geometry.Kind.POINTS, List.of(point)));
    }
    FeatureFields fields = table.fields(heading, body, this::isField);
    FeatureClasses classes =
        body.isEmpty() || fields.isLayerName(field)
            ? FeatureClasses.all(body.size(), FileNames.stem(table.name()))
            : classes(fields, field, task);
    boolean onGrid =
        shapes.stream()
            .flatMapToDouble(shape -> Arrays.stream(shape.parts().get(0)))
            .allMatch(v -> 2 * v == Math.rint(2 * v));
    return new GeometryPainter(table.name(), shapes, classes)
        .on(cube, placements(cube, onGrid), task);
  }

  /** ImageJ heads its column of row numbers with a space, and its coordinates with capitals. */
  private boolean isFromImageJ() {
    return heading.filled() < heading.width() && heading.get(x).matches("XM?");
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

  private static void fromCentre(double[] point) {
    point[0] += 0.5;
    point[1] += 0.5;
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
          case ARRAY ->
              Stream.of(Optional.of(new Placement("pixels", false, PointTable::fromCentre)));
          case DEGREES -> Stream.of(Placement.longitudeLatitude(cube).or(() -> map));
          case MAP -> Stream.of(map);
          case LENGTH -> Stream.of(lengths);
          case UNSTATED -> unstated(cube, lengths, onGrid);
        };
    List<Placement> placements = candidates.flatMap(Optional::stream).toList();
    if (placements.isEmpty()) {
      throw BadInputException.of(
          "%s has the coordinates %s and %s, but %s has no %s. Give a cube that has one, or points in pixels under the headings x and y.",
          table.name(),
          heading.get(x),
          heading.get(y),
          cube.name(),
          axes == Axes.LENGTH ? "pixel size" : "georeference");
    }
    return placements;
  }

  private Stream<Optional<Placement>> unstated(
      Cube cube, Optional<Placement> lengths, boolean onGrid) {
    Optional<Placement> pixels = Optional.of(Placement.pixels());
    Optional<Placement> map = Placement.map(cube);
    if (onGrid) {
      return Stream.of(pixels, map);
    }
    return isFromImageJ()
        ? Stream.of(lengths, pixels, map)
        : Stream.of(map, Placement.longitudeLatitude(cube), pixels);
  }
}
