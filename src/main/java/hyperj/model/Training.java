package hyperj.model;

import hyperj.cube.Legend;
import hyperj.cube.Scene;
import hyperj.math.Matrix;
import hyperj.model.input.ModelInput;
import hyperj.task.BadInputException;
import hyperj.task.Lazy;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;

/**
 * The training scenes as seen through the stages fitted so far. A method is a recipe over it:
 *
 * <pre>{@code
 * training.then(Scale.standard()).then(Projection.pca(20)).then(Svm.tuned(options))
 * }</pre>
 *
 * <p>It is immutable, and computes only what a step asks for. It holds training labels alone.
 */
public final class Training {
  /** What all links of one training share. */
  private record Source(
      List<Scene> scenes, LabelledPixels labelled, List<Site> pool, long seed, Task task) {}

  private final Source source;
  private final Chain chain;
  private final Supplier<Matrix> labelled;
  private final Supplier<Matrix> unlabelled;

  private Training(
      Source source, Chain chain, Supplier<Matrix> labelled, Supplier<Matrix> unlabelled) {
    this.source = source;
    this.chain = chain;
    this.labelled = new Lazy<>(labelled);
    this.unlabelled = new Lazy<>(unlabelled);
  }

  /** Starts from the spectra as they are, NaN included. All scenes must have the same bands. */
  public static Training of(List<Scene> scenes, long seed, Task task) {
    PixelPool pool = PixelPool.draw(scenes, seed, task);
    if (pool.sites().isEmpty()) {
      throw ModelInput.noData(scenes.get(0).cube());
    }
    LabelledPixels pixels = LabelledPixels.read(scenes, task);
    Source source = new Source(List.copyOf(scenes), pixels, pool.sites(), seed, task);
    return new Training(source, Chain.of(), pixels.samples()::features, pool::spectra);
  }

  /** Fits the next stage. */
  public Training then(Step step) {
    task().checkCancelled();
    return then(step.fit(this));
  }

  /** Adds a stage that is fitted already, or needs no fitting. */
  public Training then(Stage stage) {
    if (stage instanceof Chain several) {
      Training result = this;
      for (Stage part : several.stages()) {
        result = result.then(part);
      }
      return result;
    }
    Chain longer = chain.then(stage);
    Source shared = source;
    if (stage instanceof PixelStage pixelwise) {
      return new Training(
          shared,
          longer,
          () -> pixelwise.apply(labelled.get(), task()),
          () -> pixelwise.apply(unlabelled.get(), task()));
    }
    requireNeighbours(stage.reach());
    List<Site> sites = shared.labelled().samples().sites();
    return new Training(
        shared,
        longer,
        () -> gather(shared, longer, sites, 1),
        () -> gather(shared, longer, shared.pool(), 1));
  }

  /** Puts side by side the outputs of trainings that each continue this one, or are this one. */
  public Training join(Training... branches) {
    List<Training> all = List.of(branches);
    Stage joined = new Branches(all.stream().<Stage>map(branch -> branch.since(this)).toList());
    return new Training(
        source,
        chain.then(joined),
        () -> Matrix.beside(all.stream().map(branch -> branch.labelled.get()).toList()),
        () -> Matrix.beside(all.stream().map(branch -> branch.unlabelled.get()).toList()));
  }

  /** All stages so far. */
  public Chain chain() {
    return chain;
  }

  /** The stages that were added to {@code earlier}. */
  public Chain since(Training earlier) {
    return new Chain(chain.stages().subList(earlier.chain.stages().size(), chain.stages().size()));
  }

  /** The labelled pixels that have data. They are shared, so a step must not change them. */
  public Samples labelled() {
    return source.labelled().samples().withFeatures(labelled.get());
  }

  /** The spectra of those pixels before any stage, NaN included. */
  public Matrix labelledSpectra() {
    return source.labelled().samples().features();
  }

  /** The stroke that each row of {@link #labelled} lies in. */
  public Strokes strokes() {
    return source.labelled().strokes().get();
  }

  /** The odd-sized window around each labelled pixel, ordered by y, x, then channel. */
  public Samples labelledWindows(int size) {
    return windows(source.labelled().samples(), size);
  }

  /** The same for some rows of {@link #labelled}. */
  public Samples labelledWindows(int size, int[] rows) {
    return windows(source.labelled().samples().select(rows), size);
  }

  private Samples windows(Samples samples, int size) {
    requireNeighbours(size / 2);
    return samples.withFeatures(gather(source, chain, samples.sites(), size));
  }

  /**
   * Pixels with data from the whole of the cubes, labelled or not, in a random order: all of a
   * small cube, and up to about 50,000 of a large one.
   */
  public Matrix unlabelled() {
    return unlabelled.get();
  }

  /** The windows around the first {@code count} of the {@link #unlabelled} pixels, or all. */
  public Matrix unlabelledWindows(int size, int count) {
    requireNeighbours(size / 2);
    return gather(
        source, chain, source.pool().subList(0, Math.min(count, source.pool().size())), size);
  }

  /** Where the {@link #unlabelled} pixels lie. */
  public List<Site> unlabelledSites() {
    return source.pool();
  }

  /** The current values at any pixels; a row is NaN where the cube has no data. */
  public Matrix at(List<Site> sites) {
    PixelGatherer gatherer = PixelGatherer.read(scenes(), chain.head(), sites, 1, task());
    Matrix values = chain.applyTail(gatherer.values(), task());
    for (int row = 0; row < values.rows(); row++) {
      if (!gatherer.hasData(row)) {
        Arrays.fill(values.data(), row * values.columns(), (row + 1) * values.columns(), Float.NaN);
      }
    }
    return values;
  }

  private static Matrix gather(Source source, Chain chain, List<Site> sites, int window) {
    return PixelGatherer.read(source.scenes(), chain, sites, window, source.task()).values();
  }

  /** The length of each pixel's vector now. */
  public int channels() {
    return chain.channels(scenes().get(0).cube().bands());
  }

  /** The classes that have labelled pixels with data. */
  public Legend legend() {
    return source.labelled().legend();
  }

  /** The admitted cubes, with their training labels. */
  public List<Scene> scenes() {
    return source.scenes();
  }

  /** Whether stages that look at neighbours can be fitted. */
  public boolean hasNeighbours() {
    return scenes().stream().allMatch(Scene::spatial);
  }

  /** Refuses scenes of single spectra, unless the reach is 0. */
  public void requireNeighbours(int reach) {
    if (reach > 0) {
      requireNeighbours("this method", "Choose a method that does not, such as svm or sam");
    }
  }

  /** Refuses scenes of single spectra, saying what needs neighbours and how to do without. */
  public void requireNeighbours(String user, String advice) {
    for (Scene scene : scenes()) {
      if (!scene.spatial()) {
        throw BadInputException.of(
            "%s holds single spectra, but %s looks at each pixel's neighbours. %s, or label pixels of a cube.",
            scene.labels().name(), user, advice);
      }
    }
  }

  /** A new generator, which depends only on the user's seed and on the place in the recipe. */
  public RandomGenerator random() {
    return new SplittableRandom(
        new SplittableRandom(source.seed()).nextLong() + chain.stages().size());
  }

  /** For progress, threads and cancelling. */
  public Task task() {
    return source.task();
  }
}
