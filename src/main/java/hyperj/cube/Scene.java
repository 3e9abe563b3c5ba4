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

  /** An image, whose pixels have neighbours. */
  public Scene(Cube cube, Labels labels) {
    this(cube, labels, true);
  }

  /** For steps that need no labels. */
  public static Scene unlabelled(Cube cube) {
    return new Scene(cube, Labels.none(cube));
  }

  /** The same cube with other labels of its size. */
  public Scene withLabels(Labels others) {
    return new Scene(cube, others, spatial);
  }
}
