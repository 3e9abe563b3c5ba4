package hyperj.live;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.math.Matrix;
import hyperj.method.Recipe;
import hyperj.model.Chain;
import hyperj.model.IncrementalFit;
import hyperj.model.Model;
import hyperj.model.PixelRun;
import hyperj.model.PixelStage;
import hyperj.model.Prediction;
import hyperj.model.Site;
import hyperj.model.Strokes;
import hyperj.model.Tile;
import hyperj.model.Training;
import hyperj.task.BadInputException;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A recipe on one cube, for labels that keep changing. It is the way of {@link Model#classify} with
 * a cache of features in the middle, and a model search that runs only when asked for. Memory is
 * bounded whatever the size of the cube. For one thread at a time.
 */
public final class LiveClassifier {
  private final Cube cube;
  private final long seed;
  private final IncrementalFit method;
  private final FeatureCache cache;
  private final LabelledFeatures labelled;

  /**
   * A classifier of the features.
   *
   * @param examples the features of the pixels that it was fitted to
   */
  public record Fit(Legend legend, Chain stages, Matrix examples) {
    Matrix probabilities(Matrix features, Task task) {
      Matrix values = features;
      for (PixelStage stage : stages.tail()) {
        values = stage.apply(values, task);
      }
      return values;
    }
  }

  /**
   * Fits the preprocessing and the features, which takes a second or two.
   *
   * @param recipe one that is {@link Recipe#incremental}
   */
  public LiveClassifier(Cube cube, Recipe recipe, long seed, Task task) {
    this.seed = seed;
    Training spectra =
        recipe.preprocessing().fit(List.of(Scene.unlabelled(cube)), seed, task).spectra();
    this.cube = spectra.scenes().get(0).cube();
    Training sample = FeatureCache.isSmall(this.cube) ? spectra : CubeMosaic.of(spectra, seed);
    method = recipe.incremental().orElseThrow().apply(sample);
    cache = new FeatureCache(this.cube, method.features());
    labelled = new LabelledFeatures(cache);
    if (cache.patches().size() == 1) {
      cache.tiles(cube.bounds(), true, task);
    }
  }

  /** With the last search's choice. Empty unless two classes have pixels with data. */
  public Optional<Fit> refit(Labels labels, Task task) {
    return withTwoClasses(labels, task).map(chosen -> fit(chosen, task));
  }

  /** As {@link #refit}, after the model search that training does. */
  public Optional<Fit> search(Labels labels, Task task) {
    return withTwoClasses(labels, task)
        .map(
            chosen -> {
              method.search(chosen.samples(), strokes(labels, chosen.labels()), task);
              return fit(chosen, task);
            });
  }

  private Optional<LabelledFeatures.Chosen> withTwoClasses(Labels labels, Task task) {
    return Optional.of(labelled.choose(labels, task))
        .filter(chosen -> chosen.labels().legend().size() > 1);
  }

  private Fit fit(LabelledFeatures.Chosen chosen, Task task) {
    Chain stages = method.fit(chosen.samples(), method.chosenDetail(), task);
    Chain perPixel =
        new Chain(stages.stages().stream().takeWhile(PixelStage.class::isInstance).toList());
    return new Fit(chosen.labels().legend(), perPixel, chosen.samples().features());
  }

  /** Thinning tears strokes apart, so they are found among all labels. */
  private Strokes strokes(Labels all, Labels chosen) {
    int[] ofAll = Strokes.of(List.of(new Scene(cube, all))).ofSample();
    Map<Integer, Integer> renumbered = new HashMap<>();
    int[] ofChosen = new int[chosen.size()];
    for (int i = 0; i < ofChosen.length; i++) {
      int stroke = ofAll[all.firstFrom(chosen.x(i), chosen.y(i))];
      ofChosen[i] = renumbered.computeIfAbsent(stroke, unseen -> renumbered.size());
    }
    return new Strokes(ofChosen, renumbered.size());
  }

  /**
   * Classifies patch by patch, each time the most urgent one, until all are done or {@code goOn}
   * says no. The sink is called from many threads.
   */
  public void classify(
      Fit fit,
      Supplier<Comparator<Region>> urgency,
      BooleanSupplier goOn,
      Task task,
      Consumer<Prediction> sink) {
    List<Region> left = new ArrayList<>(cache.patches());
    Progress progress = task.begin("Classifying", left.size());
    try (PixelRun run = new PixelRun(fit.stages(), task)) {
      do {
        Region patch = Collections.min(left, urgency.get());
        // Keeping every patch in turn would leave none of the first ones for the next stroke.
        List<Tile> tiles =
            cache.tiles(patch, cache.patches().size() - left.size() < cache.capacity(), task);
        left.remove(patch);
        task.parallel(
            tiles.size(),
            i -> sink.accept(Prediction.of(run.apply(tiles.get(i)), fit.legend(), 0)));
        progress.advance(1);
      } while (!left.isEmpty() && goOn.getAsBoolean());
    }
  }

  /** Up to {@code count} unlabelled places that are uncertain and unlike each other, best first. */
  public List<SuggestedPlace> suggest(Labels labels, int count, Task task) {
    return suggest(labels, count, site -> true, task);
  }

  /** The same among the pixels that can be labelled, such as those that one can visit. */
  public List<SuggestedPlace> suggest(
      Labels labels, int count, Predicate<Site> allowed, Task task) {
    labels.requireSizeOf(cube);
    Fit fit =
        search(labels, task)
            .orElseThrow(
                () ->
                    BadInputException.of(
                        "Fewer than two classes have labelled pixels with data in %s. Label two first; clusters can be a start.",
                        labels.name()));
    Predicate<Site> unlabelled = site -> labels.numberAt(site.x(), site.y()) == 0;
    CandidatePixels candidates =
        CandidatePixels.draw(
            cache, unlabelled.and(allowed), new SplittableRandom(seed + labels.size()), task);
    return candidates.sites().isEmpty()
        ? List.of()
        : new PlaceChooser(candidates, fit, method::weigh, task).choose(count);
  }
}
