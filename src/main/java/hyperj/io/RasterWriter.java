package hyperj.io;

import hyperj.cube.ClassMap;
import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Metadata;
import hyperj.cube.Planes;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SampleType;
import hyperj.cube.SeriesCubes;
import hyperj.io.crs.WktWriter;
import hyperj.io.envi.EnviOutput;
import hyperj.io.format.Box;
import hyperj.io.format.FileNames;
import hyperj.io.format.PlanarOutput;
import hyperj.io.gdal.Categories;
import hyperj.io.gdal.Sidecars;
import hyperj.io.gdal.StaleSidecars;
import hyperj.io.tiff.HyperstackOutput;
import hyperj.io.tiff.TiffOutput;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Streams a raster into a GeoTIFF ({@code .tif}) or ENVI ({@code .hdr}) file, and a series into an
 * ImageJ hyperstack ({@code .tif}). Planes and regions may come in any order and from any thread.
 * Close the writer before the outputs are committed.
 */
public final class RasterWriter implements AutoCloseable {
  private final PlanarOutput output;
  private final float missing;

  /** Stages the file, and for ENVI its data file, in {@code outputs}. */
  public RasterWriter(Path target, Outputs outputs, Box size, SampleType type, Metadata metadata) {
    this(target, outputs, size, Planes.ONE, type, metadata);
  }

  /** For a series whose planes each have this size. A series of one is written as a raster. */
  public RasterWriter(
      Path target, Outputs outputs, Box size, Planes planes, SampleType type, Metadata metadata) {
    requireKnownExtension(target);
    if (!FileNames.isHeader(target)) {
      output =
          planes.count() == 1
              ? TiffOutput.create(target, outputs, size, type, metadata)
              : HyperstackOutput.create(target, outputs, size, planes, type, metadata);
      StaleSidecars.remove(target, outputs);
    } else if (planes.count() == 1) {
      output = EnviOutput.create(target, outputs, size, type, metadata);
    } else {
      throw BadInputException.of(
          "%s would be an ENVI file, which cannot hold the %d slices and frames of a series. End the name in .tif, or pick one plane with --variable.",
          target, planes.count());
    }
    missing = Objects.requireNonNullElse(metadata.noData(), Double.NaN).floatValue();
  }

  /**
   * A map of class numbers for each plane, with 0 as no data, and with its {@link #addCategories
   * categories}.
   *
   * @param place the cube's metadata, of which the georeference and the pixel size are taken
   */
  public static RasterWriter createMap(
      Path target, Outputs outputs, Region bounds, Planes planes, Legend legend, Metadata place) {
    addCategories(target, outputs, legend);
    return ofClasses(target, outputs, bounds, planes, legend, place);
  }

  private static RasterWriter ofClasses(
      Path target, Outputs outputs, Region bounds, Planes planes, Legend legend, Metadata place) {
    int largest = legend.largestNumber();
    SampleType wide = largest <= 0xFFFF ? SampleType.UINT16 : SampleType.INT32;
    return new RasterWriter(
        target,
        outputs,
        new Box(bounds.width(), bounds.height(), 1),
        planes,
        largest <= 0xFF ? SampleType.UINT8 : wide,
        place.placeOnly().withLegend(legend).withNoData(0.0));
  }

  /** Floats in the place of a cube or a series, with a named band for each. */
  public static RasterWriter createResult(
      Path target, Outputs outputs, SeriesCubes series, List<String> names, Task task) {
    Cube cube = series.cube();
    Box size = new Box(cube.width(), cube.height(), names.size());
    Metadata metadata = cube.metadata().forResult(names);
    warnIfSystemIsLost(target, metadata, task);
    return new RasterWriter(target, outputs, size, series.planes(), SampleType.FLOAT32, metadata);
  }

  /** Writes the measurements of a whole cube, with its metadata. */
  public static void write(Path target, Outputs outputs, Cube cube, SampleType type) {
    Box size = Box.of(cube.raster());
    try (RasterWriter writer =
        new RasterWriter(target, outputs, size, type, cube.metadata().withGains(null))) {
      Regions.strips(cube.bounds(), cube.bands())
          .forEach(strip -> writer.write(strip, cube.read(strip)));
    }
  }

  /** Writes a whole map, as {@link #createMap} describes. */
  public static void write(Path target, Outputs outputs, ClassMap map, Metadata place) {
    Region image = Region.of(map.width(), map.height());
    try (RasterWriter writer = createMap(target, outputs, image, Planes.ONE, map.legend(), place)) {
      for (Region strip : Regions.planeStrips(image)) {
        int first = image.indexOf(strip.x(), strip.y());
        writer.write(strip, Arrays.copyOfRange(map.numbers(), first, first + strip.pixels()));
      }
    }
  }

  /** Writes labels as a map in which unlabelled pixels are 0. */
  public static void write(Path target, Outputs outputs, Labels labels, Metadata place) {
    write(target, outputs, List.of(labels), Planes.ONE, place);
  }

  /** The same for each plane of a series, whose classes must agree. */
  public static void write(
      Path target, Outputs outputs, List<Labels> labels, Planes planes, Metadata place) {
    Region bounds = labels.get(0).asImage().bounds();
    Legend legend =
        new Legend(
            labels.stream()
                .flatMap(plane -> plane.legend().classes().stream())
                .distinct()
                .toList());
    try (RasterWriter writer = ofClasses(target, outputs, bounds, planes, legend, place)) {
      for (int plane = 0; plane < labels.size(); plane++) {
        Cube image = labels.get(plane).asImage();
        for (Region strip : Regions.planeStrips(bounds)) {
          writer.write(plane, strip, image.read(strip));
        }
      }
    }
  }

  /**
   * Saves the class names of a TIFF map once more, beside it, since only there does GDAL take them
   * for categories, which QGIS shows in its legend.
   */
  public static void addCategories(Path map, Outputs outputs, Legend legend) {
    if (!FileNames.isHeader(map)) {
      Categories.write(Sidecars.auxiliaryOf(map), outputs, legend);
    }
  }

  /** Refuses a name that picks no format, so that a command can do so before long work. */
  public static void requireKnownExtension(Path target) {
    if (!Set.of("tif", "tiff", "hdr").contains(FileNames.extension(target))) {
      throw BadInputException.of(
          "%s has no extension that picks a format. End the name in .tif for GeoTIFF or .hdr for ENVI.",
          target);
    }
  }

  /** Warns if the file cannot name the coordinate system of this place to other programs. */
  public static void warnIfSystemIsLost(Path target, Metadata place, Task task) {
    lostSystem(target, place).ifPresent(task.listener()::warning);
  }

  /** The text of that warning. */
  public static Optional<String> lostSystem(Path target, Metadata place) {
    Crs crs = place.georeference() == null ? null : place.georeference().crs();
    if (crs == null || crs.name().equalsIgnoreCase("Arbitrary")) {
      return Optional.empty();
    }
    boolean fitsTiff = crs.geoKeys() != null || crs.epsg() > 0;
    boolean lost =
        FileNames.isHeader(target)
            ? !WktWriter.isVersion1(WktWriter.write(crs))
            : !fitsTiff && WktWriter.write(crs).isEmpty();
    return lost
        ? Optional.of(
            "%s has its coordinates, but not their coordinate system %s, whose parameters HyperJ does not know. Assign it in your GIS%s."
                .formatted(target, crs.name(), fitsTiff ? ", or save the file as .tif" : ""))
        : Optional.empty();
  }

  /** Writes stored values, row by row with the bands of each pixel together. NaN is no data. */
  public void write(Region region, float[] values) {
    write(0, region, values);
  }

  /** The same for one plane of a series, counted from 0. */
  public void write(int plane, Region region, float[] values) {
    output.write(plane, region, values, missing);
  }

  /** Writes class numbers, row by row. */
  public void write(Region region, int[] numbers) {
    write(0, region, numbers);
  }

  /** The same for one plane of a series, counted from 0. */
  public void write(int plane, Region region, int[] numbers) {
    float[] values = new float[numbers.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = numbers[i];
    }
    write(plane, region, values);
  }

  @Override
  public void close() {
    output.close();
  }
}
