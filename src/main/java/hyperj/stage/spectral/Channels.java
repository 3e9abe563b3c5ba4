package hyperj.stage.spectral;

import hyperj.math.Matrix;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.task.Task;

/** Keeps the channels from {@code from} up to, but without, {@code to}. */
public record Channels(int from, int to) implements PixelStage {
  @Override
  public int channels(int inputs) {
    if (from < 0 || to <= from || to > inputs) {
      throw new IllegalArgumentException("Channels " + from + " to " + to + " of " + inputs);
    }
    return to - from;
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    return rows -> rows.columnRange(from, to);
  }
}
