package hyperj.io.format;

/** The size of a raster, or of one of its chunks. */
public record Box(int width, int height, int bands) {
  public long values() {
    return (long) width * height * bands;
  }

  /** How many chunks cover this box along each axis. */
  Box dividedBy(Box chunk) {
    return new Box(
        (width - 1) / chunk.width + 1,
        (height - 1) / chunk.height + 1,
        (bands - 1) / chunk.bands + 1);
  }
}
