package hyperj.evaluation;

import java.util.Objects;

/**
 * One material in one plane of a cube.
 *
 * @param pixels how many have data
 * @param total of the material's amounts in them
 * @param slice counted from 1 in a series, and otherwise 0; so is the frame
 */
public record MaterialAmount(
    String cube, int number, String name, long pixels, double total, int slice, int frame) {
  public MaterialAmount {
    Objects.requireNonNull(cube);
    Objects.requireNonNull(name);
  }
}
