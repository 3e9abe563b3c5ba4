package hyperj.nn;

/** The size of one example. Its values lie row by row, with the channels of a position together. */
public record Shape(int height, int width, int channels) {
  public Shape {
    if (height < 1
        || width < 1
        || channels < 1
        || (double) height * width * channels > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "No shape is " + height + " x " + width + " x " + channels);
    }
  }

  /** Values in no particular order. */
  public static Shape vector(int length) {
    return new Shape(1, 1, length);
  }

  public int positions() {
    return height * width;
  }

  public int size() {
    return positions() * channels;
  }
}
