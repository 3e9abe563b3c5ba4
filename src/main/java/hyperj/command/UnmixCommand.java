package hyperj.command;

import hyperj.command.framework.Operation;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.command.input.UnmixingOperation;
import hyperj.command.output.MaterialsOutput;
import hyperj.command.output.UnmixingOutput;
import hyperj.model.ModelFile;
import java.io.File;
import java.util.Set;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Parts each pixel of a cube into the amounts of some materials. */
@Plugin(
    type = Operation.class,
    name = "unmix",
    label = "Unmix Spectra...",
    description = "Gives the amount of each material, such as a dye, in every pixel of a cube.",
    priority = 58,
    visible = false,
    headless = true)
public final class UnmixCommand extends UnmixingOperation {
  private static final String MORE_RESULTS = Style.GROUP + "More results";

  @Parameter(
      label = "Cube",
      description = "The cube to unmix.",
      style = Style.CUBE + "," + Style.FIRST)
  private @Nullable File cube;

  @Parameter(
      label = "Save abundances as",
      description = "The image to write (.tif or .hdr): the amount of each material as a band.",
      style = Style.SAVE + "," + Style.SHOWN)
  private @Nullable File abundances;

  @Parameter(
      label = "Save residual as",
      description =
          "An image (.tif or .hdr) of how much of each pixel's signal the materials do not explain.",
      required = false,
      style = Style.SAVE + "," + MORE_RESULTS)
  private @Nullable File residual;

  @Parameter(
      label = "Save overlay as",
      description = "A picture (.png) with each material in its colour, and the legend.",
      required = false,
      style = Style.SAVE + "," + MORE_RESULTS)
  private @Nullable File overlay;

  @Parameter(
      label = "Save spectra as",
      description =
          "A table (.csv) of the materials' spectra, which can be given as the labels of another unmixing.",
      required = false,
      style = Style.SAVE + "," + MORE_RESULTS)
  private @Nullable File spectra;

  @Parameter(
      label = "Save plot as",
      description = "A plot (.png) of the materials' spectra.",
      required = false,
      style = Style.SAVE + "," + MORE_RESULTS)
  private @Nullable File plot;

  @Parameter(
      label = "Save model as",
      description = "A file (.hyperj) with which unmix and batch do the same to other scans.",
      required = false,
      style = Style.MODEL + "," + Style.SAVE + "," + MORE_RESULTS)
  private @Nullable File saveModel;

  @Parameter(
      label = "Show residual",
      description = "In ImageJ, shows the residual as an image.",
      style = MORE_RESULTS)
  private boolean showResidual = true;

  @Parameter(
      label = "Show overlay",
      description = "In ImageJ, shows the picture with its legend.",
      style = MORE_RESULTS)
  private boolean showOverlay;

  @Parameter(
      label = "Show spectra",
      description = "In ImageJ, plots the spectra, and puts them in the Results table.",
      style = MORE_RESULTS)
  private boolean showSpectra = true;

  @Parameter(type = ItemIO.OUTPUT, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> abundancesImage;

  @Parameter(type = ItemIO.OUTPUT, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> residualImage;

  @Override
  protected void run(Session session) {
    SeriesAndModel opened = seriesAndModel(session, cube);
    MaterialsOutput materials =
        new MaterialsOutput(session, opened.series().cube(), opened.model());
    materials.describe();
    materials.spectra(spectra, plot, showSpectra);
    if (saveModel != null) {
      ModelFile.write(opened.model(), session.outputs().stage(saveModel.toPath()));
      session.print("Model: %s", saveModel);
    }
    try (UnmixingOutput output = new UnmixingOutput(session, opened.series(), opened.model())) {
      output.overlay(overlay, showOverlay);
      output.residual(residual, showResidual);
      output.abundances(abundances);
      output.run();
    }
  }

  @Override
  protected Set<String> unusedInputs() {
    return Set.of("engine");
  }

  @Override
  protected String helpPage() {
    return "unmixing.md";
  }
}
