package hyperj.command.input;

import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.cube.Labels;
import hyperj.cube.Raster;
import hyperj.cube.Scene;
import hyperj.cube.SeriesCubes;
import hyperj.evaluation.Share;
import hyperj.evaluation.SplitKind;
import hyperj.labels.ClassNumbers;
import hyperj.method.Methods;
import hyperj.task.BadInputException;
import java.io.File;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The inputs that say which labels train and which test. */
public abstract class SplittingOperation extends TrainingOperation {
  private static final String BOTH = "both";
  private static final String SPLITTING = Style.GROUP + "Split";

  @Parameter(
      label = "Split",
      description =
          "How the labels are divided into some to train on and some to test on: as single pixels at random, or as whole regions, square blocks or images. both does random and blocks.",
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
          "How often to divide the labels, train and test; by default "
              + SplitChoice.DEFAULT_RUNS
              + ", or 1 with test labels or a split file.",
      required = false,
      min = "1",
      max = "1000",
      style = SPLITTING)
  private @Nullable Integer runs;

  @Parameter(
      label = "Buffer",
      description =
          "Tests only on pixels that lie at least this many pixels from all training pixels; by default 2 to 6 for blocks, else 0.",
      required = false,
      min = "0",
      max = "1000000",
      style = SPLITTING)
  private @Nullable Integer buffer;

  @Parameter(
      label = "Block size",
      description =
          "The side of the square blocks in pixels; by default a tenth of the side of the labelled area.",
      required = false,
      min = "1",
      style = SPLITTING)
  private @Nullable Integer blockSize;

  @Parameter(
      label = "Test labels",
      description = "Separate labels to test on. The other labels are then used only for training.",
      required = false,
      style = SPLITTING)
  private File[] testLabels = {};

  @Parameter(required = false, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> testLabelsImage;

  /** Refuses inputs that contradict each other. */
  protected final SplitChoice choice(Session session) {
    refuseTogether(session, "test-labels", "split", "split-file", "block-size");
    refuseTogether(session, "split-file", "split", "block-size");
    refuseTogether(session, "train-fraction", "train-per-class");
    Share count = trainPerClass == null ? null : new Share.PerClass(trainPerClass);
    return new SplitChoice(
        split.equals(BOTH) ? null : SplitKind.valueOf(split.toUpperCase(Locale.ROOT)),
        trainFraction == null ? count : new Share.Fraction(trainFraction),
        runs,
        blockSize,
        buffer,
        seed);
  }

  protected static void refuseTogether(Session session, String key, String... others) {
    for (String other : others) {
      if (isChosen(session, key) && isChosen(session, other)) {
        throw BadInputException.of(
            "%s and %s do not go together. Leave out one of them.",
            session.spell(key), session.spell(other));
      }
    }
  }

  /** A dialog gives the split and the method even where they are left as they were. */
  private static boolean isChosen(Session session, String key) {
    return session.hasImage(key)
        || session.arguments().get(key).stream()
            .anyMatch(value -> !value.equals(BOTH) && !value.equals(Methods.DEFAULT));
  }

  /** The labels to test on, by the raster of each plane that has any. */
  protected final Map<Raster, Labels> testLabels(Session session, List<SeriesCubes> scans) {
    requireOneEach(session, "test-labels", testLabels, scans.size());
    Map<Raster, Labels> found = new HashMap<>();
    for (int i = 0; i < scans.size() && isChosen(session, "test-labels"); i++) {
      SeriesCubes series = scans.get(i);
      List<Labels> planes =
          session.labels(
              testLabels.length == 0 ? null : testLabels[i], "test-labels", series, labelField);
      for (int plane = 0; plane < planes.size(); plane++) {
        if (planes.size() == 1 || planes.get(plane).size() > 0) {
          found.put(series.cubes().get(plane).raster(), planes.get(plane));
        }
      }
    }
    if (found.isEmpty() && isChosen(session, "test-labels")) {
      throw BadInputException.of(
          "%s labels no pixel. Give labels to test on.", session.spell("test-labels"));
    }
    return found;
  }

  /** The test labels of each scene, numbered like its training labels; none if there are none. */
  protected static List<Labels> ofScenes(List<Scene> scenes, Map<Raster, Labels> test) {
    Stream<Labels> apart =
        scenes.stream()
            .map(scene -> test.getOrDefault(scene.cube().raster(), Labels.none(scene.cube())));
    List<Labels> all = Stream.concat(scenes.stream().map(Scene::labels), apart).toList();
    return test.isEmpty() ? List.of() : ClassNumbers.unify(all).subList(scenes.size(), all.size());
  }
}
