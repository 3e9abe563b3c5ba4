package hyperj.cube;

import hyperj.task.Lazy;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;

/**
 * An image with a spectrum in each pixel. Values are read when asked for, from any thread, until
 * the cube is closed.
 *
 * @param name what messages call it: its file's name or its window's title
 * @param files all files that it was read from, which no output may replace
 * @param corrections applied when a model admits the cube, and not by {@link #read}
 * @param cells gives the one {@link #image}
 */
public record Cube(
    String name,
    List<Path> files,
    Raster raster,
    Metadata metadata,
    ScanCorrections corrections,
    Supplier<RandomAccessibleInterval<FloatType>> cells)
    implements AutoCloseable {

  /** With an image of its own. */
  public Cube(
      String name,
      List<Path> files,
      Raster raster,
      Metadata metadata,
      ScanCorrections corrections) {
    this(
        name,
        files,
        raster,
        metadata,
        corrections,
        new Lazy<>(() -> CubeImage.of(new Cube(name, files, raster, metadata))));
  }

  /** With no corrections of its own. */
  public Cube(String name, List<Path> files, Raster raster, Metadata metadata) {
    this(name, files, raster, metadata, ScanCorrections.NONE);
  }

  /** A cube that no file holds. */
  public static Cube of(String name, Raster raster) {
    return new Cube(name, List.of(), raster, Metadata.none());
  }

  /**
   * A view of an ImgLib2 image. Its axes are x, y and band, or x and y alone, unless it names them
   * as an {@code ImgPlus} does. Nothing is copied.
   */
  public static Cube wrap(String name, RandomAccessibleInterval<? extends RealType<?>> image) {
    return WrappedImage.cube(name, image, AxisChoice.open(Task.silent()));
  }

  /**
   * The measurements as an ImgLib2 image (x, y, band), which reads them when they are needed. Every
   * call gives the same image, with one cache. Writing to it changes no file, and may be lost.
   */
  public RandomAccessibleInterval<FloatType> image() {
    return cells.get();
  }

  /** The same values and open file, described differently. */
  public Cube withMetadata(Metadata other) {
    return new Cube(name, files, raster, other, corrections);
  }

  /** The same values and open file, with other references or another mask. */
  public Cube withCorrections(ScanCorrections others) {
    return new Cube(name, files, raster, metadata, others);
  }

  /** The same cube, with more files that no output may replace. */
  public Cube withFiles(List<Path> more) {
    return new Cube(
        name, Stream.concat(files.stream(), more.stream()).toList(), raster, metadata, corrections);
  }

  /** The same cube for someone who closes it, while its owner still needs it. */
  public Cube borrowed() {
    return withRaster(new Borrowed(raster));
  }

  /** The same cube, which messages call something else. */
  public Cube withName(String other) {
    return new Cube(other, files, raster, metadata, corrections);
  }

  /** The same description of other values, or of the same ones read in another way. */
  public Cube withRaster(Raster other) {
    return new Cube(name, files, other, metadata, corrections);
  }

  private record Borrowed(Raster inner) implements ForwardingRaster {
    @Override
    public void close() {}
  }

  /** The pixels in a row. */
  public int width() {
    return raster.width();
  }

  /** The number of rows. */
  public int height() {
    return raster.height();
  }

  /** The values in a spectrum, bad bands included. */
  public int bands() {
    return raster.bands();
  }

  /** All pixels, from 0, 0. */
  public Region bounds() {
    return Region.of(width(), height());
  }

  /** The spectra of a region, as {@link #read(Region, int, int)} gives them. */
  public float[] read(Region region) {
    return read(region, 0, bands());
  }

  /**
   * Measurements row by row, with the bands of each pixel together, and with the file's gains
   * applied. Whatever is no measurement (the no-data value, infinity, a bad band) is NaN.
   */
  public float[] read(Region region, int firstBand, int bandCount) {
    float[] out = new float[Math.multiplyExact(region.pixels(), bandCount)];
    raster.read(region, firstBand, bandCount, out);
    if (metadata.noData() != null && !metadata.noData().isNaN()) {
      markNoData(out, metadata.noData().floatValue());
    }
    if (metadata.noData() != null
        || raster.type() == SampleType.FLOAT32
        || raster.type() == SampleType.FLOAT64) {
      markInfinities(out);
    }
    if (metadata.gains() != null) {
      metadata.gains().apply(out, firstBand, bandCount);
    }
    for (int band : metadata.badBands()) {
      if (band >= firstBand && band < firstBand + bandCount) {
        for (int i = band - firstBand; i < out.length; i += bandCount) {
          out[i] = Float.NaN;
        }
      }
    }
    return out;
  }

  /** Here and below, arithmetic stands in for a branch, which would not vectorize: 0 / 0 is NaN. */
  @SuppressWarnings("IdentityBinaryExpression")
  private static void markNoData(float[] values, float noData) {
    for (int i = 0; i < values.length; i++) {
      float distance = Math.min(Math.abs(values[i] - noData), 1);
      values[i] *= distance / distance;
    }
  }

  /** An infinity less itself is NaN. */
  @SuppressWarnings("IdentityBinaryExpression")
  private static void markInfinities(float[] values) {
    for (int i = 0; i < values.length; i++) {
      float value = values[i];
      values[i] = value - (value - value);
    }
  }

  /** Closes its files, after which neither it nor its {@link #image} can be read. */
  @Override
  public void close() {
    raster.close();
  }
}
