package hyperj.workbench;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Region;
import hyperj.cube.Scene;
import hyperj.live.SuggestedPlace;
import hyperj.method.Clusters;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.workbench.images.ImageList;
import hyperj.workbench.jobs.BackgroundJobs;
import hyperj.workbench.jobs.JobQueue;
import hyperj.workbench.jobs.WorkbenchObserver;
import hyperj.workbench.labelling.ClassPlane;
import hyperj.workbench.labelling.LabelSheet;
import hyperj.workbench.preview.MapPreview;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Help with labelling: clusters to start from, and the places where to label next. */
public final class LabellingHints {
  /** How many places are suggested at a time. */
  public static final int PLACES = 5;

  /** Of a larger cluster, about so many pixels are labelled: more would only make training slow. */
  private static final int MOST_OF_CLUSTER = 10_000;

  /** They come in squares of this side, which can be seen, and be held out as strokes are. */
  private static final int SQUARE = 8;

  private final ImageList images;
  private final LabelSheet sheet;
  private final MapPreview preview;
  private final BackgroundJobs jobs;
  private final JobQueue queue;
  private @Nullable ClassPlane clusters;
  private List<SuggestedPlace> places = List.of();
  private int current;

  LabellingHints(ImageList images, LabelSheet sheet, MapPreview preview, BackgroundJobs jobs) {
    this.images = images;
    this.sheet = sheet;
    this.preview = preview;
    this.jobs = jobs;
    queue = jobs.shownQueue();
  }

  /** The cluster of each pixel, once they have been found. */
  public Optional<ClassPlane> clusters() {
    return Optional.ofNullable(clusters);
  }

  /** Another plane is shown, or the images have changed. */
  void forget() {
    queue.cancel();
    clusters = null;
    places = List.of();
    current = 0;
  }

  /** Finds the clusters that the {@code cluster} command does, in the shown plane. */
  public void cluster(int count) {
    queue.cancel();
    if (images.scene() < 0) {
      return;
    }
    Cube cube = images.set().cubes().get(images.scene());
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
    Region bounds = images.shown().cube().bounds();
    preview.attendTo(x, y);
    queue.add(
        "Labelling a cluster",
        task -> someOf(all.pixelsOf(all.get(x, y)), bounds),
        pixels -> {
          sheet.paint(images.shown(), pixels, number);
          sheet.commit();
        });
  }

  private static int[] someOf(int[] pixels, Region image) {
    double share = (double) MOST_OF_CLUSTER / pixels.length;
    IntUnaryOperator square =
        pixel -> image.indexOf(image.xOf(pixel) / SQUARE, image.yOf(pixel) / SQUARE);
    return Arrays.stream(pixels)
        .filter(pixel -> new SplittableRandom(square.applyAsInt(pixel)).nextDouble() < share)
        .toArray();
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
    List<Labels> labels = sheet.labels(images.set().planes());
    int scene = images.scene();
    if (scene < 0) {
      return;
    }
    preview.withClassifier(
        "Looking for uncertain places",
        (classifier, task) -> classifier.suggest(labels, scene, PLACES, site -> true, task),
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
