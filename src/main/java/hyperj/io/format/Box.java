package hyperj.io.format;

import hyperj.cube.Raster;
import hyperj.cube.Region;
import java.util.Objects;

/** The size of a raster, or of one of its chunks. */
public record Box(int width, int height, int bands) {
  public static Box of(Raster raster) {
    return new Box(raster.width(), raster.height(), raster.bands());
  }

  /** The same pixels with one band. */
  public Box oneBand() {
    return new Box(width, height, 1);
  }

  /** Throws {@link IndexOutOfBoundsException} unless these bands of a region lie inside. */
  public void checkContains(Region region, int firstBand, int bandCount) {
    Objects.checkFromIndexSize(region.x(), region.width(), width);
    Objects.checkFromIndexSize(region.y(), region.height(), height);
    Objects.checkFromIndexSize(firstBand, bandCount, bands);
  }

  public long values() {
    return (long) width * height * bands;
  }

  /** How many chunks cover this box along each axis. */
  Box dividedBy(Box chunk) {
    return new Box(
        (width - 1) / chunk.width + 1,
        (height - 1) / chunk.height + 1,
        (bands - 1) / chunk.bands + 1);
  }
}
