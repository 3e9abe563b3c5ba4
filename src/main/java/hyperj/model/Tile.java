package hyperj.model;

import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.math.Matrix;
import java.util.Arrays;

/**
 * A vector for each pixel of a region.
 *
 * @param region in the coordinates of the whole image
 * @param values one row a pixel, row by row of the region
 * @param valid false where the cube has no data. Such a pixel holds the values that an average
 *     spectrum would, so a stage that looks at neighbours need not treat it apart.
 */
public record Tile(Region region, Matrix values, boolean[] valid) {
  /** The length of each pixel's vector. */
  public int channels() {
    return values.columns();
  }

  /** The same pixels, with a row of {@code others} for each. */
  public Tile withValues(Matrix others) {
    return new Tile(region, others, valid);
  }

  /** The rows of {@link #values} that have data. */
  public int[] validRows() {
    int[] rows = new int[valid.length];
    int count = 0;
    for (int row = 0; row < valid.length; row++) {
      if (valid[row]) {
        rows[count++] = row;
      }
    }
    return count == rows.length ? rows : Arrays.copyOf(rows, count);
  }

  /**
   * Copies the window around a pixel of the image to one row of {@code out}: y, x, then channel.
   */
  public void copyWindow(int x, int y, int size, Matrix out, int row) {
    int length = size * channels();
    for (int line = 0; line < size; line++) {
      int from = region.indexOf(x - size / 2, y - size / 2 + line) * channels();
      System.arraycopy(
          values.data(), from, out.data(), row * out.columns() + line * length, length);
    }
  }

  /** Which pixels of a part of the region have data, row by row of that part. */
  public boolean[] validIn(Region part) {
    boolean[] result = new boolean[part.pixels()];
    Regions.paste(valid, region, result, part, 1);
    return result;
  }
}
