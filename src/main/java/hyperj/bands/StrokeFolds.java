package hyperj.bands;

import hyperj.cube.Scene;
import hyperj.live.StrokeAccuracy;
import hyperj.model.Samples;
import hyperj.model.Site;
import hyperj.stage.classifier.Folds;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Deals the samples into folds by whole strokes, as {@link StrokeAccuracy} knows them.
 *
 * @param ofSample the fold of each; -1 for one that can never be held out
 * @param cut the indices of the classes that are all but a single stroke, which was cut into parts
 */
record StrokeFolds(int[] ofSample, BitSet cut) {
  static final int COUNT = 5;

  /** Without a stroke that has more of its class than this, too little is left to learn from. */
  private static final double MOST_OF_A_CLASS = 0.9;

  /** A ROI that lies on several planes of one series is one stroke. */
  private record Stroke(List<Path> files, int classIndex, long firstPixel) {}

  /** The scenes have all labels, of which the samples may be a part. */
  static StrokeFolds of(Samples samples, List<Scene> scenes, Task task) {
    int[] sizes = samples.classSizes();
    BitSet cut = new BitSet();
    List<int[]> parts = new ArrayList<>();
    for (List<Integer> stroke : strokes(samples, scenes, task)) {
      int kind = samples.classes()[stroke.get(0)];
      Collection<List<Integer>> pieces =
          stroke.size() > MOST_OF_A_CLASS * sizes[kind]
              ? slices(stroke, samples.sites())
              : List.of(stroke);
      if (pieces.size() > 1) {
        cut.set(kind);
      }
      pieces.forEach(piece -> parts.add(piece.stream().mapToInt(row -> row).toArray()));
    }
    return new StrokeFolds(Folds.dealStrokes(samples, parts, COUNT), cut);
  }

  /** The rows of each. Each spectrum of a library is its own. */
  private static Collection<List<Integer>> strokes(Samples samples, List<Scene> scenes, Task task) {
    List<IntUnaryOperator> firstLabels =
        task.begin("Finding strokes", scenes.size())
            .map(scenes.size(), i -> firstOfStroke(scenes.get(i)));
    Map<Stroke, List<Integer>> strokes = new LinkedHashMap<>();
    for (int row = 0; row < samples.size(); row++) {
      Site site = samples.sites().get(row);
      Scene scene = scenes.get(site.scene());
      int first =
          firstLabels.get(site.scene()).applyAsInt(scene.labels().firstFrom(site.x(), site.y()));
      Stroke stroke =
          new Stroke(scene.cube().files(), samples.classes()[row], scene.labels().pixels()[first]);
      strokes.computeIfAbsent(stroke, unseen -> new ArrayList<>()).add(row);
    }
    return strokes.values();
  }

  private static IntUnaryOperator firstOfStroke(Scene scene) {
    if (!scene.spatial()) {
      return label -> label;
    }
    int[] firsts = StrokeAccuracy.strokeOfEach(scene.labels());
    return label -> firsts[label];
  }

  /** Up to a slice for each fold, across the stroke's longer side. */
  private static Collection<List<Integer>> slices(List<Integer> stroke, List<Site> sites) {
    IntSummaryStatistics xs =
        stroke.stream().mapToInt(row -> sites.get(row).x()).summaryStatistics();
    IntSummaryStatistics ys =
        stroke.stream().mapToInt(row -> sites.get(row).y()).summaryStatistics();
    boolean wide = xs.getMax() - xs.getMin() >= ys.getMax() - ys.getMin();
    IntSummaryStatistics along = wide ? xs : ys;
    Map<Long, List<Integer>> slices = new TreeMap<>();
    for (int row : stroke) {
      int place = (wide ? sites.get(row).x() : sites.get(row).y()) - along.getMin();
      slices
          .computeIfAbsent(
              (long) place * COUNT / (along.getMax() - along.getMin() + 1),
              unseen -> new ArrayList<>())
          .add(row);
    }
    return slices.values();
  }

  /** The samples that are in a fold, or those that are not. */
  int[] rows(int fold, boolean inside) {
    return IntStream.range(0, ofSample.length)
        .filter(row -> (ofSample[row] == fold) == inside)
        .toArray();
  }
}
