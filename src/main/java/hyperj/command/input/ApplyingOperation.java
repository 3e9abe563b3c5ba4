package hyperj.command.input;

import hyperj.batch.ScanFiles;
import hyperj.command.framework.Session;
import hyperj.cube.Cube;
import hyperj.model.input.Scan;
import org.scijava.plugin.Parameter;

/** The inputs that all commands share which apply a model to a new scan. */
public abstract class ApplyingOperation extends ScanOperation {
  @Parameter(
      label = "Use the model's references",
      description =
          "Applies the references that the model stores, unless others are given. Turn it off for a cube that is calibrated already.",
      style = REFERENCES)
  private boolean storedReferences = true;

  @Parameter(
      label = "Use the model's mask",
      description = "Applies the mask that the model stores, unless another is given.",
      style = REFERENCES)
  private boolean storedMask = true;

  /** What {@link #scanned} does, for the many cubes of a batch. */
  protected final ScanFiles corrections(Session session) {
    return corrections(session, storedReferences, storedMask);
  }

  /** The cube as it is to meet the model. */
  protected final Cube scanned(Session session, Cube cube) {
    Scan scan = scan(session, cube, 0, 1);
    scan = storedReferences ? scan : scan.withoutStoredReferences();
    return (storedMask ? scan : scan.withoutStoredMask()).cube();
  }
}
