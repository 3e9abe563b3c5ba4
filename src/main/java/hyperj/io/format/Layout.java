package hyperj.io.format;

/**
 * How a raster is cut into chunks, and how the values lie in each. A file without strips or tiles
 * is one chunk.
 *
 * @param strides within a chunk
 */
public record Layout(Box size, Box chunk, Strides strides, Encoding encoding) {
  /** Of a raster that is one chunk. */
  public static Layout whole(Box size, Strides strides, Encoding encoding) {
    return new Layout(size, size, strides, encoding);
  }

  /** How many chunks there are along each axis. */
  public Box grid() {
    return size.dividedBy(chunk);
  }
}
