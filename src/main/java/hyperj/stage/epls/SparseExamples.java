package hyperj.stage.epls;

import hyperj.math.Matrix;
import hyperj.nn.Examples;
import hyperj.nn.Predictor;
import org.jspecify.annotations.Nullable;

/**
 * Patches whose targets are the {@link SparseTargets} of the network's own outputs. The rule starts
 * afresh after each pass over them.
 */
final class SparseExamples implements Examples {
  private final TrainingPatches patches;
  private final int[] chosen;
  private final int window;
  private @Nullable SparseTargets rule;
  private int seen;

  SparseExamples(TrainingPatches patches, int[] chosen, int window) {
    this.patches = patches;
    this.chosen = chosen;
    this.window = window;
  }

  @Override
  public int size() {
    return chosen.length;
  }

  @Override
  public void draw(int example, Matrix inputs, Matrix targets, int row) {
    patches.copy(chosen[example], window, inputs, row);
  }

  @Override
  public Matrix targets(Matrix inputs, Matrix drawn, Predictor network) {
    Matrix outputs = network.predict(inputs);
    if (rule == null || seen >= size()) {
      rule = new SparseTargets(outputs.columns(), size());
      seen = 0;
    }
    seen += inputs.rows();
    return rule.next(outputs);
  }
}
