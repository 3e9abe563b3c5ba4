package hyperj.io.labels;

import hyperj.cube.Planes;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StackPosition;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An axis along which a file of labels may count planes, the faster first. */
enum PlaneAxis {
  SLICE,
  FRAME;

  /** Those along which a series, or a plane that was picked from one, tells places apart. */
  static List<PlaneAxis> of(SeriesCubes series) {
    return Stream.of(values()).filter(axis -> axis.countsIn(series)).toList();
  }

  /**
   * The position on axes that have no names, the faster first.
   *
   * @param counting the series' own axes, which tell what a single one is
   * @param places at most two, counted from 0
   */
  static StackPosition position(List<PlaneAxis> counting, int... places) {
    return switch (places.length) {
      case 0 -> StackPosition.NONE;
      case 1 -> (counting.isEmpty() ? SLICE : counting.get(0)).at(places[0] + 1);
      default -> new StackPosition(0, places[0] + 1, places[1] + 1, 0);
    };
  }

  /**
   * Whether some axes without names, the faster first, can be the slices and frames of a series.
   * For a plane that was picked, only their number is compared.
   *
   * @param fits whether an axis can have a length
   */
  static <A> boolean arePlanes(List<A> axes, SeriesCubes series, BiPredicate<A, Integer> fits) {
    List<PlaneAxis> counting = of(series);
    return axes.size() == counting.size()
        && (series.cubes().size() == 1
            || IntStream.range(0, axes.size())
                .allMatch(i -> fits.test(axes.get(i), counting.get(i).length(series.planes()))));
  }

  boolean countsIn(SeriesCubes series) {
    return length(series.layout().planes()) > 1;
  }

  private StackPosition at(int place) {
    return new StackPosition(0, this == SLICE ? place : 0, this == FRAME ? place : 0, 0);
  }

  /** Counted from 1, with 0 for unknown. */
  int place(StackPosition position) {
    return this == SLICE ? position.slice() : position.frame();
  }

  int length(Planes planes) {
    return this == SLICE ? planes.slices() : planes.frames();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
