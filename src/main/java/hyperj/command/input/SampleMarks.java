package hyperj.command.input;

import hyperj.command.framework.Result;
import hyperj.cube.Labels;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A few squares of each class of the sample, as a user would mark them. */
public final class SampleMarks {
  private static final int MARKS_PER_CLASS = 5;
  private static final int LARGEST_SIDE = 3;

  private SampleMarks() {}

  /** For each class, squares that are far from each other and clear of mixed pixels. */
  public static List<Result.Mark> of(Labels truth) {

    List<Result.Mark> marks = new ArrayList<>();
    for (MapClass entry : truth.legend().classes()) {
      spread(squaresOf(entry.number(), truth))
          .forEach(square -> marks.add(new Result.Mark(entry, square)));
    }
    return marks;
  }

  private static List<Region> squaresOf(int number, Labels truth) {
    Region inside = Region.of(truth.width(), truth.height()).grow(-2 * LARGEST_SIDE);
    List<Region> squares = new ArrayList<>();
    for (int side = LARGEST_SIDE; side > 0 && squares.size() < MARKS_PER_CLASS; side--) {
      squares.clear();
      for (int y = inside.y(); y + side <= inside.bottom(); y++) {
        for (int x = inside.x(); x + side <= inside.right(); x++) {
          Region square = new Region(x, y, side, side);
          if (isAll(number, truth, side > 2 ? square.grow(1) : square)) {
            squares.add(square);
          }
        }
      }
    }
    return squares;
  }

  private static boolean isAll(int number, Labels truth, Region area) {
    for (int y = area.y(); y < area.bottom(); y++) {
      for (int x = area.x(); x < area.right(); x++) {
        if (truth.numberAt(x, y) != number) {
          return false;
        }
      }
    }
    return true;
  }

  private static List<Region> spread(List<Region> squares) {
    List<Region> chosen = new ArrayList<>(List.of(squares.get(squares.size() / 2)));
    while (chosen.size() < MARKS_PER_CLASS) {
      chosen.add(
          Collections.max(squares, Comparator.comparingDouble(next -> distance(next, chosen))));
    }
    return chosen;
  }

  private static double distance(Region square, List<Region> others) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Region other : others) {
      nearest = Math.min(nearest, Math.hypot(other.x() - square.x(), other.y() - square.y()));
    }
    return nearest;
  }
}
