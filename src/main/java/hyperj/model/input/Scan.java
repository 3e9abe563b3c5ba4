package hyperj.model.input;

import hyperj.cube.Cube;
import hyperj.cube.ForwardingRaster;
import hyperj.cube.Raster;
import hyperj.task.Task;

/**
 * A cube together with its own dark and white references and its mask. Training stores them in the
 * model; classifying uses them in place of the stored ones.
 *
 * <pre>{@code
 * model.classify(Scan.of(cube).dark(dark, task).white(white, task).cube(), task);
 * }</pre>
 *
 * <p>Each image is read at once, and may be closed afterwards.
 */
public final class Scan {
  private final Cube cube;
  private final Corrections own;
  private final boolean storedReferences;
  private final boolean storedMask;

  private Scan(Cube cube, Corrections own, boolean storedReferences, boolean storedMask) {
    this.cube = cube;
    this.own = own;
    this.storedReferences = storedReferences;
    this.storedMask = storedMask;
  }

  /** The cube with whatever it brings already. */
  public static Scan of(Cube cube) {
    if (cube.raster() instanceof Carrier carrier) {
      Scan scan = carrier.scan;
      Cube bare = new Cube(cube.name(), cube.files(), scan.cube.raster(), cube.metadata());
      return new Scan(bare, scan.own, scan.storedReferences, scan.storedMask);
    }
    return new Scan(cube, Corrections.NONE, true, true);
  }

  /** With the signal that the camera gives without light, which is subtracted. */
  public Scan dark(Cube reference, Task task) {
    return with(
        reference, new Corrections(ReferenceSpectra.read(reference, cube, task), null, null));
  }

  /** With the signal of a white target, which becomes a reflectance of 1. */
  public Scan white(Cube reference, Task task) {
    return with(
        reference, new Corrections(null, ReferenceSpectra.read(reference, cube, task), null));
  }

  /** With an image of the cube's size that is 0 where pixels are to be left out. */
  public Scan mask(Cube image, Task task) {
    return with(image, Corrections.NONE.withMask(PixelMask.read(image, cube, task)));
  }

  /** A scan that is calibrated already, to which a model's references must not be applied. */
  public Scan withoutStoredReferences() {
    return new Scan(cube, own, false, storedMask);
  }

  /** A scan to which a model's mask must not be applied. */
  public Scan withoutStoredMask() {
    return new Scan(cube, own, storedReferences, false);
  }

  private Scan with(Cube source, Corrections part) {
    return new Scan(cube.withFiles(source.files()), part.or(own), storedReferences, storedMask);
  }

  /** A cube with the same values as before, which carries the rest to wherever it meets a model. */
  public Cube cube() {
    return own.isEmpty() && storedReferences && storedMask
        ? cube
        : new Cube(cube.name(), cube.files(), new Carrier(this), cube.metadata());
  }

  Corrections own() {
    return own;
  }

  /** The parts of a model's setup that this scan neither replaces nor declines. */
  Corrections taking(Corrections stored) {
    return new Corrections(
        storedReferences && own.dark() == null ? stored.dark() : null,
        storedReferences && own.white() == null ? stored.white() : null,
        storedMask && own.mask() == null ? stored.mask() : null);
  }

  private record Carrier(Scan scan) implements ForwardingRaster {
    @Override
    public Raster inner() {
      return scan.cube.raster();
    }
  }
}
