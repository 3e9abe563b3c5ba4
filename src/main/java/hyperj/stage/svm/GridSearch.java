package hyperj.stage.svm;

import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds good hyperparameters by walking downhill on a grid whose steps are factors of 4, which
 * takes about a quarter of the trials of the whole grid.
 */
final class GridSearch {
  private static final double FACTOR = 4;
  private static final int MAX_STEPS = 4;
  private static final int USUAL_TRIALS = 12;

  /** A smaller gain in the loss is chance, and not worth more trials. */
  private static final double WORTH_A_MOVE = 0.01;

  /** Cost and gamma trade against each other, so the valley runs along the diagonal. */
  private static final List<Point> MOVES =
      List.of(
          new Point(1, 0),
          new Point(-1, 0),
          new Point(0, 1),
          new Point(0, -1),
          new Point(1, -1),
          new Point(-1, 1));

  private record Point(int cost, int gamma) {}

  private GridSearch() {}

  static CrossValidation.Trial search(
      CrossValidation validation,
      Hyperparameters start,
      boolean freeCost,
      boolean freeGamma,
      Task task) {
    Progress progress = task.begin("Tuning the SVM", USUAL_TRIALS);
    CrossValidation.Trial best = validation.run(start);
    Point at = new Point(0, 0);
    Set<Point> tried = new HashSet<>(Set.of(at));
    for (boolean moved = true; moved; ) {
      moved = false;
      for (Point move : MOVES) {
        Point next = new Point(at.cost + move.cost, at.gamma + move.gamma);
        if (Math.abs(next.cost) <= (freeCost ? MAX_STEPS : 0)
            && Math.abs(next.gamma) <= (freeGamma ? MAX_STEPS : 0)
            && tried.add(next)) {
          CrossValidation.Trial trial =
              validation.run(
                  new Hyperparameters(
                      start.cost() * Math.pow(FACTOR, next.cost),
                      start.gamma() * Math.pow(FACTOR, next.gamma)));
          progress.advance(tried.size() <= USUAL_TRIALS ? 1 : 0);
          if (trial.loss() < best.loss() * (1 - WORTH_A_MOVE)) {
            best = trial;
            at = next;
            moved = true;
          }
        }
      }
    }
    progress.finish();
    return best;
  }
}
