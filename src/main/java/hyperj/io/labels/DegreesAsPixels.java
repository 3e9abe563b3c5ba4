package hyperj.io.labels;

import hyperj.cube.Cube;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;

/** Longitudes and latitudes are small numbers, which also lie on most cubes when read as pixels. */
final class DegreesAsPixels {
  /** Whether all are in range, and have more decimals than programs give to pixels. */
  private final boolean possible;

  /** Whether several places would share a pixel or two, as no labels in pixels do. */
  private final boolean underOneUnit;

  DegreesAsPixels(List<Geometry> shapes) {
    boolean fractions = false;
    boolean precise = false;
    for (Geometry shape : shapes) {
      for (double[] part : shape.parts()) {
        fractions = fractions || Arrays.stream(part).anyMatch(value -> value % 0.5 != 0);
        precise =
            precise
                || Arrays.stream(part)
                    .anyMatch(value -> Math.abs(Math.IEEEremainder(value, 0.01)) > 1e-9);
      }
    }
    CoordinateRange range = CoordinateRange.of(shapes);
    boolean inRange = fractions && range.couldBeDegrees();
    possible = inRange && precise;
    underOneUnit = inRange && range.span() > 0 && range.span() < 1;
  }

  /** Without pixels, if the coordinates are plainly degrees and can be taken as such. */
  List<Placement> plausible(List<Placement> candidates) {
    return underOneUnit && hasDegrees(candidates)
        ? candidates.stream().filter(each -> !each.isPixels()).toList()
        : candidates;
  }

  /** Warns if pixels were chosen for what may be degrees. */
  void check(Placement chosen, List<Placement> candidates, String name, Cube cube, Task task) {
    if (chosen.isPixels() && (underOneUnit || (possible && hasDegrees(candidates)))) {
      task.warn(
          "The coordinates in %s were taken as pixels, but may be longitude and latitude, which could not be placed on %s. It %s. Check its coordinate system, and that the labels are for it.",
          name, cube.name(), Placement.extent(cube));
    }
  }

  private static boolean hasDegrees(List<Placement> candidates) {
    return candidates.stream().anyMatch(Placement::isDegrees);
  }
}
