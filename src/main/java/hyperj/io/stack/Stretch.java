package hyperj.io.stack;

/**
 * How a range of a source's columns, or rows, is laid over a range of a cube's. Each pixel of the
 * cube takes the source's pixel that is nearest to its centre.
 *
 * @param limit the source's number of columns or rows
 */
record Stretch(double from, double fromSize, double to, double toSize, int limit) {
  /** A pixel that is covered by less than this is not, as in GDAL. */
  private static final double SLIVER = 1e-3;

  static Stretch whole(int size) {
    return new Stretch(0, size, 0, size, size);
  }

  /** Source pixels for each of the cube's. */
  double ratio() {
    return fromSize / toSize;
  }

  /** Whether pixels are copied one to one. */
  boolean isExact() {
    double shift = from - to;
    return Math.abs(fromSize - toSize) < SLIVER && Math.abs(shift - Math.rint(shift)) < SLIVER;
  }

  /** The first pixel of the cube that is covered. */
  int first() {
    return (int) Math.floor(to + (start() - from) / ratio() + SLIVER);
  }

  /** The first pixel after those. */
  int end() {
    return stop() <= start() ? first() : (int) Math.ceil(to + (stop() - from) / ratio() - SLIVER);
  }

  /** The source's pixel for a covered one of the cube. */
  int sourceOf(int pixel) {
    double centre = Math.floor(from + (pixel + 0.5 - to) * ratio() + 1e-10);
    return (int) Math.max(Math.floor(start()), Math.min(Math.ceil(stop()) - 1, centre));
  }

  private double start() {
    return Math.max(0, from);
  }

  private double stop() {
    return Math.min(limit, from + fromSize);
  }
}
