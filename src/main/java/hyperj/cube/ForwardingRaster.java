package hyperj.cube;

import java.util.Optional;

/** A raster that is like another in all that it does not override. */
public interface ForwardingRaster extends Raster {
  Raster inner();

  @Override
  default int width() {
    return inner().width();
  }

  @Override
  default int height() {
    return inner().height();
  }

  @Override
  default int bands() {
    return inner().bands();
  }

  @Override
  default SampleType type() {
    return inner().type();
  }

  @Override
  default boolean givesBandsTogether() {
    return inner().givesBandsTogether();
  }

  @Override
  default void read(Region region, int firstBand, int bandCount, float[] out) {
    inner().read(region, firstBand, bandCount, out);
  }

  @Override
  default double[] spectrum(int x, int y) {
    return inner().spectrum(x, y);
  }

  @Override
  default Optional<StoredAxes> storedAxes() {
    return inner().storedAxes();
  }

  @Override
  default void close() {
    inner().close();
  }
}
