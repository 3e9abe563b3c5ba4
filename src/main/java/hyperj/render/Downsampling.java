package hyperj.render;

import hyperj.cube.Region;

/** An image as a picture shows it: every {@code step}th pixel of every {@code step}th row. */
public record Downsampling(int imageWidth, int imageHeight, int step) {
  private static final int LONGEST_SIDE = 8192;

  /** The finest one that has at most {@code pixels}. */
  public static Downsampling toAtMost(int pixels, int imageWidth, int imageHeight) {
    int step = (Math.max(imageWidth, imageHeight) - 1) / LONGEST_SIDE + 1;
    Downsampling sampling = new Downsampling(imageWidth, imageHeight, step);
    while (sampling.pixels() > pixels) {
      sampling = new Downsampling(imageWidth, imageHeight, sampling.step + 1);
    }
    return sampling;
  }

  int width() {
    return before(imageWidth);
  }

  int height() {
    return before(imageHeight);
  }

  int pixels() {
    return Math.multiplyExact(width(), height());
  }

  /** Where the pixel that stands for one of the image lies in the picture, row by row. */
  int indexOf(int imageX, int imageY) {
    return imageY / step * width() + imageX / step;
  }

  /** Takes a pixel of the picture, with the place in a region of the one that it shows. */
  interface Shown {
    void accept(int pixel, int inRegion);
  }

  /** Visits the picture's pixels that lie in a region of the image. */
  void forEachIn(Region region, Shown shown) {
    for (int row = before(region.y()); row < before(region.bottom()); row++) {
      int first = row * width();
      for (int column = before(region.x()), end = before(region.right()); column < end; column++) {
        shown.accept(first + column, region.indexOf(column * step, row * step));
      }
    }
  }

  /** How many of the picture's columns or rows lie before a coordinate of the image. */
  private int before(int coordinate) {
    return Math.floorDiv(coordinate - 1, step) + 1;
  }
}
