package hyperj.io.array;

import hyperj.io.format.Box;
import hyperj.io.format.Chunk;
import hyperj.io.format.Encoding;
import hyperj.io.format.Layout;
import hyperj.io.format.Strides;
import java.util.function.Function;

/**
 * How an array of any rank lies in its file.
 *
 * @param chunkShape the array's own shape, if it is stored in one piece
 * @param columnMajor whether the first dimension varies fastest, rather than the last
 * @param chunks finds a chunk by the indices of its first value
 */
public record Storage(
    Encoding encoding, long[] chunkShape, boolean columnMajor, Function<long[], Chunk> chunks) {
  /** An array in one piece. */
  public static Storage whole(Encoding encoding, long[] shape, boolean columnMajor, Chunk chunk) {
    return new Storage(encoding, shape, columnMajor, start -> chunk);
  }

  Layout layout(Box size, Axes axes) {
    long[] strides = new long[chunkShape.length];
    long stride = encoding.bytes();
    for (int i = 0; i < strides.length; i++) {
      int dimension = columnMajor ? i : strides.length - 1 - i;
      strides[dimension] = stride;
      stride = Math.multiplyExact(stride, chunkShape[dimension]);
    }
    return new Layout(
        size,
        new Box(side(axes.x()), side(axes.y()), side(axes.band())),
        new Strides(
            Axes.pick(strides, axes.x()),
            Axes.pick(strides, axes.y()),
            Axes.pick(strides, axes.band())),
        encoding);
  }

  private int side(int dimension) {
    return Math.toIntExact(Axes.pick(chunkShape, dimension));
  }

  Chunk.Index index(Axes axes) {
    return (column, row, plane) -> {
      long[] start = new long[chunkShape.length];
      int[] dimensions = {axes.x(), axes.y(), axes.band()};
      int[] place = {column, row, plane};
      for (int i = 0; i < 3; i++) {
        if (dimensions[i] >= 0) {
          start[dimensions[i]] = place[i] * chunkShape[dimensions[i]];
        }
      }
      return chunks.apply(start);
    };
  }
}
