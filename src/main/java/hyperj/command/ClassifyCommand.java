package hyperj.command;

import hyperj.command.framework.Operation;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.command.input.ApplyingOperation;
import hyperj.command.output.ClassificationOutput;
import hyperj.cube.SeriesCubes;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import java.io.File;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Applies a saved model to a cube of any size. */
@Plugin(
    type = Operation.class,
    name = "classify",
    label = "Apply Spectral Classifier...",
    description = "Gives every pixel of a cube its class, with a saved model.",
    priority = 70,
    visible = false,
    headless = true)
public final class ClassifyCommand extends ApplyingOperation {
  private static final String MORE_RESULTS = Style.GROUP + "More results";

  @Parameter(
      label = "Cube",
      description = "The cube to classify.",
      style = Style.CUBE + "," + Style.FIRST)
  private @Nullable File cube;

  @Parameter(
      label = "Save map as",
      description = "The map to write (.tif or .hdr): class numbers, with 0 for no class.",
      style = Style.SAVE + "," + Style.SHOWN)
  private @Nullable File map;

  @Parameter(
      label = "Save overlay as",
      description = "A picture (.png) of the map on a colour view of the cube, with its legend.",
      required = false,
      style = Style.SAVE + "," + Style.SHOWN)
  private @Nullable File overlay;

  @Parameter(
      label = "Save areas as",
      description =
          "A table (.csv) of the pixels, the share and the calibrated area of each class.",
      required = false,
      style = Style.SAVE + "," + MORE_RESULTS)
  private @Nullable File areas;

  @Parameter(
      label = "Show map",
      description = "In ImageJ, shows the map and the overlay as images.",
      style = MORE_RESULTS)
  private boolean showMap = true;

  @Parameter(
      label = "Show areas",
      description = "In ImageJ, puts the areas in the Results table, in place of what it holds.",
      style = MORE_RESULTS)
  private boolean showAreas = true;

  @Parameter(
      label = "Save probabilities as",
      description = "An image (.tif or .hdr) with the probability of each class as a band.",
      required = false,
      style = Style.SAVE + "," + MORE_RESULTS)
  private @Nullable File probabilities;

  @Parameter(
      label = "Save confidence as",
      description = "An image (.tif or .hdr) of the probability of each pixel's likeliest class.",
      required = false,
      style = Style.SAVE + "," + MORE_RESULTS)
  private @Nullable File confidence;

  @Parameter(
      label = "Show probabilities",
      description = "In ImageJ, shows the probabilities and the confidence as images.",
      style = MORE_RESULTS)
  private boolean showProbabilities;

  @Parameter(type = ItemIO.OUTPUT, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> mapImage;

  @Parameter(type = ItemIO.OUTPUT, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> probabilitiesImage;

  @Parameter(type = ItemIO.OUTPUT, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> confidenceImage;

  @Override
  protected void run(Session session) {
    Model loaded = ModelFile.load(model.toPath());
    SeriesCubes opened = scan(session, cube, loaded.intake()::takes, 0, 1);
    try (ClassificationOutput classification = new ClassificationOutput(session, opened, loaded)) {
      classification.map(map, showMap);
      classification.overlay(overlay, showMap);
      classification.areas(areas, showAreas);
      classification.probabilities(probabilities, showProbabilities);
      classification.confidence(confidence, showProbabilities);
      classification.run(rejection());
    }
  }
}
