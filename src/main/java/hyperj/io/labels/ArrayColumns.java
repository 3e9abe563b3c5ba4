package hyperj.io.labels;

import hyperj.cube.SeriesCubes;
import hyperj.cube.StackPosition;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The columns in which napari and scikit-image give a point's place on each axis of an array. They
 * have no names, so their order is taken to be ImageJ's: frames, slices, bands, rows, columns.
 */
final class ArrayColumns {
  private final String name;
  private final Table.Row heading;
  private final SeriesCubes series;
  private final List<PlaneAxis> counting;
  private final int rows;

  /** The fastest first, as are all lists of axes here. */
  private final List<Axis> axes;

  private final boolean bandsLast;

  /** The places are those of the nearest pixel, counted from 0. */
  private record Axis(int column, int[] places) {
    boolean isWithin(int length) {
      return IntStream.of(places).allMatch(place -> place < length);
    }

    boolean isConstant() {
      return IntStream.of(places).allMatch(place -> place == places[0]);
    }
  }

  ArrayColumns(
      Table table,
      Table.Row heading,
      List<Table.Row> body,
      LocaleNumbers numbers,
      SeriesCubes series) {
    this.name = table.name();
    this.heading = heading;
    this.series = series;
    counting = PlaneAxis.of(series);
    rows = body.size();
    axes =
        in(heading).stream()
            .map(
                column ->
                    new Axis(
                        column,
                        body.stream()
                            .mapToInt(row -> nearest(numbers.of(row.get(column), row.line())))
                            .toArray()))
            .toList();
    bandsLast =
        axes.size() > 2
            && axes.get(0).isConstant()
            && !axes.get(2).isConstant()
            && !arePlanes(axes.subList(2, axes.size()));
  }

  private static int nearest(double place) {
    return (int) Math.min(Math.round(place), Integer.MAX_VALUE - 1);
  }

  /** The columns of axes under a heading. */
  static List<Integer> in(Table.Row heading) {
    Comparator<Integer> byName =
        Comparator.comparing(column -> FeatureFields.plain(heading.get(column)));
    return IntStream.range(0, heading.cells().size())
        .filter(column -> FeatureFields.plain(heading.get(column)).matches("(axis|centroid)\\d"))
        .boxed()
        .sorted(byName.reversed())
        .toList();
  }

  int x() {
    return axes.get(bandsLast ? 1 : 0).column;
  }

  int y() {
    return axes.get(bandsLast ? 2 : 1).column;
  }

  /** One for each row. */
  List<StackPosition> positions(Task task) {
    List<Axis> leading = axes.subList(bandsLast ? 3 : 2, axes.size());
    List<Axis> planes =
        bandsLast || leading.size() <= counting.size() ? leading : withoutBands(leading, task);
    if (planes.size() > 2
        || planes.stream().anyMatch(axis -> IntStream.of(axis.places).anyMatch(at -> at < 0))) {
      throw BadInputException.of(
          "The axes before the rows in %s are not slices and frames of %s. Give the points under the headings x, y, slice and frame.",
          name, series.cube().name());
    }
    return IntStream.range(0, rows)
        .mapToObj(
            row ->
                PlaneAxis.position(
                    counting, planes.stream().mapToInt(axis -> axis.places[row]).toArray()))
        .toList();
  }

  private List<Axis> withoutBands(List<Axis> leading, Task task) {
    List<Axis> possible =
        leading.stream().filter(axis -> axis.isWithin(series.cube().bands())).toList();
    List<Axis> fitting =
        possible.stream().filter(axis -> arePlanes(without(leading, axis))).toList();
    if (fitting.size() > 1) {
      task.warn(
          "%s does not name its axes, and %s was taken for the bands. If it is not, give the points under the headings x, y, slice and frame.",
          name, heading.get(fitting.get(0).column));
    }
    return (fitting.isEmpty() ? possible : fitting)
        .stream().findFirst().map(bands -> without(leading, bands)).orElse(leading);
  }

  private static List<Axis> without(List<Axis> all, Axis one) {
    return all.stream().filter(axis -> axis.column != one.column).toList();
  }

  private boolean arePlanes(List<Axis> some) {
    return PlaneAxis.arePlanes(some, series, Axis::isWithin);
  }
}
