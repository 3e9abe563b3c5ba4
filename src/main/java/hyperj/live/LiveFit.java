package hyperj.live;

import hyperj.cube.Legend;
import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.PixelStage;
import hyperj.model.Samples;
import hyperj.model.Stage;
import hyperj.task.Task;
import java.util.List;

/**
 * A classifier of the cached features.
 *
 * @param perPixel from the features to the probabilities of each pixel
 * @param smoothing of those, by looking at neighbours; it may have no stage
 * @param samples what it was fitted to
 */
public record LiveFit(
    Legend legend, Chain perPixel, Chain smoothing, Samples samples, double detail) {
  /** Cuts a chain before its first stage that looks at neighbours. */
  static LiveFit of(Legend legend, Chain chain, Samples samples, double detail) {
    List<Stage> stages = chain.stages();
    int cut = (int) stages.stream().takeWhile(PixelStage.class::isInstance).count();
    return new LiveFit(
        legend,
        new Chain(stages.subList(0, cut)),
        new Chain(stages.subList(cut, stages.size())),
        samples,
        detail);
  }

  /** Before smoothing. */
  Matrix probabilities(Matrix features, Task task) {
    return perPixel.applyTail(features, task);
  }
}
