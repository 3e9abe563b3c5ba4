package hyperj.stage.smooth;

import hyperj.model.Field;
import hyperj.model.Stage;
import hyperj.task.Task;
import java.util.List;

/**
 * Smooths every channel at several scales without crossing edges or no-data. The output has all
 * channels at the first scale, then all at the second, and so on.
 *
 * <p>The filter is recursive, so a tile cannot be smoothed alone. The whole of a section is, before
 * its first tile is read.
 *
 * @param guides an edge is the Euclidean distance between neighbours in this many leading channels
 */
public record Smooth(int guides, List<Size> sizes) implements Stage {
  /**
   * One scale of smoothing.
   *
   * @param space its width in pixels where there is no edge
   * @param range the difference between pixels that counts as much as that width
   * @param passes each runs across and down; more leave fewer stripes. A stored 0 is 3.
   */
  public record Size(float space, float range, int passes) {
    public Size {
      passes = passes == 0 ? 3 : passes;
      if (!(space > 0 && space <= 1000 && range > 0 && passes > 0 && passes <= 3)) {
        throw new IllegalArgumentException(
            "Smoothing scale " + space + ", " + range + ", " + passes);
      }
    }

    /**
     * Across flat ground a pixel's weight has fallen below 0.5% here; across real ground, to
     * nothing.
     */
    int reach() {
      return (int) Math.ceil(3.84 * space);
    }
  }

  @Override
  public int channels(int inputs) {
    return inputs * sizes.size();
  }

  @Override
  public int reach() {
    return sizes.stream().mapToInt(Size::reach).max().orElse(0);
  }

  @Override
  public Field over(Field input, Task task) {
    return SmoothedField.of(
        input, sizes, new EdgeFinder(Math.min(guides, input.channels()), false), task);
  }
}
