package hyperj.cube;

/**
 * A cube with its labels.
 *
 * @param spatial false where pixels that touch have nothing to do with each other, as in a spectral
 *     library that is laid out as a cube
 */
public record Scene(Cube cube, Labels labels, boolean spatial) {
  public Scene {
    labels.requireSizeOf(cube);
  }

  public Scene(Cube cube, Labels labels) {
    this(cube, labels, true);
  }

  public Scene withLabels(Labels others) {
    return new Scene(cube, others, spatial);
  }
}
