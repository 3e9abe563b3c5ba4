package hyperj.model;

import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.task.ScratchPlanes;
import hyperj.task.Task;
import java.util.List;
import java.util.function.Function;

/**
 * The sum of two scores for each class, from one reading of the input. Pixels without data are
 * passed over, and are NaN.
 *
 * @param own scores from the pixel alone, which are kept while {@code around} reads the input
 * @param around scores from a stage that reads all of its input at once
 */
public record AddedScores(Chain own, Chain around) implements Stage {
  @Override
  public int channels(int inputs) {
    Matrix.requireEqual(own.channels(inputs), around.channels(inputs));
    if (!own.head().stages().isEmpty() || around.reach() == around.margin()) {
      throw new IllegalArgumentException("Scores that are not of a pixel and of a section");
    }
    return own.channels(inputs);
  }

  @Override
  public int widest(int inputs) {
    return Math.max(own.widest(inputs), around.widest(inputs));
  }

  @Override
  public int margin() {
    return around.margin();
  }

  @Override
  public int reach() {
    return around.reach();
  }

  @Override
  public List<Stage> parts() {
    return List.of(own, around);
  }

  @Override
  public Field over(Field input, Task task) {
    Region bounds = input.bounds();
    int classes = channels(input.channels());
    return OpenFields.build(
        open -> {
          KeptScores kept = new KeptScores(bounds, classes);
          open.onClose(kept.rows()::close);
          Field head;
          try (PixelRun first = new PixelRun(own, task)) {
            Function<Region, Tile> keeping =
                region -> {
                  Tile tile = input.read(region);
                  kept.write(first.apply(tile));
                  return tile;
                };
            Field watched = new DerivedField(bounds, input.channels(), keeping, () -> {});
            head = open.add(around.head().over(watched, task));
          }
          PixelRun tail = new PixelRun(around, task);
          open.onClose(tail::close);
          return new DerivedField(
              bounds, classes, region -> kept.addTo(tail.apply(head.read(region))), open::close);
        });
  }

  /** A row of the image is a plane, so that no index overflows with many classes. */
  private record KeptScores(Region bounds, ScratchPlanes rows) {
    KeptScores(Region bounds, int classes) {
      this(bounds, ScratchPlanes.create(bounds.height(), bounds.width() * classes));
    }

    void write(Tile tile) {
      Region region = tile.region();
      int length = region.width() * tile.channels();
      int first = (region.x() - bounds.x()) * tile.channels();
      for (int y = 0; y < region.height(); y++) {
        rows.write(region.y() - bounds.y() + y, first, tile.values().data(), y * length, length);
      }
    }

    Tile addTo(Tile tile) {
      Region region = tile.region();
      int length = region.width() * tile.channels();
      int first = (region.x() - bounds.x()) * tile.channels();
      Matrix sum = new Matrix(region.pixels(), tile.channels());
      for (int y = 0; y < region.height(); y++) {
        rows.read(region.y() - bounds.y() + y, first, sum.data(), y * length, length);
      }
      sum.add(tile.values());
      return tile.withValues(sum);
    }
  }
}
