package hyperj.model;

import hyperj.math.Matrix;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Pixel stages made ready to run on tiles. Many threads may use it until it is closed. */
public final class PixelRun implements AutoCloseable {
  private final List<Operator<Matrix>> operators = new ArrayList<>();
  private final Chain stages;

  /** Of the {@link Chain#tail} of a chain. */
  public PixelRun(Chain chain, Task task) {
    stages = new Chain(List.copyOf(chain.tail()));
    try {
      chain.tail().forEach(stage -> operators.add(stage.prepare(task)));
    } catch (RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  /** Passes over pixels without data, which much of a flight line is. Their values are NaN. */
  public Tile apply(Tile tile) {
    int[] rows = tile.validRows();
    boolean whole = rows.length == tile.valid().length;
    Matrix values = whole ? tile.values() : tile.values().selectRows(rows);
    for (int i = 0; i < operators.size() && rows.length > 0; i++) {
      values = operators.get(i).apply(values);
    }
    if (whole) {
      return tile.withValues(values);
    }
    Matrix spread = new Matrix(tile.valid().length, stages.channels(tile.channels()));
    Arrays.fill(spread.data(), Float.NaN);
    for (int i = 0; i < rows.length; i++) {
      spread.setRow(rows[i], values, i);
    }
    return tile.withValues(spread);
  }

  @Override
  public void close() {
    operators.forEach(Operator::close);
  }
}
