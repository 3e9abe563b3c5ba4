package hyperj.workbench;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.live.SuggestedPlace;
import hyperj.math.Shuffle;
import hyperj.method.Clusters;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.workbench.jobs.BackgroundJobs;
import hyperj.workbench.jobs.JobQueue;
import hyperj.workbench.jobs.WorkbenchObserver;
import hyperj.workbench.labelling.ClassPlane;
import hyperj.workbench.labelling.LabelSheet;
import hyperj.workbench.preview.MapPreview;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Help with labelling: clusters to start from, and the places where to label next. */
public final class LabellingHints {
  /** How many places are suggested at a time. */
  public static final int PLACES = 5;

  /** Of a larger cluster, a random choice is labelled: more would only make training slow. */
  private static final int MOST_OF_CLUSTER = 10_000;

  private final Cube cube;
  private final LabelSheet sheet;
  private final MapPreview preview;
  private final BackgroundJobs jobs;
  private final JobQueue queue;
  private @Nullable ClassPlane clusters;
  private List<SuggestedPlace> places = List.of();
  private int current;

  LabellingHints(Cube cube, LabelSheet sheet, MapPreview preview, BackgroundJobs jobs) {
    this.cube = cube;
    this.sheet = sheet;
    this.preview = preview;
    this.jobs = jobs;
    queue = jobs.shownQueue();
  }

  /** The cluster of each pixel, once they have been found. */
  public Optional<ClassPlane> clusters() {
    return Optional.ofNullable(clusters);
  }

  /** Finds the clusters that the {@code cluster} command does. */
  public void cluster(int count) {
    queue.cancel();
    Preprocessing preprocessing = preview.recipe().preprocessing();
    queue.add(
        "Clustering",
        task -> {
          ClassPlane found = new ClassPlane(cube.width(), cube.height());
          Clusters.of(List.of(Scene.unlabelled(cube)), preprocessing, count, MapPreview.SEED, task)
              .classify(cube, task, tile -> found.set(tile.region(), tile.numbers()));
          return found;
        },
        found -> {
          clusters = found;
          jobs.changed(WorkbenchObserver.Aspect.LAYERS);
          jobs.say("Click a cluster to give it the chosen class.");
        });
  }

  /** Labels the cluster at a pixel with the chosen class. Painted labels of other clusters stay. */
  public void labelCluster(int x, int y) {
    ClassPlane all = clusters;
    if (all == null || all.get(x, y) == 0) {
      return;
    }
    int number = sheet.chosen().number();
    RandomGenerator random = new SplittableRandom(MapPreview.SEED);
    preview.attendTo(x, y);
    queue.add(
        "Labelling a cluster",
        task -> Shuffle.among(all.pixelsOf(all.get(x, y)), MOST_OF_CLUSTER, random),
        pixels -> {
          sheet.paint(pixels, number);
          sheet.commit();
        });
  }

  /** The suggested places, the most helpful first. */
  public List<SuggestedPlace> places() {
    return places;
  }

  /** The one to look at. */
  public Optional<SuggestedPlace> place() {
    return places.isEmpty() ? Optional.empty() : Optional.of(places.get(current));
  }

  /**
   * Goes on to the next place. After the last one it looks for new ones, with the labels by then.
   */
  public void next() {
    if (current + 1 < places.size()) {
      goTo(places, current + 1);
      return;
    }
    Labels labels = sheet.labels();
    preview.borrow(
        "Looking for uncertain places",
        (classifier, task) -> classifier.suggest(labels, PLACES, task),
        found -> {
          goTo(found, 0);
          if (found.isEmpty()) {
            jobs.say("Every pixel with data has a label already.");
          }
        });
  }

  public void previous() {
    goTo(places, Math.max(0, current - 1));
  }

  /** Forgets the places. */
  public void dismiss() {
    goTo(List.of(), 0);
  }

  private void goTo(List<SuggestedPlace> all, int index) {
    places = all;
    current = index;
    jobs.changed(WorkbenchObserver.Aspect.LAYERS);
    jobs.changed(WorkbenchObserver.Aspect.STATUS);
  }
}
