package hyperj.io.array;

/** Which dimension of an array is which axis of the raster; -1 where there is none. */
public record Axes(int x, int y, int band) {
  /** The entry of a dimension in a list of sizes or strides, or 1 if there is no such dimension. */
  static long pick(long[] list, int dimension) {
    return dimension < 0 ? 1 : list[dimension];
  }
}
