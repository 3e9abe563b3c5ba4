package hyperj.cube;

import java.util.Optional;
import java.util.stream.IntStream;

/** The stored values of a cube, wherever they are. Many threads may read at once. */
public interface Raster extends AutoCloseable {
  int width();

  int height();

  int bands();

  /** How the values are stored; floats for those that are computed. */
  default SampleType type() {
    return SampleType.FLOAT32;
  }

  /** Whether one band costs as much as all, so that a cache does best to take them together. */
  default boolean givesBandsTogether() {
    return false;
  }

  /**
   * Reads {@code bandCount} bands of a region inside the raster into {@code out}: row by row, with
   * the bands of each pixel together.
   */
  void read(Region region, int firstBand, int bandCount, float[] out);

  /** Every band of one pixel, exact also for types that a float cannot hold. */
  default double[] spectrum(int x, int y) {
    float[] values = new float[bands()];
    read(new Region(x, y, 1, 1), 0, bands(), values);
    return IntStream.range(0, values.length).mapToDouble(band -> values[band]).toArray();
  }

  /** The order of its axes in its file, if that is known. */
  default Optional<StoredAxes> storedAxes() {
    return Optional.empty();
  }

  @Override
  default void close() {}
}
