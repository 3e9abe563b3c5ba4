package hyperj.stage.window;

import hyperj.math.Matrix;
import hyperj.model.Tile;
import java.util.Arrays;

/** Averages chosen pixels of a tile, leaving out those without data. */
public final class WeightedMean {
  private final Tile tile;
  private final float[] sum;
  private final float[] pixel;
  private float total;

  public WeightedMean(Tile tile) {
    this.tile = tile;
    sum = new float[tile.channels()];
    pixel = new float[tile.channels()];
  }

  /** Adds a pixel, by its place in the image. */
  public void add(int x, int y, float weight) {
    int row = tile.region().indexOf(x, y);
    if (tile.valid()[row]) {
      // Java 17 vectorizes a loop only where all its arrays have the same index.
      System.arraycopy(tile.values().data(), row * pixel.length, pixel, 0, pixel.length);
      for (int c = 0; c < sum.length; c++) {
        sum[c] += weight * pixel[c];
      }
      total += weight;
    }
  }

  /** Writes the mean to a row, or zeros if no pixel had data, and starts again. */
  public void moveTo(Matrix means, int row) {
    float factor = total > 0 ? 1 / total : 0;
    for (int c = 0; c < sum.length; c++) {
      sum[c] *= factor;
    }
    System.arraycopy(sum, 0, means.data(), row * sum.length, sum.length);
    Arrays.fill(sum, 0);
    total = 0;
  }
}
