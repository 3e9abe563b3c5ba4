package hyperj.live;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.math.Matrix;
import hyperj.method.Auto;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.model.Site;
import hyperj.model.Strokes;
import hyperj.model.Tile;
import hyperj.model.Training;
import hyperj.stage.kernel.LiveBlend;
import hyperj.stage.spectral.FillGaps;
import hyperj.task.BadInputException;
import hyperj.task.Progress;
import hyperj.task.Task;
import hyperj.workbench.preview.ViewFocus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * {@code auto} on one cube, for labels that keep changing: its features are kept, and its model
 * search runs only when asked for. Memory is bounded whatever the size of the cube. For one thread
 * at a time.
 *
 * <pre>{@code
 * LiveClassifier live = new LiveClassifier(cube, seed, task);
 * List<SuggestedPlace> next = live.suggest(labels, 5, task);
 * }</pre>
 */
public final class LiveClassifier {
  private final Cube cube;
  private final long seed;
  private final LiveBlend blend;
  private final FeatureCache store;
  private final LabelledFeatures labelled;

  /**
   * A classifier of the features.
   *
   * @param examples the features of the pixels that it was fitted to
   */
  public record Fit(Legend legend, List<PixelStage> stages, Matrix examples) {
    Matrix probabilities(Matrix features, Task task) {
      Matrix values = features;
      for (PixelStage stage : stages) {
        values = stage.apply(values, task);
      }
      return values;
    }
  }

  /** Fits the features, which takes a second or two. */
  public LiveClassifier(Cube cube, long seed, Task task) {
    this.cube = cube;
    this.seed = seed;
    Cube sample = FeatureCache.isSmall(cube) ? cube : CubeMosaic.of(cube, seed, task);
    Training spectra =
        Training.of(List.of(new Scene(sample, Labels.none(sample))), seed, task)
            .then(FillGaps.fitted());
    Auto auto = new Auto();
    blend = new LiveBlend(spectra, auto.features(spectra, auto.defaults()));
    store = new FeatureCache(cube, blend.features());
    labelled = new LabelledFeatures(store);
    if (store.patches().size() == 1) {
      store.tiles(cube.bounds(), true, task);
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
              blend.search(chosen.samples(), strokes(labels, chosen.labels()), task);
              return fit(chosen, task);
            });
  }

  private Optional<LabelledFeatures.Chosen> withTwoClasses(Labels labels, Task task) {
    return Optional.of(labelled.choose(labels, task))
        .filter(chosen -> chosen.labels().legend().size() > 1);
  }

  private Fit fit(LabelledFeatures.Chosen chosen, Task task) {
    return new Fit(
        chosen.labels().legend(), blend.fit(chosen.samples(), task), chosen.samples().features());
  }

  /** Thinning tears strokes apart, so they are found among all labels. */
  private Strokes strokes(Labels all, Labels chosen) {
    int[] ofAll = Strokes.of(List.of(new Scene(cube, all))).ofSample();
    Map<Integer, Integer> renumbered = new HashMap<>();
    int[] ofChosen = new int[chosen.size()];
    for (int i = 0; i < ofChosen.length; i++) {
      int stroke = ofAll[Arrays.binarySearch(all.pixels(), chosen.pixels()[i])];
      ofChosen[i] = renumbered.computeIfAbsent(stroke, unseen -> renumbered.size());
    }
    return new Strokes(ofChosen, renumbered.size());
  }

  /**
   * Classifies patch by patch, each time the most urgent one, until all are done or {@code goOn}
   * says no. The sink gets class numbers row by row, from many threads.
   */
  public void classify(
      Fit fit,
      Supplier<ViewFocus> attention,
      BooleanSupplier goOn,
      Task task,
      BiConsumer<Region, int[]> sink) {
    List<Region> left = new ArrayList<>(store.patches());
    Progress progress = task.begin("Classifying", left.size());
    try (Operator<Matrix> scores = fit.stages().get(0).prepare(task)) {
      do {
        Region patch = Collections.min(left, attention.get().mostUrgentFirst());
        // Keeping every patch in turn would leave none of the first ones for the next stroke.
        List<Tile> tiles =
            store.tiles(patch, store.patches().size() - left.size() < store.capacity(), task);
        left.remove(patch);
        task.parallel(
            tiles.size(),
            i -> sink.accept(tiles.get(i).region(), numbers(tiles.get(i), scores, fit.legend())));
        progress.advance(1);
      } while (!left.isEmpty() && goOn.getAsBoolean());
    }
  }

  private static int[] numbers(Tile tile, Operator<Matrix> scores, Legend legend) {
    int[] rows = tile.validRows();
    int[] numbers = new int[tile.valid().length];
    if (rows.length > 0) {
      Matrix scored = scores.apply(tile.values().selectRows(rows));
      for (int i = 0; i < rows.length; i++) {
        numbers[rows[i]] = legend.get(scored.argmax(i)).number();
      }
    }
    return numbers;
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
    Predicate<Site> unlabelled =
        site -> Arrays.binarySearch(labels.pixels(), (long) site.y() * cube.width() + site.x()) < 0;
    CandidatePixels candidates =
        CandidatePixels.draw(
            store, unlabelled.and(allowed), new SplittableRandom(seed + labels.size()), task);
    return candidates.sites().isEmpty()
        ? List.of()
        : new PlaceChooser(candidates, fit, blend::weigh, task).choose(count);
  }
}
