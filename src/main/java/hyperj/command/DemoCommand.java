package hyperj.command;

import hyperj.command.framework.Operation;
import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.command.input.SampleMarks;
import hyperj.command.input.SampleScene;
import hyperj.command.output.ClassificationOutput;
import hyperj.cube.ClassMap;
import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.evaluation.ConfusionMatrix;
import hyperj.method.Methods;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.model.Rejection;
import hyperj.task.StagedFile;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The whole job on the sample. In ImageJ it stops before training, which is the user's to try. */
@Plugin(
    type = Operation.class,
    name = "demo",
    label = "Open HyperJ Sample",
    description = "Classifies a synthetic sample; in ImageJ, opens it with ROIs to train on.",
    priority = 100,
    visible = false,
    headless = true)
public final class DemoCommand extends Operation {
  @Parameter(
      description = "The folder for the model, the map and the overlay.",
      style = Style.SAVE + "," + Style.FOLDER)
  private File output = new File("demo-output");

  @Override
  protected void run(Session session) {
    Scene sample = SampleScene.read();
    List<Result.Mark> marks = SampleMarks.of(sample.labels());
    if (session.hasWindows()) {
      session.show(new Result.Stack("cube", "sample", SeriesCubes.of(sample.cube()), List.of()));
      session.show(new Result.Marks(marks));
      session.print("A synthetic sample, with named ROIs.");
      session.print("Next: HyperJ > Spectral Workbench.");
    } else {
      classify(sample, marks, session);
    }
  }

  private void classify(Scene sample, List<Result.Mark> marks, Session session) {
    Labels truth = sample.labels();
    IntPredicate marked =
        label -> marks.stream().anyMatch(m -> m.square().contains(truth.x(label), truth.y(label)));
    Labels training = truth.where(marked);
    Labels test = truth.where(marked.negate());
    Path folder = output.toPath().toAbsolutePath();
    Path modelFile = folder.resolve("sample.hyperj");
    StagedFile staged = session.outputs().stage(modelFile);
    Model model =
        Methods.named(Methods.DEFAULT)
            .train(List.of(sample.withLabels(training)), 1, session.task());
    ModelFile.write(model, staged);
    session.print(
        "Trained on %d pixels of %d classes in the synthetic sample.",
        training.size(), training.legend().size());
    session.print("Model: %s", modelFile);

    ClassMap map;
    try (ClassificationOutput results =
        new ClassificationOutput(session, SeriesCubes.of(sample.cube()), model)) {
      results.map(folder.resolve("sample-map.tif").toFile(), false);
      results.overlay(folder.resolve("sample-overlay.png").toFile(), false);
      map = results.keptMap();
      results.run(Rejection.NONE);
    }
    ConfusionMatrix score = ConfusionMatrix.of(test, map);
    session.print(
        "Overall accuracy on the other %,d pixels: %.1f%% (kappa %.3f)",
        test.size(), 100 * score.overallAccuracy(), score.kappa());
  }
}
