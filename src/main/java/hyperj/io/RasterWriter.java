package hyperj.io;

import hyperj.cube.ClassMap;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Metadata;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.io.envi.EnviOutput;
import hyperj.io.format.Box;
import hyperj.io.format.PlanarOutput;
import hyperj.io.gdal.Categories;
import hyperj.io.gdal.Sidecars;
import hyperj.io.tiff.TiffOutput;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Streams a raster into a GeoTIFF ({@code .tif}) or ENVI ({@code .hdr}) file. Regions may come in
 * any order and from any thread. Close the writer before the outputs are committed.
 */
public final class RasterWriter implements AutoCloseable {
  private static final int STRIP_PIXELS = 1 << 18;

  private final PlanarOutput output;
  private final float missing;

  private RasterWriter(PlanarOutput output, float missing) {
    this.output = output;
    this.missing = missing;
  }

  /** Stages the file, and for ENVI its data file, in {@code outputs}. */
  public static RasterWriter create(
      Path target,
      Outputs outputs,
      int width,
      int height,
      int bands,
      SampleType type,
      Metadata metadata) {
    requireKnownExtension(target);
    Box size = new Box(width, height, bands);
    Double noData = metadata.noData();
    return new RasterWriter(
        hasExtension(target, ".hdr")
            ? EnviOutput.create(target, outputs, size, type, metadata)
            : TiffOutput.create(target, outputs, size, type, metadata),
        noData == null ? Float.NaN : noData.floatValue());
  }

  /**
   * A map of class numbers, in the smallest type that holds them, with 0 as no data.
   *
   * @param place the cube's metadata, of which the georeference and the pixel size are taken
   */
  public static RasterWriter createMap(
      Path target, Outputs outputs, int width, int height, Legend legend, Metadata place) {
    int largest = legend.largestNumber();
    SampleType wide = largest <= 0xFFFF ? SampleType.UINT16 : SampleType.INT32;
    return create(
        target,
        outputs,
        width,
        height,
        1,
        largest <= 0xFF ? SampleType.UINT8 : wide,
        place.placeOnly().withLegend(legend).withNoData(0.0));
  }

  /** Writes a whole map, as {@link #createMap} describes. */
  public static void write(Path target, Outputs outputs, ClassMap map, Metadata place) {
    try (RasterWriter writer =
        createMap(target, outputs, map.width(), map.height(), map.legend(), place)) {
      for (Region strip : strips(map.width(), map.height())) {
        int first = strip.y() * map.width();
        writer.write(strip, Arrays.copyOfRange(map.numbers(), first, first + strip.pixels()));
      }
    }
  }

  /** Writes labels as a map in which unlabelled pixels are 0. */
  public static void write(Path target, Outputs outputs, Labels labels, Metadata place) {
    try (RasterWriter writer =
        createMap(target, outputs, labels.width(), labels.height(), labels.legend(), place)) {
      int next = 0;
      for (Region strip : strips(labels.width(), labels.height())) {
        float[] numbers = new float[strip.pixels()];
        for (; next < labels.size() && labels.y(next) < strip.bottom(); next++) {
          numbers[strip.indexOf(labels.x(next), labels.y(next))] = labels.numbers()[next];
        }
        writer.write(strip, numbers);
      }
    }
  }

  /**
   * Saves the class names of a TIFF map once more, beside it, since only there does GDAL take them
   * for categories, which QGIS shows in its legend. Call it after {@link #createMap}.
   */
  public static void addCategories(Path map, Outputs outputs, Legend legend) {
    if (!hasExtension(map, ".hdr")) {
      Categories.write(Sidecars.auxiliaryOf(map), outputs, legend);
    }
  }

  private static List<Region> strips(int width, int height) {
    int rows = Math.max(1, STRIP_PIXELS / width);
    return IntStream.iterate(0, y -> y < height, y -> y + rows)
        .mapToObj(y -> new Region(0, y, width, Math.min(rows, height - y)))
        .toList();
  }

  /** Refuses a name that picks no format, so that a command can do so before long work. */
  public static void requireKnownExtension(Path target) {
    if (!hasExtension(target, ".tif")
        && !hasExtension(target, ".tiff")
        && !hasExtension(target, ".hdr")) {
      throw BadInputException.of(
          "%s has no extension that picks a format. End the name in .tif for GeoTIFF or .hdr for ENVI.",
          target);
    }
  }

  private static boolean hasExtension(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  /** Writes stored values, row by row with the bands of each pixel together. NaN is no data. */
  public void write(Region region, float[] values) {
    output.write(region, values, missing);
  }

  /** Writes class numbers, row by row. */
  public void write(Region region, int[] numbers) {
    float[] values = new float[numbers.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = numbers[i];
    }
    write(region, values);
  }

  @Override
  public void close() {
    output.close();
  }
}
