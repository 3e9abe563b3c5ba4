package hyperj.benchmark;

import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.evaluation.Evaluation;
import hyperj.evaluation.MethodOutcome;
import hyperj.evaluation.Protocol;
import hyperj.evaluation.RunMessages;
import hyperj.evaluation.Share;
import hyperj.evaluation.SplitKind;
import hyperj.evaluation.SplitPlan;
import hyperj.method.Recipe;
import hyperj.task.Task;
import java.util.List;

/** A method on the splits that {@code evaluate} draws, which are the same for every method. */
final class Trials {
  private static final long SEED = 1;

  private Trials() {}

  /** An outcome for each kind of split that leaves pixels to test. */
  static List<MethodOutcome> of(
      Scene scene, Recipe recipe, double share, List<SplitKind> kinds, int runs) {
    List<Labels> labels = List.of(scene.labels());
    List<Protocol> protocols =
        kinds.stream()
            .map(kind -> SplitPlan.of(kind, new Share.Fraction(share), labels))
            .map(plan -> plan.draw(labels, runs, SEED, Task.silent()))
            .filter(Protocol::hasTestPixels)
            .toList();
    return Evaluation.of(List.of(scene), protocols, List.of(recipe), new RunMessages(Task.silent()))
        .outcomes();
  }
}
