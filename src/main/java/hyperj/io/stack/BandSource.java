package hyperj.io.stack;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import org.jspecify.annotations.Nullable;

/**
 * One band of another cube, where it lies in a {@link ComposedBand}, and what becomes of its
 * values.
 *
 * @param band counted from 0
 * @param transparent the stored value that, like NaN, lets earlier sources show; null if none does
 * @param factor by which a value is multiplied, before {@code offset} is added
 */
record BandSource(
    Cube cube,
    int band,
    Stretch across,
    Stretch down,
    @Nullable Double transparent,
    double factor,
    double offset) {
  /** Bands so close are read together, which is cheap where a pixel's bands are stored together. */
  private static final int MOST_BANDS_APART = 8;

  /** All of the first band, as it is. */
  static BandSource whole(Cube cube) {
    return new BandSource(
        cube, 0, Stretch.whole(cube.width()), Stretch.whole(cube.height()), null, 1, 0);
  }

  /** The part of a region of the composed cube that this covers, which may have no pixels. */
  Region within(Region region) {
    int left = Math.max(region.x(), across.first());
    int top = Math.max(region.y(), down.first());
    return new Region(
        left,
        top,
        Math.max(left, Math.min(region.right(), across.end())) - left,
        Math.max(top, Math.min(region.bottom(), down.end())) - top);
  }

  /** Whether one read of the source serves this and the next. */
  @SuppressWarnings("ReferenceEquality") // Each file is described once.
  boolean isFollowedBy(BandSource next) {
    return cube == next.cube
        && across.equals(next.across)
        && down.equals(next.down)
        && next.band >= band
        && next.band - band <= MOST_BANDS_APART;
  }

  boolean shows(double value) {
    return transparent == null
        || !(Double.isNaN(value) || (float) value == transparent.floatValue());
  }

  boolean scales() {
    return factor != 1 || offset != 0;
  }
}
