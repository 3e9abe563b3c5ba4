package hyperj.stage.network;

/**
 * How training patches are varied.
 *
 * @param turns whether a patch is rotated and mirrored at random each time that it is shown
 * @param folds how often an epoch shows each patch: once as it is, and otherwise with noise
 * @param noise the deviation of that Gaussian noise, as a share of the class's own in each band
 */
public record Augmentation(boolean turns, int folds, double noise) {
  /** Each patch once an epoch, as it is. */
  public static final Augmentation NONE = new Augmentation(false, 1, 0);
}
