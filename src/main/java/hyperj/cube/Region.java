package hyperj.cube;

/** A rectangle of pixels, from its top left corner. */
public record Region(int x, int y, int width, int height) {
  /** From 0, 0. */
  public static Region of(int width, int height) {
    return new Region(0, 0, width, height);
  }

  /** The first column to the right of the region. */
  public int right() {
    return x + width;
  }

  /** The first row below the region. */
  public int bottom() {
    return y + height;
  }

  /** The number of pixels, for regions that are held in an array. */
  public int pixels() {
    return Math.multiplyExact(width, height);
  }

  /** Where a pixel of the image lies among this region's, row by row. */
  public int indexOf(int imageX, int imageY) {
    return (imageY - y) * width + imageX - x;
  }

  /** The image's column of the pixel at an {@link #indexOf index}. */
  public int xOf(int index) {
    return x + index % width;
  }

  /** The image's row of that pixel. */
  public int yOf(int index) {
    return y + index / width;
  }

  /** With {@code margin} more pixels on every side, or fewer if it is negative. */
  public Region grow(int margin) {
    return new Region(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  /** The shared part, which may have no pixels. */
  public Region intersect(Region other) {
    int left = Math.max(x, other.x);
    int top = Math.max(y, other.y);
    return new Region(
        left,
        top,
        Math.max(0, Math.min(right(), other.right()) - left),
        Math.max(0, Math.min(bottom(), other.bottom()) - top));
  }

  /** Whether a pixel of the image lies inside. */
  public boolean contains(int imageX, int imageY) {
    return imageX >= x && imageX < right() && imageY >= y && imageY < bottom();
  }
}
