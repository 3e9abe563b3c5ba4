package hyperj.live;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Scene;
import hyperj.method.Recipe;
import hyperj.model.IncrementalFit;
import hyperj.model.Model;
import hyperj.model.Samples;
import hyperj.model.Site;
import hyperj.model.Strokes;
import hyperj.model.Training;
import hyperj.model.input.ModelInput;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/**
 * A recipe on some cubes, for labels that keep changing. It is the way of {@link Model#classify}
 * with a cache of features in the middle, and a model search that runs only when asked for. Memory
 * is bounded whatever the size and the number of the cubes. For one thread at a time.
 *
 * <p>Labels come as a list with those of each cube. A <em>scene</em> is a place in that list.
 */
public final class LiveClassifier {
  private final long seed;
  private final IncrementalFit method;
  private final FeatureCache cache;
  private final LabelledFeatures labelled;
  private final PatchClassifier patches;

  /** On one cube. */
  public LiveClassifier(Cube cube, Recipe recipe, long seed, Task task) {
    this(List.of(cube), List.of(cube), recipe, seed, task);
  }

  /**
   * Fits the preprocessing and the features once for all cubes, which takes a second or two.
   *
   * @param typical those of the cubes to fit them to
   * @param recipe one that is {@link Recipe#incremental}
   */
  public LiveClassifier(List<Cube> cubes, List<Cube> typical, Recipe recipe, long seed, Task task) {
    this.seed = seed;
    Preprocessing.Fitted start =
        recipe.preprocessing().fit(typical.stream().map(Scene::unlabelled).toList(), seed, task);
    Training spectra = start.spectra();
    boolean small = FeatureCache.areSmall(spectra.scenes().stream().map(Scene::cube).toList());
    method =
        recipe.incremental().orElseThrow().apply(small ? spectra : CubeMosaic.of(spectra, seed));
    ModelInput input = start.intake();
    Map<Integer, Cube> admitted = new HashMap<>();
    cache =
        new FeatureCache(
            scene -> admitted.computeIfAbsent(scene, i -> input.admit(cubes.get(i), "the preview")),
            method.features(),
            input.bands());
    labelled = new LabelledFeatures(cache);
    patches = new PatchClassifier(cache);
    if (small) {
      cache.tiles(cache.patches(0).get(0), true, task);
    }
  }

  /** Whether features that are fitted to these cubes are exactly those of training on them. */
  public static boolean isExactOn(List<Cube> cubes) {
    return FeatureCache.areSmall(cubes);
  }

  /** What makes maps with a fit. */
  public PatchClassifier patches() {
    return patches;
  }

  /**
   * Quickly, with the last search's choice, and with only some of the labels if they are widely
   * scattered. Empty unless two classes have pixels with data.
   *
   * @param detail empty for the one that the last search chose
   */
  public Optional<LiveFit> refit(List<Labels> labels, OptionalDouble detail, Task task) {
    return withTwoClasses(labels, true, task)
        .map(chosen -> fit(chosen.legend(), chosen.samples(), detail, task));
  }

  /** As {@link #refit}, with all labels and after the model search that training does. */
  public Optional<LiveFit> search(List<Labels> labels, OptionalDouble detail, Task task) {
    return withTwoClasses(labels, false, task)
        .map(
            chosen -> {
              Samples samples = chosen.samples();
              method.search(samples, strokes(labels, samples, this::partsOfStrokes), task);
              return fit(chosen.legend(), samples, detail, task);
            });
  }

  /** The same labels at another detail. That needs neither features nor a search. */
  public LiveFit at(OptionalDouble detail, LiveFit fit, Task task) {
    return detail.orElse(method.chosenDetail()) == fit.detail()
        ? fit
        : fit(fit.legend(), fit.samples(), detail, task);
  }

  /** Of a fit to these labels. */
  public StrokeAccuracy accuracy(LiveFit fit, List<Labels> labels, Task task) {
    return StrokeAccuracy.of(
        fit,
        strokes(labels, fit.samples(), (scene, own) -> StrokeAccuracy.strokeOfEach(own)),
        samples -> fit(fit.legend(), samples, OptionalDouble.of(fit.detail()), task.quiet()),
        task);
  }

  private Optional<LabelledFeatures.Chosen> withTwoClasses(
      List<Labels> labels, boolean hurry, Task task) {
    return Optional.of(labelled.choose(labels, hurry, task))
        .filter(chosen -> chosen.legend().size() > 1);
  }

  private LiveFit fit(Legend legend, Samples samples, OptionalDouble wanted, Task task) {
    double detail = wanted.orElse(method.chosenDetail());
    return LiveFit.of(legend, method.fit(samples, detail, task), samples, detail);
  }

  private int[] partsOfStrokes(int scene, Labels labels) {
    return Strokes.of(List.of(new Scene(cache.cube(scene), labels))).ofSample();
  }

  /** Thinning tears strokes apart, so {@code grouping} finds them among all labels of a scene. */
  private static Strokes strokes(
      List<Labels> all, Samples chosen, BiFunction<Integer, Labels, int[]> grouping) {
    Map<Integer, int[]> ofScenes = new HashMap<>();
    Map<List<Integer>, Integer> renumbered = new HashMap<>();
    int[] ofChosen = new int[chosen.size()];
    for (int i = 0; i < ofChosen.length; i++) {
      Site site = chosen.sites().get(i);
      Labels labels = all.get(site.scene());
      int[] ofAll = ofScenes.computeIfAbsent(site.scene(), scene -> grouping.apply(scene, labels));
      List<Integer> stroke = List.of(site.scene(), ofAll[labels.firstFrom(site.x(), site.y())]);
      ofChosen[i] = renumbered.computeIfAbsent(stroke, unseen -> renumbered.size());
    }
    return new Strokes(ofChosen, renumbered.size());
  }

  /**
   * Up to {@code count} unlabelled places of a scene that are uncertain and unlike each other, best
   * first.
   *
   * @param allowed the pixels that can be labelled, such as those that one can visit
   */
  public List<SuggestedPlace> suggest(
      List<Labels> all, int scene, int count, Predicate<Site> allowed, Task task) {
    Labels labels = all.get(scene);
    labels.requireSizeOf(cache.cube(scene));
    LiveFit fit =
        search(all, OptionalDouble.empty(), task)
            .orElseThrow(
                () ->
                    BadInputException.of(
                        "Fewer than two classes have labelled pixels with data in %s. Label two first; clusters can be a start.",
                        labels.name()));
    Predicate<Site> unlabelled = site -> labels.numberAt(site.x(), site.y()) == 0;
    CandidatePixels candidates =
        CandidatePixels.draw(
            cache,
            scene,
            unlabelled.and(allowed),
            new SplittableRandom(seed + labels.size()),
            task);
    return candidates.sites().isEmpty()
        ? List.of()
        : new PlaceChooser(candidates, fit, method::weigh, task).choose(count);
  }
}
