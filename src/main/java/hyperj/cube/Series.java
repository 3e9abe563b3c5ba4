package hyperj.cube;

import java.util.Objects;
import java.util.function.IntFunction;

/**
 * The cubes of a hyperstack, one for each slice and frame. All have one size and the same bands.
 * They are called planes, and are counted from 0, slices before frames.
 *
 * <pre>{@code
 * for (int index = 0; index < series.planes().count(); index++) {
 *   try (Cube cube = series.open(index)) { ... }
 * }
 * }</pre>
 *
 * @param opener see {@link #open}
 * @param release closes what the planes share
 * @param layout of all planes in the source, of which this may be just one
 */
public record Series(Planes planes, IntFunction<Cube> opener, Runnable release, StackLayout layout)
    implements AutoCloseable {

  /** All planes of a source that has the bands as its channels. */
  public Series(Planes planes, IntFunction<Cube> opener, Runnable release) {
    this(planes, opener, release, StackLayout.ofChannels(planes, 0));
  }

  /** A cube as the only plane. Closing the series closes it. */
  public static Series of(Cube cube) {
    return new Series(Planes.ONE, index -> cube.borrowed(), cube::close);
  }

  /** One plane, which the caller closes before the series. That frees what was cached for it. */
  public Cube open(int index) {
    return opener.apply(Objects.checkIndex(index, planes.count()));
  }

  /** One plane for a caller who needs no other. Closing it closes the series. */
  public Cube only(int index) {
    try {
      Cube cube = open(index);
      return cube.withRaster(new LastPlane(cube.raster(), release));
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private record LastPlane(Raster inner, Runnable release) implements ForwardingRaster {
    @Override
    public void close() {
      try {
        inner.close();
      } finally {
        release.run();
      }
    }
  }

  @Override
  public void close() {
    release.run();
  }
}
