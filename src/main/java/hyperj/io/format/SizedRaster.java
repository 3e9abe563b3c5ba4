package hyperj.io.format;

import hyperj.cube.Raster;

/** A raster that keeps its size as a {@link Box}. */
public interface SizedRaster extends Raster {
  Box size();

  @Override
  default int width() {
    return size().width();
  }

  @Override
  default int height() {
    return size().height();
  }

  @Override
  default int bands() {
    return size().bands();
  }
}
