package hyperj.command;

import hyperj.cube.Scene;
import hyperj.evaluation.Split;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.stage.preprocess.Threshold;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Trains a model and saves it. */
@Plugin(
    type = Operation.class,
    name = "train",
    label = "Train Spectral Classifier...",
    description = "Learns the classes from labelled pixels, and saves a model.",
    priority = 80,
    headless = true)
public final class TrainCommand extends TrainingOperation {
  @Parameter(label = "Method", description = "How to classify.", style = Style.METHOD)
  String method = Methods.DEFAULT;

  @Parameter(
      label = "Save model as",
      description = "The model file to write (.hyperj).",
      style = Style.SAVE)
  private File model;

  @Override
  protected void run(Session session) {
    Recipe recipe = session.recipes().get(0);
    Threshold.Labelled labelled = labelled(session);
    List<Scene> scenes = new ArrayList<>(labelled.scenes());
    List<Split> splits = savedSplits(session, scenes);
    for (int i = 0; i < splits.size(); i++) {
      scenes.set(i, scenes.get(i).withLabels(splits.get(i).training()));
    }
    Path staged = session.outputs().stage(model.toPath());
    Model trained =
        recipe
            .with(labelled.preprocessing())
            .train(scenes, seed, session.task().withEngine(engine));
    ModelFile.write(trained, staged);
    session.print(
        "Trained %s on %,d pixels of %d classes. Model: %s",
        recipe.name(), trained.provenance().labelledPixels(), trained.legend().size(), model);
  }
}
