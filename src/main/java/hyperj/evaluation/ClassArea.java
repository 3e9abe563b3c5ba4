package hyperj.evaluation;

import java.util.Objects;

/**
 * One class in one cube's map.
 *
 * @param share of the pixels that have a class
 * @param unit of the area
 */
public record ClassArea(
    String cube, int number, String name, long pixels, double share, double area, String unit) {
  public ClassArea {
    Objects.requireNonNull(cube);
    Objects.requireNonNull(name);
    Objects.requireNonNull(unit);
  }
}
