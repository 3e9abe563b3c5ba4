package hyperj.cube;

/**
 * What a cube brings with it to a model. Training stores its own corrections in the model;
 * classifying uses them in place of the stored ones.
 *
 * @param own those that the user gave
 * @param found the references that the camera saved with the scan. They count where the user gave
 *     none, and a model that was trained without references gets none of them.
 * @param storedReferences false for a cube that is calibrated already
 * @param storedMask false for a cube to which a model's mask must not be applied
 * @param pixelForPixel whether its rasters of labels, masks and splits are matched to it whatever
 *     their georeference says
 */
public record ScanCorrections(
    Corrections own,
    Corrections found,
    boolean storedReferences,
    boolean storedMask,
    boolean pixelForPixel) {
  /** Of a cube that takes whatever a model stores. */
  static final ScanCorrections NONE = new ScanCorrections(Corrections.NONE, true, true);

  /** With no references that were found, and rasters placed by their georeference. */
  public ScanCorrections(Corrections own, boolean storedReferences, boolean storedMask) {
    this(own, Corrections.NONE, storedReferences, storedMask, false);
  }

  public ScanCorrections withFound(Corrections references) {
    return new ScanCorrections(own, references, storedReferences, storedMask, pixelForPixel);
  }

  /** With another {@link #pixelForPixel}. */
  public ScanCorrections matching(boolean byPixel) {
    return new ScanCorrections(own, found, storedReferences, storedMask, byPixel);
  }

  /** What a model stores when it is trained on the cube. */
  public Corrections forTraining() {
    return own.or(found);
  }

  /** With the found references as its own, where it would otherwise take a model's. */
  public ScanCorrections replacing(Corrections stored) {
    Corrections taken = taking(stored);
    Corrections instead =
        new Corrections(
            taken.dark() == null ? null : found.dark(),
            taken.white() == null ? null : found.white(),
            null);
    return new ScanCorrections(own.or(instead), found, storedReferences, storedMask, pixelForPixel);
  }

  /** The parts of a model's corrections that the cube neither replaces nor declines. */
  public Corrections taking(Corrections stored) {
    return new Corrections(
        storedReferences && own.dark() == null ? stored.dark() : null,
        storedReferences && own.white() == null ? stored.white() : null,
        storedMask && own.mask() == null ? stored.mask() : null);
  }
}
