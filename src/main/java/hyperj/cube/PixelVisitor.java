package hyperj.cube;

import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.List;

/** Receives the pixels of a cube in reading order, which is read a strip at a time. */
public interface PixelVisitor {
  /** The pixel's spectrum begins at {@code values[at]}. */
  void visit(int x, int y, float[] values, int at);

  /** Visits every pixel on this thread, as a step of the task under a title. */
  static void walk(Cube cube, String title, Task task, PixelVisitor visitor) {
    List<Region> strips = Regions.strips(cube.bounds(), cube.bands());
    Progress progress = task.begin(title + " " + cube.name(), strips.size());
    for (Region strip : strips) {
      float[] values = cube.read(strip);
      int at = 0;
      for (int y = strip.y(); y < strip.bottom(); y++) {
        for (int x = strip.x(); x < strip.right(); x++, at += cube.bands()) {
          visitor.visit(x, y, values, at);
        }
      }
      progress.advance(1);
    }
  }
}
