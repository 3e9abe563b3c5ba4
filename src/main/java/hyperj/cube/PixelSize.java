package hyperj.cube;

/**
 * The sides of one pixel.
 *
 * @param unit a unit of length, such as "m" or "µm"
 */
public record PixelSize(double width, double height, String unit) {
  /** In the square of the unit. */
  public double area() {
    return width * height;
  }
}
