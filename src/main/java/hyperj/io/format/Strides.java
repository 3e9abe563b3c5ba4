package hyperj.io.format;

/** The bytes from a stored value to its neighbour along each axis. */
public record Strides(long x, long y, long band) {
  /** Band after band. */
  public static Strides bsq(Box size, long sampleBytes) {
    return new Strides(
        sampleBytes, sampleBytes * size.width(), sampleBytes * size.width() * size.height());
  }

  /** Row after row, and in a row band after band. */
  public static Strides bil(Box size, long sampleBytes) {
    return new Strides(
        sampleBytes, sampleBytes * size.width() * size.bands(), sampleBytes * size.width());
  }

  /** Pixel after pixel. */
  public static Strides bip(Box size, long sampleBytes) {
    return new Strides(
        sampleBytes * size.bands(), sampleBytes * size.bands() * size.width(), sampleBytes);
  }

  /** The axes, slowest first. */
  String letters() {
    String pixels = y >= x ? "yx" : "xy";
    int slower = (x >= band ? 1 : 0) + (y >= band ? 1 : 0);
    return pixels.substring(0, slower) + "b" + pixels.substring(slower);
  }

  /** The bytes from the first value to this one. */
  public long offset(int column, int row, int bandIndex) {
    return column * x + row * y + bandIndex * band;
  }
}
