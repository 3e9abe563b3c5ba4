package hyperj.workbench.preview;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Region;
import hyperj.live.LiveClassifier;
import hyperj.live.LiveFit;
import hyperj.live.PatchClassifier;
import hyperj.live.StrokeAccuracy;
import hyperj.method.Recipe;
import hyperj.model.Prediction;
import hyperj.task.Progress;
import hyperj.task.Task;
import hyperj.workbench.images.ImageSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The live preview's work in the background. It remembers how far it has come, so that it can be
 * cancelled at any time and a run with the same labels, as for another image, repeats nothing.
 */
final class LiveMapper {
  private static final long POLL_NANOS = 20_000_000L;

  /** The accuracy waits no longer than this for the rest of the map. */
  private static final long MAP_FIRST_NANOS = 1_000_000_000L;

  /** If no more pixels are in sight, they are all mapped before any other work. */
  private static final int SCREENFUL = 1 << 20;

  /** Fitting the features goes on whatever stroke comes, since that needs them too. */
  private final Task preparing = Task.silent();

  private final Supplier<ViewFocus> focus;
  private @Nullable Prepared prepared;
  private @Nullable Fitted fitted;

  /**
   * What to map.
   *
   * @param labels of each scene of the images
   * @param scene the one to map, or -1
   * @param paused the {@link System#nanoTime} from which the user counts as pausing
   */
  record Request(ImageSet images, Recipe recipe, List<Labels> labels, int scene, long paused) {}

  /** Where results go, from the background. */
  interface Sink {
    void tooFewLabels();

    void paint(Consumer<MapLayer> change);

    void fitted(double detail);

    void tested(StrokeAccuracy accuracy);
  }

  private record Prepared(
      ImageSet images, Recipe recipe, List<Cube> typical, LiveClassifier classifier) {}

  private record Fitted(
      List<Labels> labels, LiveFit fit, boolean searched, @Nullable StrokeAccuracy accuracy) {}

  LiveMapper(Supplier<ViewFocus> focus) {
    this.focus = focus;
  }

  /** Keeps the features that it has, unless the images or the recipe have changed. */
  LiveClassifier classifier(Request request) {
    Recipe recipe = request.recipe.with(Map.of("detail", "auto"));
    if (prepared == null
        || !prepared.images.equals(request.images)
        || !prepared.recipe.sameAs(recipe)) {
      prepared = null;
      fitted = null;
      List<Cube> typical = typical(request);
      prepared =
          new Prepared(
              request.images,
              recipe,
              typical,
              new LiveClassifier(
                  request.images.cubes(), typical, recipe, MapPreview.SEED, preparing));
    }
    return prepared.classifier;
  }

  /** Training fits the features to the planes with labels. So does this, where that is quick. */
  private static List<Cube> typical(Request request) {
    List<Cube> labelled =
        IntStream.range(0, request.labels.size())
            .filter(scene -> request.labels.get(scene).size() > 0)
            .mapToObj(request.images.cubes()::get)
            .toList();
    return !labelled.isEmpty() && LiveClassifier.isExactOn(labelled)
        ? labelled
        : request.images.typical();
  }

  /** Maps at once with the last choice of the model, and after a pause with a new one. */
  void run(Request request, Sink sink, Task task) {
    LiveClassifier classifier = classifier(request);
    List<Labels> labels = request.labels;
    OptionalDouble detail = request.recipe.detail();
    Fitted now = fitted;
    if (now == null || !now.labels.equals(labels)) {
      Optional<LiveFit> quick = classifier.refit(labels, detail, task);
      if (quick.isEmpty()) {
        sink.tooFewLabels();
        return;
      }
      now = keep(new Fitted(labels, quick.get(), false, null));
    }
    LiveFit detailed = classifier.at(detail, now.fit, task);
    if (!detailed.equals(now.fit)) {
      now = keep(new Fitted(labels, detailed, now.searched, null));
    }
    if (!now.searched) {
      new Pass(classifier.patches(), now.fit, request, sink, task).goOnUntil(request.paused);
      task.note("This is a quick preview. It is refined when you pause.");
      waitUntil(request.paused, task);
      task.note("");
      prepared = prepared != null && prepared.typical.equals(typical(request)) ? prepared : null;
      classifier = classifier(request);
      now =
          keep(
              new Fitted(
                  labels, classifier.search(labels, detail, task).orElseThrow(), true, null));
    }
    sink.fitted(now.fit.detail());
    Pass pass = new Pass(classifier.patches(), now.fit, request, sink, task);
    pass.goOnUntil(System.nanoTime() + MAP_FIRST_NANOS);
    StrokeAccuracy accuracy =
        now.accuracy == null ? classifier.accuracy(now.fit, labels, task) : now.accuracy;
    fitted = new Fitted(labels, now.fit, true, accuracy);
    sink.tested(accuracy);
    pass.goOnUntil(System.nanoTime() + Long.MAX_VALUE / 2);
  }

  private Fitted keep(Fitted newer) {
    fitted = newer;
    return newer;
  }

  static void waitUntil(long paused, Task task) {
    task.begin("Waiting for a pause", 1);
    while (System.nanoTime() - paused < 0) {
      task.checkCancelled();
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  /**
   * One map: a draft of what is in sight if that is large, then that in full, and then the rest.
   */
  private final class Pass {
    private final PatchClassifier patches;
    private final LiveFit fit;
    private final Request request;
    private final Sink sink;
    private final Task task;
    private final List<Region> left = new ArrayList<>();
    private int done;

    Pass(PatchClassifier patches, LiveFit fit, Request request, Sink sink, Task task) {
      this.patches = patches;
      this.fit = fit;
      this.request = request;
      this.sink = sink;
      this.task = task;
      if (request.scene >= 0) {
        left.addAll(patches.patches(request.scene));
        mapInSight(focus.get().visible());
      }
    }

    private void mapInSight(Region visible) {
      patches
          .draft(fit, request.scene, visible, task)
          .ifPresent(coarse -> sink.paint(map -> map.set(coarse, fit.legend())));
      if (visible.pixels() <= SCREENFUL) {
        List<Region> inSight =
            left.stream()
                .filter(patch -> patch.intersect(visible).pixels() > 0)
                .sorted(focus.get().mostUrgentFirst())
                .toList();
        Progress progress = task.begin("Classifying", inSight.size());
        for (Region patch : inSight) {
          map(patch, visible);
          progress.advance(1);
        }
      }
    }

    void goOnUntil(long deadline) {
      Progress progress = task.begin("Classifying", left.size());
      while (!left.isEmpty() && System.nanoTime() - deadline < 0) {
        Region all = request.images.cubes().get(request.scene).bounds();
        map(Collections.min(left, focus.get().mostUrgentFirst()), all);
        progress.advance(1);
      }
    }

    private void map(Region patch, Region window) {
      Prediction tile = patches.classify(fit, request.scene, patch, window, done++, task);
      sink.paint(map -> map.set(tile, fit.legend()));
      left.remove(tile.region());
    }
  }

  void close() {
    preparing.cancel();
  }
}
