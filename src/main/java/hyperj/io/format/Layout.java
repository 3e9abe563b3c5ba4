package hyperj.io.format;

/**
 * How a raster is cut into chunks, and how the values lie in each. A file without strips or tiles
 * is one chunk.
 *
 * @param strides within a chunk
 */
public record Layout(Box size, Box chunk, Strides strides, Encoding encoding) {
  public static Layout whole(Box size, Strides strides, Encoding encoding) {
    return new Layout(size, size, strides, encoding);
  }

  public Box grid() {
    return size.dividedBy(chunk);
  }
}
