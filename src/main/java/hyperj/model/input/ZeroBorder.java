package hyperj.model.input;

import hyperj.cube.Cube;
import hyperj.cube.PixelSize;
import hyperj.cube.Region;
import hyperj.cube.StackUnits;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the zeros with which programs fill the margin of a warped or stitched image, and do not
 * declare as no data. Only the user can tell those from darkness, so they are classified.
 */
final class ZeroBorder {
  /** So many pixels in a row are no dead pixel. */
  private static final int RUN = 3;

  private static final double MICROSCOPE_PIXEL_MICRONS = 50;

  private ZeroBorder() {}

  /**
   * Looks at the corners and at the middle of each side.
   *
   * @param admitted the cube without what its mask and the threshold leave out
   */
  static void warnOf(Cube cube, Cube admitted, Task task) {
    if (cube.bands() < 2 || isFromMicroscope(cube)) {
      return;
    }
    List<Region> runs = runs(cube.width(), cube.height());
    // Side by side, since in a compressed file each run may unpack a large tile.
    if (task.map(runs.size(), i -> isZero(runs.get(i), cube, admitted)).contains(true)) {
      task.warn(
          "%s has a border that is 0 in every band, which was treated as a measurement. If it is none, give a mask, or train with a threshold just above 0, as in --threshold 1e-9 (threshold=1e-9 in a macro).",
          cube.name());
    }
  }

  private static boolean isZero(Region run, Cube cube, Cube admitted) {
    float[] values = cube.read(run);
    return IntStream.range(0, values.length).noneMatch(i -> Math.abs(values[i]) > 0)
        && hasData(admitted.read(run));
  }

  /** There, a background that gave no light is 0 by right. */
  private static boolean isFromMicroscope(Cube cube) {
    PixelSize pixel = cube.metadata().pixelSize();
    double microns = pixel == null ? 0 : StackUnits.length(pixel.width(), pixel.unit(), "µm");
    return microns > 0 && microns < MICROSCOPE_PIXEL_MICRONS;
  }

  private static List<Region> runs(int width, int height) {
    int across = Math.min(RUN, width);
    int down = Math.min(RUN, height);
    List<Region> runs = new ArrayList<>();
    for (int half = 0; half <= 2; half++) {
      runs.add(new Region((width - across) * half / 2, 0, across, 1));
      runs.add(new Region((width - across) * half / 2, height - 1, across, 1));
    }
    runs.add(new Region(0, (height - down) / 2, 1, down));
    runs.add(new Region(width - 1, (height - down) / 2, 1, down));
    return runs;
  }

  private static boolean hasData(float[] values) {
    return IntStream.range(0, values.length).anyMatch(i -> !Float.isNaN(values[i]));
  }
}
