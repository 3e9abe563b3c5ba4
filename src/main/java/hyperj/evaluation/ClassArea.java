package hyperj.evaluation;

import hyperj.cube.Planes;
import java.util.Objects;

/**
 * One class in one cube's map.
 *
 * @param share of the pixels that have a class
 * @param unit of the area
 * @param slice counted from 1 in a series, and otherwise 0; so is the frame
 */
public record ClassArea(
    String cube,
    int number,
    String name,
    long pixels,
    double share,
    double area,
    String unit,
    int slice,
    int frame) {
  /** In a map of one plane. */
  public ClassArea(
      String cube, int number, String name, long pixels, double share, double area, String unit) {
    this(cube, number, name, pixels, share, area, unit, 0, 0);
  }

  public ClassArea {
    Objects.requireNonNull(cube);
    Objects.requireNonNull(name);
    Objects.requireNonNull(unit);
  }

  /** The same in one plane of a series. */
  public ClassArea in(Planes planes, int index) {
    return new ClassArea(
        cube,
        number,
        name,
        pixels,
        share,
        area,
        unit,
        planes.sliceOrZero(index),
        planes.frameOrZero(index));
  }
}
