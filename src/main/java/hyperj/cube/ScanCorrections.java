package hyperj.cube;

/**
 * What a cube brings with it to a model. Training stores its own corrections in the model;
 * classifying uses them in place of the stored ones.
 *
 * @param storedReferences false for a cube that is calibrated already
 * @param storedMask false for a cube to which a model's mask must not be applied
 */
public record ScanCorrections(Corrections own, boolean storedReferences, boolean storedMask) {
  /** Of a cube that takes whatever a model stores. */
  static final ScanCorrections NONE = new ScanCorrections(Corrections.NONE, true, true);

  /** The parts of a model's corrections that the cube neither replaces nor declines. */
  public Corrections taking(Corrections stored) {
    return new Corrections(
        storedReferences && own.dark() == null ? stored.dark() : null,
        storedReferences && own.white() == null ? stored.white() : null,
        storedMask && own.mask() == null ? stored.mask() : null);
  }
}
