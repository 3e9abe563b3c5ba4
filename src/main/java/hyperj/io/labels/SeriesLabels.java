package hyperj.io.labels;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Planes;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StackPosition;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Decides on which planes of a series labels lie that are images themselves. */
public final class SeriesLabels {
  private SeriesLabels() {}

  /**
   * Plane for plane, if there are as many. A plane that was picked from its series gets its own.
   *
   * @param reader the labels in one plane of {@code numbers}
   */
  public static List<Labels> of(
      SeriesCubes numbers, SeriesCubes series, Function<Cube, Labels> reader, Task task) {
    Planes given = numbers.planes();
    Planes wanted = series.planes();
    if (given.count() == 1) {
      return onCurrent(reader.apply(numbers.cube()), series, task);
    }
    // A plain stack does not tell slices from frames.
    if (given.count() == wanted.count()
        && (given.slices() == wanted.slices() || given.slices() == 1 || given.frames() == 1)) {
      return numbers.cubes().stream().map(reader).toList();
    }
    int[] picked =
        IntStream.range(0, given.count())
            .filter(i -> wanted.count() == 1 && isPicked(series, given, i))
            .toArray();
    if (picked.length != 1) {
      throw BadInputException.of(
          "%s has %d planes, but %s has %d, and labels are one band of class numbers for each. Check that the cube and the labels are not swapped.",
          numbers.cube().name(), given.count(), series.cube().name(), wanted.count());
    }
    return List.of(reader.apply(numbers.cubes().get(picked[0])));
  }

  private static boolean isPicked(SeriesCubes series, Planes given, int index) {
    boolean plain = given.slices() == 1 || given.frames() == 1;
    StackPosition position =
        plain
            ? new StackPosition(0, index + 1, index + 1, 0)
            : new StackPosition(0, given.slice(index), given.frame(index), 0);
    return series.indexOf(position) == 0;
  }

  /** For labels that name no plane. */
  static List<Labels> onCurrent(Labels labels, SeriesCubes series, Task task) {
    if (series.cubes().size() > 1) {
      task.warn(
          "%s names no slice or frame, so its labels count on %s alone. Pick another plane with --variable (variable= in a macro).",
          labels.name(), series.named(series.current()).name());
    }
    return series.onPlane(series.current(), labels);
  }
}
