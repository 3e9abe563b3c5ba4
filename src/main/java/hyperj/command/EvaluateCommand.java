package hyperj.command;

import hyperj.command.framework.Operation;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.command.input.SplitChoice;
import hyperj.command.input.SplittingOperation;
import hyperj.command.output.EvaluationOutput;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Raster;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.evaluation.Evaluation;
import hyperj.evaluation.MapScoring;
import hyperj.evaluation.Protocol;
import hyperj.evaluation.RunMessages;
import hyperj.evaluation.Split;
import hyperj.labels.ClassNumbers;
import hyperj.labels.ClassSpectra;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.stage.preprocess.Threshold;
import hyperj.task.Task;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Measures how accurate methods are, or a finished map, and writes a report. */
@Plugin(
    type = Operation.class,
    name = "evaluate",
    label = "Evaluate Spectral Classifier...",
    description =
        "Measures the accuracy of methods, or of a finished map, on labels held out of training.",
    priority = 60,
    visible = false,
    headless = true)
public final class EvaluateCommand extends SplittingOperation {
  @Parameter(
      label = "Methods",
      description = "The methods to compare, with commas between them. All get the same splits.",
      style = Style.METHODS)
  String method = Methods.DEFAULT;

  @Parameter(
      label = "Save report in",
      description = "The folder for report.html, metrics.json, the CSV files and the splits.",
      style = Style.SAVE + "," + Style.FOLDER + "," + Style.SHOWN)
  private @Nullable File report;

  @Parameter(
      label = "Finished map",
      description =
          "Scores this map of class numbers, from any tool, against the labels. Nothing is trained.",
      required = false,
      style = Style.GROUP + "Finished map")
  private File[] map = {};

  @Parameter(required = false, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> mapImage;

  @Override
  protected String helpPage() {
    return "evaluation.md";
  }

  @Override
  protected void run(Session session) {
    refuseTogether(
        session,
        "map",
        "method",
        "split",
        "train-fraction",
        "train-per-class",
        "runs",
        "buffer",
        "block-size",
        "test-labels");
    if (map.length > 0 || session.hasImage("map")) {
      scoreMaps(session);
    } else {
      compareMethods(session);
    }
  }

  private void compareMethods(Session session) {
    SplitChoice choice = choice(session);
    List<SeriesCubes> scans = scans(session);
    Map<Raster, Labels> test = testLabels(session, scans);
    Threshold.Labelled labelled =
        labelled(session, scans, plane -> test.containsKey(plane.raster()));
    List<Recipe> recipes =
        session.recipes().stream().map(recipe -> recipe.with(labelled.preprocessing())).toList();
    List<Scene> scenes = labelled.scenes();
    List<Labels> apart = ofScenes(scenes, test);
    EvaluationOutput output = new EvaluationOutput(session, report);
    RunMessages messages = new RunMessages(session.task());
    Task task = messages.task();
    List<Scene> admitted = recipes.get(0).admit(scenes, task);
    ClassSpectra spectra = new ClassSpectra();
    List<Scene> usable = new ArrayList<>();
    List<Split> fixed = new ArrayList<>();
    for (int i = 0; i < scenes.size(); i++) {
      Cube seen = admitted.get(i).cube();
      Labels known = spectra.add(seen, scenes.get(i).labels(), task);
      usable.add(scenes.get(i).withLabels(known));
      if (!apart.isEmpty()) {
        fixed.add(Split.of(known, spectra.add(seen, apart.get(i), task), task));
      }
    }
    fixed.addAll(savedSplits(session, usable));
    List<Protocol> protocols =
        fixed.isEmpty()
            ? choice.drawn(usable, session, task)
            : List.of(choice.fixed(fixed, session));
    output.writeSplits(protocols, scenes, task);
    output.publish(Evaluation.of(usable, protocols, recipes, messages), usable, spectra);
  }

  private void scoreMaps(Session session) {
    int count = Math.max(1, map.length);
    if (count > 1) {
      requireOneEach(session, "labels", labels, count);
    }
    List<Scene> maps = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      SeriesCubes opened = finishedMap(session, map.length == 0 ? null : map[i], null);
      List<File> files = count > 1 && labels.length > 0 ? List.of(labels[i]) : List.of(labels);
      for (Scene plane : labelled(session, opened, files)) {
        maps.add(
            plane.withLabels(ClassNumbers.like(opened.cube().metadata().legend(), plane.labels())));
      }
    }
    List<Split> saved = savedSplits(session, maps);
    for (int i = 0; i < saved.size(); i++) {
      maps.set(i, maps.get(i).withLabels(saved.get(i).test()));
    }
    EvaluationOutput output = new EvaluationOutput(session, report);
    output.writeSplits(List.of(), maps, session.task());
    output.publish(MapScoring.of(maps, new RunMessages(session.task())), maps, null);
  }
}
