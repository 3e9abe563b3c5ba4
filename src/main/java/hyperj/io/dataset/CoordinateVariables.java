package hyperj.io.dataset;

import hyperj.cube.Crs;
import hyperj.cube.Georeference;
import hyperj.cube.PixelSize;
import hyperj.cube.Planes;
import hyperj.cube.StackUnits;
import hyperj.io.array.Axes;
import hyperj.io.dataset.Dimensions.Dimension;
import hyperj.io.format.MapUnits;
import hyperj.task.Task;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the coordinate variables and the grid mapping of a dataset put it. */
final class CoordinateVariables {
  /**
   * A dataset's place, once it is turned north up as in GDAL.
   *
   * @param bottomUp whether its rows are stored from south to north
   */
  record Place(@Nullable Georeference grid, boolean bottomUp) {
    static final Place NONE = new Place(null, false);
  }

  /** The centre of the first pixel along an axis, and the step to the next. */
  private record Spacing(double first, double step, String unit) {}

  private final NodeTree tree;
  private final DataNode node;
  private final List<Dimension> dimensions;
  private final Axes axes;

  /** The {@code axes} count in the list of {@code dimensions}. */
  CoordinateVariables(NodeTree tree, DataNode node, List<Dimension> dimensions, Axes axes) {
    this.tree = tree;
    this.node = node;
    this.dimensions = dimensions;
    this.axes = axes;
  }

  /** The {@code task} is told of a coordinate system that is lost. */
  Place place(int height, Task task) {
    if (axes.x() < 0 || axes.y() < 0 || axes.basis() == Axes.Basis.OVERRULED) {
      return Place.NONE;
    }
    boolean byGdal = !tree.root().text("GDAL").isEmpty();
    if (mappingName().isEmpty() && !isNorthing() && !byGdal) {
      return Place.NONE;
    }
    Spacing x = spacing(axes.x()).orElse(null);
    Spacing y = spacing(axes.y()).orElse(null);
    if (x == null || y == null) {
      // Without coordinates, GDAL writes the bottom row first.
      return new Place(transform(task), byGdal && (y == null || y.step > 0));
    }
    return onGrid(x, y, height, task);
  }

  private Place onGrid(Spacing x, Spacing y, int height, Task task) {
    double metres = MapUnits.metres(x.unit).orElse(1.0);
    Crs crs = crs(metres, task);
    // GDAL also calls the rows of a map without a coordinate system latitudes.
    if (crs == null && mapping().isEmpty() && isLatitude() && Math.abs(y.first) <= 90) {
      crs = Crs.ofEpsg(4326, 0);
    }
    double scale = crs != null && crs.metresPerUnit() == 1 ? metres : 1;
    double top = Math.max(y.first, y.first + (height - 1) * y.step);
    Georeference centres =
        Georeference.northUp(
            scale * x.first, scale * top, scale * x.step, scale * Math.abs(y.step), crs);
    return new Place(centres.startingAt(-0.5, -0.5), y.step > 0);
  }

  private boolean isLatitude() {
    Dimension rows = dimensions.get(axes.y());
    return rows.name().matches("(?i)lat(itude)?") || rows.unit().matches("degrees?_?(north|N)");
  }

  private boolean isNorthing() {
    DataNode scale = dimensions.get(axes.y()).scale();
    return isLatitude()
        || (scale != null && scale.text("standard_name").equals("projection_y_coordinate"));
  }

  /** The long form is "crs: x y". xarray often leaves a mapping only among the coordinates. */
  private String mappingName() {
    String named = node.text("grid_mapping").split(":", 2)[0].strip();
    return named.isEmpty() && node.text("coordinates").contains("spatial_ref")
        ? "spatial_ref"
        : named;
  }

  private Optional<DataNode> mapping() {
    return mappingName().isEmpty() ? Optional.empty() : tree.nearest(node.folder(), mappingName());
  }

  private @Nullable Crs crs(double metres, Task task) {
    Crs crs = mapping().map(found -> new GridMapping(found).crs(metres)).orElse(null);
    if (crs == null && !mappingName().isEmpty()) {
      task.warn(
          "The grid mapping '%s' of %s is %s, so results will not name their coordinate system. To keep it, convert the cube to GeoTIFF with gdalwarp.",
          mappingName(),
          node.file().path(),
          mapping().isEmpty() ? "missing" : "not one that HyperJ knows");
    }
    return crs;
  }

  /**
   * GDAL and rioxarray also note the affine transform, which a rotated grid has alone. Beside
   * coordinates it may be that of the image from which they were picked.
   */
  private @Nullable Georeference transform(Task task) {
    return mapping()
        .filter(
            found ->
                IntStream.of(axes.x(), axes.y())
                    .allMatch(i -> dimensions.get(i).coordinates().length == 0))
        .map(found -> found.numbers("GeoTransform"))
        .filter(numbers -> numbers.length == 6)
        .map(numbers -> Georeference.of(numbers, crs(1, task)))
        .orElse(null);
  }

  /** From coordinates in a unit of length, as a microscope's stage has them. */
  Optional<PixelSize> pixelSize() {
    return spacing(axes.x())
        .filter(x -> x.unit.matches("[nuµμmck]?m|microns?|(nano|micro|milli|kilo)?met(er|re)s?"))
        .flatMap(
            x ->
                spacing(axes.y())
                    .filter(y -> y.unit.equals(x.unit))
                    .map(y -> new PixelSize(Math.abs(x.step), Math.abs(y.step), x.unit)));
  }

  /** With the steps between them, where those are even. */
  Planes measure(Planes planes, @Nullable PixelSize pixel) {
    String unit = pixel == null ? "pixel" : pixel.unit();
    double depth =
        spacing(axes.slice())
            .map(z -> StackUnits.length(Math.abs(z.step), z.unit, unit))
            .orElse(0.0);
    // CF's times have units such as "days since 2020-01-01".
    double interval =
        spacing(axes.frame())
            .map(t -> StackUnits.seconds(Math.abs(t.step), t.unit.split(" ", 2)[0]))
            .orElse(0.0);
    return new Planes(planes.slices(), planes.frames(), depth, interval);
  }

  /** Empty unless the dimension has evenly spaced coordinates. */
  private Optional<Spacing> spacing(int dimension) {
    double[] centres = dimension < 0 ? new double[0] : dimensions.get(dimension).coordinates();
    double step =
        centres.length < 2 ? 0 : (centres[centres.length - 1] - centres[0]) / (centres.length - 1);
    boolean even =
        step != 0
            && IntStream.range(0, centres.length)
                .allMatch(i -> Math.abs(centres[i] - centres[0] - i * step) < 0.1 * Math.abs(step));
    return even
        ? Optional.of(new Spacing(centres[0], step, dimensions.get(dimension).unit()))
        : Optional.empty();
  }
}
