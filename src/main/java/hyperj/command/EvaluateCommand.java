package hyperj.command;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.evaluation.ClassSpectra;
import hyperj.evaluation.Evaluation;
import hyperj.evaluation.MapScoring;
import hyperj.evaluation.Protocol;
import hyperj.evaluation.Remarks;
import hyperj.evaluation.Share;
import hyperj.evaluation.Split;
import hyperj.evaluation.SplitKind;
import hyperj.evaluation.report.Report;
import hyperj.io.LabelRasters;
import hyperj.io.labels.ClassNumbers;
import hyperj.io.labels.LabelFiles;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.stage.preprocess.Threshold;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
    headless = true)
public final class EvaluateCommand extends TrainingOperation {
  private static final String BOTH = "both";
  private static final String SPLITTING = Style.GROUP + "Split";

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
      label = "Split",
      description =
          "What stays together on one side; both runs the random and the buffered block split.",
      choices = {BOTH, "random", "regions", "blocks", "images"},
      style = SPLITTING)
  private String split = BOTH;

  @Parameter(
      label = "Training fraction",
      description =
          "The share of each class to train on; by default 0.1, or 0.5 of regions or images.",
      required = false,
      style = SPLITTING)
  private @Nullable Double trainFraction;

  @Parameter(
      label = "Training pixels a class",
      description =
          "In place of a fraction: this many pixels of each class, but at most half of it.",
      required = false,
      min = "1",
      style = SPLITTING)
  private @Nullable Integer trainPerClass;

  @Parameter(
      label = "Runs",
      description =
          "How many splits of each kind to draw; by default "
              + SplitChoice.DEFAULT_RUNS
              + ", or 1 of a fixed split.",
      required = false,
      min = "1",
      max = "1000",
      style = SPLITTING)
  private @Nullable Integer runs;

  @Parameter(
      label = "Buffer",
      description =
          "Drops test pixels nearer than this to a training pixel; by default 2 to 6 for blocks, else 0.",
      required = false,
      min = "0",
      max = "1000000",
      style = SPLITTING)
  private @Nullable Integer buffer;

  @Parameter(
      label = "Block size",
      description =
          "The side of a block in pixels; by default a tenth of that of the labelled area.",
      required = false,
      min = "1",
      style = SPLITTING)
  private @Nullable Integer blockSize;

  @Parameter(
      label = "Test labels",
      description = "For a fixed split: the labels to test on, while the other labels train.",
      required = false,
      style = SPLITTING)
  private File[] testLabels = {};

  @Parameter(
      label = "Finished map",
      description =
          "Scores this map of class numbers, from any tool, against the labels. Nothing is trained.",
      required = false,
      style = Style.GROUP + "Finished map")
  private File[] map = {};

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
    refuseTogether(session, "test-labels", "split", "split-file", "block-size");
    refuseTogether(session, "split-file", "split", "block-size");
    refuseTogether(session, "train-fraction", "train-per-class");
    if (map.length > 0) {
      scoreMaps(session);
    } else {
      compareMethods(session);
    }
  }

  private void refuseTogether(Session session, String key, String... others) {
    for (String other : others) {
      if (isChosen(session, key) && isChosen(session, other)) {
        throw BadInputException.of(
            "%s and %s do not go together. Leave out one of them.",
            session.spell(key), session.spell(other));
      }
    }
  }

  private boolean isChosen(Session session, String key) {
    return switch (key) {
      case "split" -> !split.equals(BOTH);
      case "method" -> !method.equals(Methods.DEFAULT);
      default -> session.arguments().has(key);
    };
  }

  private SplitChoice choice() {
    Share count = trainPerClass == null ? null : new Share.PerClass(trainPerClass);
    return new SplitChoice(
        split.equals(BOTH) ? null : SplitKind.valueOf(split.toUpperCase(Locale.ROOT)),
        trainFraction == null ? count : new Share.Fraction(trainFraction),
        runs,
        blockSize,
        buffer,
        seed);
  }

  private void compareMethods(Session session) {
    SplitChoice choice = choice();
    Threshold.Labelled labelled = labelled(session);
    List<Recipe> recipes =
        session.recipes().stream().map(recipe -> recipe.with(labelled.preprocessing())).toList();
    List<Scene> scenes = labelled.scenes();
    List<Labels> apart = testLabels(session, scenes);
    ReportFolder folder =
        report == null ? null : new ReportFolder(report.toPath(), session.outputs());
    Remarks remarks = new Remarks(session.task().withEngine(engine));
    Task task = remarks.task();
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
    if (folder != null) {
      folder.writeSplits(protocols, scenes, task);
    }
    publish(session, Evaluation.of(usable, protocols, recipes, remarks), usable, spectra, folder);
  }

  private List<Labels> testLabels(Session session, List<Scene> scenes) {
    requireOneEach(
        session, "test-labels", testLabels, (int) scenes.stream().filter(Scene::spatial).count());
    List<Labels> all = new ArrayList<>(scenes.stream().map(Scene::labels).toList());
    for (int i = 0; i < scenes.size() && testLabels.length > 0; i++) {
      Cube image = scenes.get(i).cube();
      all.add(
          scenes.get(i).spatial() ? labelsFor(session, image, testLabels[i]) : Labels.none(image));
    }
    return ClassNumbers.unify(all).subList(scenes.size(), all.size());
  }

  private void scoreMaps(Session session) {
    requireOneEach(session, "labels", labels, map.length);
    List<Scene> maps = new ArrayList<>();
    for (int i = 0; i < map.length; i++) {
      Cube opened = session.own(LabelRasters.open(map[i].toPath(), null));
      Labels reference = labelsFor(session, opened, labels.length == 0 ? null : labels[i]);
      maps.add(new Scene(opened, ClassNumbers.like(opened.metadata().legend(), reference)));
    }
    List<Split> saved = savedSplits(session, maps);
    for (int i = 0; i < saved.size(); i++) {
      maps.set(i, maps.get(i).withLabels(saved.get(i).test()));
    }
    ReportFolder folder =
        report == null ? null : new ReportFolder(report.toPath(), session.outputs());
    if (folder != null) {
      folder.writeSplits(List.of(), maps, session.task());
    }
    publish(session, MapScoring.of(maps, new Remarks(session.task())), maps, null, folder);
  }

  private Labels labelsFor(Session session, Cube image, @Nullable File file) {
    return file == null
        ? session.drawnLabels(image)
        : LabelFiles.labels(file.toPath(), image, labelField, session.task());
  }

  private void publish(
      Session session,
      Evaluation evaluation,
      List<Scene> scenes,
      @Nullable ClassSpectra spectra,
      @Nullable ReportFolder folder) {
    MetricTables tables = new MetricTables(evaluation);
    session.show(new Result.Text(tables.text()));
    evaluation.verdict().ifPresent(verdict -> session.show(new Result.Text(verdict)));
    session.show(tables.summary());
    if (folder == null || report == null) {
      return;
    }
    List<Report.Picture> views = Report.Picture.of(scenes, spectra != null, session.task());
    String title =
        scenes.get(0).cube().name()
            + (scenes.size() > 1 ? " and " + (scenes.size() - 1) + " more" : "");
    Replay replay = new Replay(session.arguments(), report.toPath());
    Path page =
        folder.write(
            new Report(
                title,
                evaluation,
                views,
                spectra,
                session.commandLine(),
                session.macroLine(),
                replay::lines));
    session.print("Report: %s", page);
    session.show(new Result.Page(page));
  }
}
