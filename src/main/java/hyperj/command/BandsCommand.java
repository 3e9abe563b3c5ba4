package hyperj.command;

import hyperj.bands.ImportantBands;
import hyperj.command.framework.Operation;
import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.command.input.TrainingOperation;
import hyperj.command.output.BandResults;
import hyperj.command.output.CsvFile;
import hyperj.command.output.PictureOutput;
import hyperj.cube.Cube;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.render.Pictures;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.stage.preprocess.Threshold;
import hyperj.task.StagedFile;
import hyperj.task.Task;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Finds the few bands that tell the classes apart. */
@Plugin(
    type = Operation.class,
    name = "bands",
    label = "Find Important Bands...",
    description = "Finds the few bands that tell the labelled classes apart best.",
    priority = 54,
    visible = false,
    headless = true)
public final class BandsCommand extends TrainingOperation {
  @Parameter(label = "Number of bands", description = "How many bands to choose.", min = "1")
  private int count = 6;

  @Parameter(
      label = "Save table as",
      description =
          "A table (.csv) of the bands, the best first, with the accuracy that they reach on labels that were kept out of training.",
      style = Style.SAVE + "," + Style.SHOWN)
  private @Nullable File output;

  @Parameter(
      label = "Save plot as",
      description = "A picture (.png) of the classes' spectra with the chosen bands marked.",
      required = false,
      style = Style.SAVE + "," + Style.SHOWN)
  private @Nullable File plot;

  @Override
  protected void run(Session session) {
    Task task = session.task();
    List<SeriesCubes> scans = scans(session);
    Threshold.Labelled labelled = labelled(session, scans, plane -> false);
    List<Scene> scenes = trainingSide(session, labelled.scenes());
    StagedFile csv = output == null ? null : session.outputs().stage(output.toPath());
    StagedFile png = plot == null ? null : Pictures.stage(plot.toPath(), session.outputs());
    Preprocessing preprocessing = labelled.preprocessing();
    ImportantBands found = ImportantBands.find(scenes, preprocessing, count, seed, task);
    Cube cube = scans.get(0).cube();
    BandResults results = new BandResults(found, cube);
    if (png != null || session.hasWindows()) {
      BufferedImage picture = results.plot(task);
      // First, so that it does not cover the table and the text.
      PictureOutput.show(session, cube, "bands", picture);
      if (png != null) {
        png.write(Pictures.png(picture));
      }
    }
    Result.Table table = results.table();
    session.show(table);
    if (csv != null) {
      CsvFile.write(table, csv);
    }
    session.print("%s", results.text());
    session.print("To train on these bands: %s", session.spell("bands", results.numbers()));
    warnOfMixing(preprocessing, task);
  }

  /** Training leaves bands out first, so whatever combines bands then has only the chosen ones. */
  private static void warnOfMixing(Preprocessing preprocessing, Task task) {
    if (preprocessing.mixesBands()) {
      task.warn(
          "Smoothing, derivatives and normalizing mix bands, so this accuracy also draws on bands that were not chosen. Training on the chosen ones alone cannot smooth, and will score otherwise. To choose bands that are measured alone, as with filters, leave those steps out.");
    }
    if (preprocessing.threshold() != null) {
      task.note("The threshold is a mean over the bands, so the chosen ones may need another.");
    }
  }

  @Override
  protected Set<String> unusedInputs() {
    return Set.of("engine");
  }

  @Override
  protected String helpPage() {
    return "bands.md";
  }
}
