package hyperj.bands;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Scene;
import hyperj.labels.ClassCount;
import hyperj.labels.ClassNumbers;
import hyperj.live.LabelThinning;
import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.model.Samples;
import hyperj.model.Site;
import hyperj.model.Training;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.BadInputException;
import hyperj.task.Progress;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The few bands that tell the classes apart best. Bands are those of the first scene's cube,
 * counted from 0.
 *
 * @param candidates the bands that could be chosen, rising
 * @param chosen the best first
 * @param spectra of each class of the legend, after preprocessing and in the candidates
 */
public record ImportantBands(
    List<Integer> candidates,
    List<Integer> chosen,
    HeldOutAccuracy accuracy,
    Legend legend,
    List<Moments> spectra) {
  /** More would take long, and are hardly a choice. */
  private static final int MAX_COUNT = 256;

  /** More pixels, or more values of them, would take memory and change little. */
  private static final int MAX_PIXELS = 20_000;

  private static final int MAX_VALUES = 3_000_000;

  private static final int NAMES_IN_A_MESSAGE = 5;

  /** Chooses {@code count} bands, or all if there are fewer, and warns of what cannot be tested. */
  public static ImportantBands find(
      List<Scene> scenes, Preprocessing preprocessing, int count, long seed, Task task) {
    ClassCount.require(scenes);
    Preprocessing.Fitted fitted = preprocessing.fit(thinned(scenes, task), seed, task);
    Training training = fitted.spectra();
    Legend legend = training.legend();
    ClassCount.require(scenes, legend);
    int[] usable = usable(training.labelledSpectra());
    int[] kept = fitted.intake().kept();
    List<Integer> candidates = Arrays.stream(usable).mapToObj(i -> kept[i]).toList();
    int size = possible(count, usable.length, scenes.get(0).cube(), task);
    Samples samples = training.labelled();
    if (usable.length < kept.length) {
      task.note(
          "These bands are constant or mostly empty at the labels, and were left out: %s.",
          Wording.bands(Arrays.stream(kept).filter(band -> !candidates.contains(band)).toArray()));
      samples = samples.withFeatures(samples.features().selectColumns(usable));
    }
    StrokeFolds folds = StrokeFolds.of(samples, scenes, task);
    warnOfFewStrokes(folds, samples, legend, task);
    Progress progress = task.begin("Choosing bands", StrokeFolds.COUNT + 1);
    List<Integer> best = BandSearch.best(new ClassScatter(samples), size, task).bands();
    progress.advance(1);
    return new ImportantBands(
        candidates,
        best.stream().map(candidates::get).toList(),
        HeldOutAccuracy.of(samples, folds, size, progress, task),
        legend,
        spectra(samples));
  }

  private static List<Scene> thinned(List<Scene> scenes, Task task) {
    List<Labels> labels = scenes.stream().map(Scene::labels).toList();
    long total = labels.stream().mapToLong(Labels::size).sum();
    int classes = ClassNumbers.union(labels).size();
    int most =
        Math.max(
            Math.min(MAX_PIXELS, MAX_VALUES / scenes.get(0).cube().bands()),
            classes * StrokeFolds.COUNT);
    if (total <= most) {
      return scenes;
    }
    Set<Site> sites = LabelThinning.of(labels, most).keySet();
    task.note(
        "%,d of the %,d labelled pixels are used, as many of each class as of another where it has them.",
        sites.size(), total);
    return IntStream.range(0, scenes.size())
        .mapToObj(
            scene -> {
              Labels all = labels.get(scene);
              return scenes
                  .get(scene)
                  .withLabels(all.where(i -> sites.contains(new Site(scene, all.x(i), all.y(i)))));
            })
        .toList();
  }

  /** A band that is mostly empty is filled from its neighbours, which a choice would leave out. */
  private static int[] usable(Matrix spectra) {
    Moments moments = Moments.of(spectra);
    return Arrays.stream(moments.columnsWith((spectra.rows() + 1) / 2))
        .filter(band -> moments.deviation()[band] > 0)
        .toArray();
  }

  private static int possible(int count, int usable, Cube cube, Task task) {
    if (usable == 0) {
      throw BadInputException.of(
          "No band of %s can tell the classes apart: each is constant or mostly empty at the labels. Check the labels, and the bands that are kept.",
          cube.name());
    }
    if (Math.min(count, usable) > MAX_COUNT) {
      throw BadInputException.of(
          "count is %d, but at most %d bands can be chosen.", count, MAX_COUNT);
    }
    if (count > usable) {
      task.warn(
          "count is %d, but %s has only %d bands to choose from. All are listed.",
          count, cube.name(), usable);
    }
    return Math.min(count, usable);
  }

  private static void warnOfFewStrokes(
      StrokeFolds folds, Samples samples, Legend legend, Task task) {
    BitSet untested = new BitSet();
    Arrays.stream(folds.rows(-1, true)).forEach(row -> untested.set(samples.classes()[row]));
    if (!untested.isEmpty()) {
      task.warn(
          "The accuracy leaves out each class that has a single pixel or spectrum: %s.",
          names(untested, legend));
    }
    if (!folds.cut().isEmpty()) {
      task.warn(
          "The accuracy is probably too high: where a class is all or nearly all one stroke, parts of that stroke had to test each other. Label separate places of %s.",
          names(folds.cut(), legend));
    }
  }

  private static String names(BitSet classes, Legend legend) {
    return Wording.some(
        classes.stream().mapToObj(c -> legend.get(c).name()).toList(), NAMES_IN_A_MESSAGE);
  }

  private static List<Moments> spectra(Samples samples) {
    return IntStream.range(0, samples.classCount())
        .mapToObj(c -> Moments.of(samples.features().selectRows(samples.rowsOf(c))))
        .toList();
  }
}
