package hyperj.evaluation;

import hyperj.cube.Labels;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The labels of one image, divided. No pixel is on both sides, and some may be on neither.
 *
 * <pre>{@code
 * Split split = Split.random(scene.labels(), new Share.Fraction(0.1), seed);
 * Model model = recipe.train(List.of(scene.withLabels(split.training())), seed, task);
 * double accuracy = ConfusionMatrix.of(split.test(), model.classify(cube, task)).overallAccuracy();
 * }</pre>
 */
public record Split(Labels training, Labels test) {
  /** Draws the share of each class at random; all other labels are the test. */
  public static Split random(Labels labels, Share share, long seed) {
    LabelPool pool = new LabelPool(List.of(labels));
    BitSet training = pool.sample(pool.everything(), share, new SplittableRandom(seed));
    return pool.split(training, training).get(0);
  }
}
