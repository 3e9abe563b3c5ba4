package hyperj.command.input;

import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.stage.preprocess.Threshold;
import hyperj.task.Relay;
import hyperj.task.Task;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.scijava.plugin.Parameter;

/** The inputs of the commands that learn from a cube or a series without labels. */
public abstract class UnlabelledOperation extends PreprocessingOperation {
  @Parameter(
      label = "Learn from all planes together",
      description =
          "For slices and frames: learns once, so that a number means the same in each plane. Otherwise each plane gets what it would get alone.",
      style = Style.ADVANCED)
  private boolean together;

  /** Learns from some planes, and gives a result for each of them. */
  protected interface Learning<T> {
    List<T> from(List<Scene> planes, Preprocessing preprocessing, Task task);
  }

  /** What each plane has learnt. Only the current one is kept; the others learn when asked. */
  protected final <T> IntFunction<T> learn(
      Session session, SeriesCubes series, Learning<T> learning) {
    List<Scene> planes = series.cubes().stream().map(Scene::unlabelled).toList();
    Task task = session.task().withListener(Relay.to(session.task()).sayingEachOnce());
    Function<List<Scene>, List<T>> learner =
        scenes ->
            learning.from(scenes, threshold(Threshold.NONE).addTo(chosen(), scenes, task), task);
    if (together || planes.size() == 1) {
      return learner.apply(planes)::get;
    }
    task.note(
        "Each of the %d planes learns by itself. For numbers that mean the same in all, give %s.",
        planes.size(), session.spell("together"));
    IntFunction<T> alone = index -> learner.apply(List.of(planes.get(index))).get(0);
    T current = alone.apply(series.current());
    return index -> index == series.current() ? current : alone.apply(index);
  }
}
