package hyperj.io.array;

import hyperj.io.format.Chunk;
import hyperj.io.format.Encoding;
import java.util.Arrays;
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

  long chunkValues() {
    return Arrays.stream(chunkShape).reduce(1, Math::multiplyExact);
  }

  /** The bytes from a value to the next along each dimension of a chunk. */
  long[] strides() {
    long[] strides = new long[chunkShape.length];
    long stride = encoding.bytes();
    for (int i = 0; i < strides.length; i++) {
      int dimension = columnMajor ? i : strides.length - 1 - i;
      strides[dimension] = stride;
      stride = Math.multiplyExact(stride, chunkShape[dimension]);
    }
    return strides;
  }
}
