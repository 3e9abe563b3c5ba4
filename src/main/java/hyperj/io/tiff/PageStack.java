package hyperj.io.tiff;

import hyperj.cube.AxisChoice;
import hyperj.cube.BandAxis;
import hyperj.cube.Hyperstack;
import hyperj.cube.Hyperstack.Axis;
import hyperj.cube.Raster;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/**
 * A hyperstack of pages, whose samples count as channels.
 *
 * @param pages how the pages are ordered
 * @param samplesOf gives all samples of the pages at some places in that order
 */
record PageStack(Directory first, Hyperstack pages, BiFunction<InputFile, int[], Raster> samplesOf)
    implements TiffStack {
  PageStack {
    Limits.checkStack(first.file(), (double) pages.count() * first.samples());
  }

  /** Of images that stand in the order of the pages. */
  static PageStack of(List<Directory> images, Hyperstack pages) {
    return new PageStack(
        images.get(0), pages, (file, places) -> PageRasters.of(file, images, places));
  }

  Hyperstack stack() {
    int samples = first.samples();
    boolean interleaved = samples > 1 && pages.channels() == 1 && first.isInterleaved();
    return new Hyperstack(
        interleaved ? pages.order().replace("c", "") + "c" : pages.order(),
        pages.channels() * samples,
        pages.slices(),
        pages.frames());
  }

  @Override
  public BandAxis bandAxis(String name, AxisChoice choice) {
    return BandAxis.of(stack(), name, choice, axis -> false);
  }

  @Override
  public Raster raster(InputFile file, int[] planes) {
    Hyperstack stack = stack();
    int samples = first.samples();
    int[] used = new int[planes.length];
    int[] bands = new int[planes.length];
    int count = 0;
    for (int band = 0; band < planes.length; band++) {
      int channel = stack.position(planes[band], Axis.CHANNELS);
      int page =
          pages.plane(
              channel / samples,
              stack.position(planes[band], Axis.SLICES),
              stack.position(planes[band], Axis.FRAMES));
      if (count == 0 || used[count - 1] != page) {
        used[count++] = page;
      }
      bands[band] = (count - 1) * samples + channel % samples;
    }
    return SomeSamples.of(samplesOf.apply(file, Arrays.copyOf(used, count)), bands);
  }
}
