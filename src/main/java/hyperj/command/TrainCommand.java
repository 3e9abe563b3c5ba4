package hyperj.command;

import hyperj.command.framework.Operation;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.command.input.TrainingOperation;
import hyperj.command.output.TrainingPictures;
import hyperj.cube.Scene;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.stage.preprocess.Threshold;
import hyperj.task.StagedFile;
import hyperj.task.Task;
import java.io.File;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Trains a model and saves it. */
@Plugin(
    type = Operation.class,
    name = "train",
    label = "Train Spectral Classifier...",
    description = "Learns the classes from labelled pixels, and saves a model.",
    priority = 80,
    visible = false,
    headless = true)
public final class TrainCommand extends TrainingOperation {
  @Parameter(label = "Method", description = "How to classify.", style = Style.METHOD)
  String method = Methods.DEFAULT;

  @Parameter(
      label = "Save model as",
      description = "The model file to write (.hyperj).",
      style = Style.MODEL + "," + Style.SAVE)
  private File model;

  @Parameter(
      label = "Save network pictures in",
      description =
          "For a method with a neural network, a folder for pictures (.png) of how its training went, of its first filters, and of spectra as it rebuilds them.",
      required = false,
      style = Style.SAVE + "," + Style.FOLDER + "," + Style.ADVANCED)
  private @Nullable File pictures;

  @Parameter(
      label = "Show network pictures",
      description = "In ImageJ, shows the pictures of a network when training has ended.",
      style = Style.ADVANCED)
  private boolean showPictures;

  @Override
  protected void run(Session session) {
    Recipe recipe = session.recipes().get(0);
    Threshold.Labelled labelled = labelled(session, scans(session), plane -> false);
    List<Scene> scenes = trainingSide(session, labelled.scenes());
    StagedFile staged = session.outputs().stage(model.toPath());
    Task task = session.task();
    TrainingPictures drawings = new TrainingPictures(session, pictures, showPictures);
    Model trained =
        recipe.with(labelled.preprocessing()).train(scenes, seed, drawings.recording(task));
    drawings.draw(trained, scenes, task);
    ModelFile.write(trained, staged);
    session.print(
        "Trained %s on %,d pixels of %d classes. Model: %s",
        recipe.name(), trained.provenance().labelledPixels(), trained.legend().size(), model);
  }
}
