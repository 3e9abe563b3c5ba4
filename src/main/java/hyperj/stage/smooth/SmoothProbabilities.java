package hyperj.stage.smooth;

import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.Field;
import hyperj.model.Stage;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.util.List;

/**
 * Takes the speckle out of any classifier's probabilities, and keeps the borders between classes.
 * Borders are found in a copy that is blurred over 3 x 3 pixels, where a speck is none.
 *
 * @param detail the setting that the size was made from, from 0 to 1
 */
public record SmoothProbabilities(double detail, Smooth.Size size) implements Stage {
  /** The size at a detail of 0. Both shrink alike as the detail rises. */
  private static final float SPACE = 12;

  private static final float RANGE = 0.8f;

  public SmoothProbabilities {
    if (!(detail >= 0 && detail <= 1)) {
      throw new IllegalArgumentException("Detail " + detail);
    }
  }

  /** For a detail from 0, whole regions, to 1, single pixels, which needs no stage. */
  public static Chain at(double detail) {
    float strength = (float) (1 - detail);
    return strength <= 0
        ? Chain.of()
        : Chain.of(
            new SmoothProbabilities(
                detail, new Smooth.Size(strength * SPACE, strength * RANGE, 1)));
  }

  /** A detail, what it does to a map, and how to change it. */
  public static String describe(double detail) {
    String effect =
        detail >= 1
            ? "each pixel is classified by its own spectrum alone. Lower the detail for a smoother map."
            : detail >= 0.5
                ? "each pixel is classified mostly by its own spectrum, and specks are smoothed away. The detail runs from 0, whole regions, to 1, single pixels."
                : "pixels are classified together with similar neighbours, so regions come out whole. Raise the detail, up to 1, to keep small things.";
    return "detail " + Wording.plain(detail) + ": " + effect;
  }

  @Override
  public int channels(int inputs) {
    return inputs;
  }

  /** One more than the filter's, for the blur. */
  @Override
  public int reach() {
    return size.reach() + 1;
  }

  @Override
  public Field over(Field input, Task task) {
    EdgeFinder blurred = new EdgeFinder(input.channels(), true);
    return SmoothedField.of(input, List.of(size), blurred, task).mapping(this::sharpen);
  }

  /**
   * Averaging makes a map more often right, but its probabilities less sure. Squaring them, in part
   * or at a detail of 0 in full, makes up for that and keeps their order.
   */
  private Matrix sharpen(Matrix averages) {
    float kept = (float) detail;
    float[] values = averages.data();
    for (int i = 0; i < values.length; i++) {
      values[i] *= kept + (1 - kept) * values[i];
    }
    averages.divideByRowSums();
    return averages;
  }
}
