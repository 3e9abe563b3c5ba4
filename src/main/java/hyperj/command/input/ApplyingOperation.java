package hyperj.command.input;

import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.model.Rejection;
import hyperj.pipeline.CorrectionFiles;
import java.io.File;
import org.scijava.plugin.Parameter;

/** The inputs that all commands share which apply a model to a new scan. */
public abstract class ApplyingOperation extends ScanOperation {
  @Parameter(label = "Model", description = "A saved model (.hyperj).", style = Style.MODEL)
  protected File model;

  @Parameter(
      label = "Reject unknown spectra",
      description =
          "Gives no class (0) to pixels whose spectrum is unlike all that the model was trained on.",
      style = Style.LAST)
  private boolean reject;

  @Parameter(
      label = "Minimum confidence",
      description =
          "Gives no class (0) to pixels whose likeliest class has a lower probability than this, from 0 to 1.",
      min = "0",
      max = "1",
      style = Style.LAST)
  private double minConfidence;

  @Parameter(
      label = "Use the model's references",
      description = STORED_REFERENCES,
      style = REFERENCES)
  private boolean storedReferences = true;

  @Parameter(label = "Use the model's mask", description = STORED_MASK, style = REFERENCES)
  private boolean storedMask = true;

  @Override
  protected final CorrectionFiles corrections(Session session, int index, int count) {
    return super.corrections(session, index, count).taking(storedReferences, storedMask);
  }

  protected final Rejection rejection() {
    return new Rejection(reject, minConfidence);
  }
}
