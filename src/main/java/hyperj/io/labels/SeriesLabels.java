package hyperj.io.labels;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Planes;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StackPosition;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Decides on which planes of a series labels lie, and tells where that is in doubt. */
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
    Planes wanted = series.layout().planes();
    if (given.count() == 1) {
      return onCurrent(reader.apply(numbers.cube()), series, task);
    }
    if (given.pairsWith(wanted)) {
      return series.cubes().size() == 1
          ? List.of(reader.apply(numbers.cubes().get(series.layout().current())))
          : numbers.cubes().stream().map(reader).toList();
    }
    throw BadInputException.of(
        "%s has %d planes, but %s has %d, and labels are one band of class numbers for each. Check that the cube and the labels are not swapped.",
        numbers.cube().name(), given.count(), series.cube().name(), wanted.count());
  }

  /** Each plane with its labels, and with the files that were read for them. */
  static List<Scene> scenes(SeriesCubes series, List<Labels> labels, List<Path> files) {
    return IntStream.range(0, labels.size())
        .mapToObj(i -> new Scene(series.cubes().get(i).withFiles(files), labels.get(i)))
        .toList();
  }

  /** Warns of the shapes of a file, at these positions, that will not count where they say. */
  static void check(String name, List<StackPosition> positions, SeriesCubes series, Task task) {
    Cube cube = series.cube();
    List<StackPosition> here = positions.stream().filter(at -> series.indexOf(at) >= 0).toList();
    if (here.size() < positions.size()) {
      task.warn(
          "%,d of the %,d points or polygons in %s lie on slices or frames that are not read from %s, and were left out.",
          positions.size() - here.size(), positions.size(), name, cube.name());
    }
    List<String> open = new ArrayList<>();
    for (PlaneAxis axis : PlaneAxis.values()) {
      if (axis.length(series.planes()) > 1
          && here.stream().anyMatch(at -> at.image() == 0 && axis.place(at) == 0)) {
        open.add(axis.word() + " " + axis.place(currentOf(series)));
      }
      if (!axis.countsIn(series) && here.stream().anyMatch(at -> axis.place(at) > 1)) {
        warnOfMerging(name, axis.word() + "s", cube, task);
      }
    }
    if (series.cubes().size() == 1 && here.stream().anyMatch(at -> at.image() > cube.bands())) {
      warnOfMerging(name, "images of a longer stack", cube, task);
    }
    if (open.isEmpty()) {
      return;
    }
    if (positions.stream().allMatch(StackPosition.NONE::equals)) {
      warnOfCurrent(name, series, task);
    } else {
      task.warn(
          "%s does not tell the whole plane of every label. What is missing was taken to be %s of %s.",
          name, String.join(" and ", open), cube.name());
    }
  }

  private static StackPosition currentOf(SeriesCubes series) {
    Planes planes = series.planes();
    return new StackPosition(0, planes.slice(series.current()), planes.frame(series.current()), 0);
  }

  private static void warnOfMerging(String name, String places, Cube cube, Task task) {
    task.warn(
        "%s names %s, which are not told apart on %s, so all were taken together. Unless they are its bands, keep only the labels that belong there.",
        name, places, cube.name());
  }

  private static void warnOfCurrent(String name, SeriesCubes series, Task task) {
    task.warn(
        "%s names no slice or frame, so its labels count on %s alone. Pick another plane with --variable (variable= in a macro).",
        name, series.named(series.current()).name());
  }

  /** For labels that name no plane. */
  static List<Labels> onCurrent(Labels labels, SeriesCubes series, Task task) {
    if (series.cubes().size() > 1) {
      warnOfCurrent(labels.name(), series, task);
    }
    return series.onPlane(series.current(), labels);
  }
}
