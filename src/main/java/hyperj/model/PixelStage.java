package hyperj.model;

import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.math.Matrix;
import hyperj.task.Task;
import java.util.function.Function;

/** A stage that sees one pixel at a time. */
public interface PixelStage extends Stage {
  /** Maps each row of a matrix to a row of the result. */
  Operator<Matrix> prepare(Task task);

  /** Maps any number of rows, on the task's threads. */
  default Matrix apply(Matrix rows, Task task) {
    int step = Regions.pixelsPerStrip(widest(rows.columns()));
    Matrix result = new Matrix(rows.rows(), channels(rows.columns()));
    try (Operator<Matrix> operator = prepare(task)) {
      task.parallel(
          (rows.rows() + step - 1) / step,
          part -> {
            int first = part * step;
            float[] mapped =
                operator.apply(rows.rowRange(first, Math.min(rows.rows(), first + step))).data();
            System.arraycopy(mapped, 0, result.data(), first * result.columns(), mapped.length);
          });
    }
    return result;
  }

  @Override
  default Field over(Field input, Task task) {
    Operator<Matrix> operator = prepare(task);
    Function<Region, Tile> reader =
        region -> {
          Tile tile = input.read(region);
          return tile.withValues(operator.apply(tile.values()));
        };
    return new DerivedField(input.bounds(), channels(input.channels()), reader, operator::close);
  }
}
