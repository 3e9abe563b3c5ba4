package hyperj.workbench.labelling;

import hyperj.cube.Region;
import java.awt.geom.Line2D;
import java.util.stream.IntStream;

/**
 * A round brush.
 *
 * @param diameter in pixels; 3 makes a dab of nine
 */
public record Brush(int diameter) {
  /** The pixels of an image that it covers on a straight way, each as {@code y * width + x}. */
  public int[] along(int fromX, int fromY, int toX, int toY, Region image) {
    Region box =
        new Region(
                Math.min(fromX, toX),
                Math.min(fromY, toY),
                Math.abs(toX - fromX) + 1,
                Math.abs(toY - fromY) + 1)
            .grow(diameter / 2)
            .intersect(image);
    IntStream.Builder covered = IntStream.builder();
    for (int y = box.y(); y < box.bottom(); y++) {
      for (int x = box.x(); x < box.right(); x++) {
        if (Line2D.ptSegDistSq(fromX, fromY, toX, toY, x, y) <= diameter * diameter / 4.0) {
          covered.add(image.indexOf(x, y));
        }
      }
    }
    return covered.build().toArray();
  }
}
