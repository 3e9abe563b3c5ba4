package hyperj.command.input;

import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.cube.Cube;
import hyperj.cube.Regions;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.stage.preprocess.Threshold;
import hyperj.task.Lazy;
import hyperj.task.Relay;
import hyperj.task.Task;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scijava.plugin.Parameter;

/** The inputs of the commands that learn from a cube or a series without labels. */
public abstract class UnlabelledOperation extends PreprocessingOperation {
  @Parameter(
      label = "Learn from all planes together",
      description =
          "In a z-stack or a time series, learns once from all slices and frames, so that a cluster or a feature means the same in each. Otherwise each is treated as a cube of its own.",
      style = Style.ADVANCED)
  private boolean together;

  /** Learns from some planes, and gives a result for each of them. */
  protected interface Learning<T> {
    List<T> from(List<Scene> planes, Preprocessing preprocessing, Task task);
  }

  /** What each plane has learnt. Only the current one is kept; the others learn when asked. */
  protected final <T> IntFunction<T> learn(
      Session session, SeriesCubes series, Learning<T> learning) {
    List<Scene> planes = series.unlabelled();
    Task task = Relay.sayingEachOnce(session.task());
    Function<List<Scene>, List<T>> learner =
        scenes ->
            learning.from(
                scenes,
                threshold(Threshold.NONE).addTo(chosen(), withData(scenes, task), task),
                task);
    if (together || planes.size() == 1) {
      return learner.apply(planes)::get;
    }
    task.note(
        "Each of the %d planes learns by itself. For numbers that mean the same in all, give %s.",
        planes.size(), session.spell("together"));
    Supplier<List<Scene>> filled =
        new Lazy<>(() -> planes.stream().filter(plane -> hasData(plane, task)).limit(1).toList());
    IntFunction<T> alone =
        index -> {
          Scene plane = planes.get(index);
          if (hasData(plane, task)) {
            return learner.apply(List.of(plane)).get(0);
          }
          // What another plane has learnt gives it the empty result that it should have.
          task.warn("%s has no pixel with data, and its result is empty.", plane.cube().name());
          return learner
              .apply(Stream.concat(Stream.of(plane), filled.get().stream()).toList())
              .get(0);
        };
    T current = alone.apply(series.current());
    return index -> index == series.current() ? current : alone.apply(index);
  }

  /** Those in which a threshold can be found. */
  private List<Scene> withData(List<Scene> planes, Task task) {
    List<Scene> filled =
        planes.stream().filter(plane -> planes.size() > 1 && hasData(plane, task)).toList();
    return filled.isEmpty() ? planes : filled;
  }

  private boolean hasData(Scene plane, Task task) {
    Threshold given = threshold(Threshold.NONE);
    Threshold fixed = given.equals(Threshold.AUTO) ? Threshold.NONE : given;
    Cube admitted =
        fixed
            .addTo(chosen(), List.of(plane), task)
            .admit(List.of(plane), task.quiet())
            .get(0)
            .cube();
    return Regions.strips(admitted.bounds(), admitted.bands()).stream()
        .map(admitted::read)
        .anyMatch(
            values -> IntStream.range(0, values.length).anyMatch(i -> !Float.isNaN(values[i])));
  }
}
