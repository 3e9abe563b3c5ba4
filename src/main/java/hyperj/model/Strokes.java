package hyperj.model;

import hyperj.cube.Labels;
import hyperj.cube.Scene;
import hyperj.labels.ConnectedGroups;
import hyperj.math.Ranking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Groups labelled pixels as a person drew them. Pixels of one stroke are nearly alike, so only
 * whole strokes can be held out to tell how a model will do elsewhere.
 *
 * @param ofSample the stroke of each sample, from 0
 */
public record Strokes(int[] ofSample, int count) {
  /**
   * A whole field is halved until no part is larger, so that a class keeps pixels to learn from.
   */
  private static final int MAX_PIXELS = 200;

  /**
   * Of the labels of all scenes, one after the other. A stroke is a connected group of pixels of
   * one class. Each spectrum of a library is its own.
   */
  public static Strokes of(List<Scene> scenes) {
    IntStream.Builder ofSample = IntStream.builder();
    int count = 0;
    for (Scene scene : scenes) {
      Labels labels = scene.labels();
      List<int[]> parts = new ArrayList<>();
      if (scene.spatial()) {
        ConnectedGroups.of(labels).forEach(group -> halve(group, labels, parts));
      } else {
        IntStream.range(0, labels.size()).forEach(label -> parts.add(new int[] {label}));
      }
      int[] strokes = new int[labels.size()];
      for (int[] part : parts) {
        for (int label : part) {
          strokes[label] = count;
        }
        count++;
      }
      Arrays.stream(strokes).forEach(ofSample);
    }
    return new Strokes(ofSample.build().toArray(), count);
  }

  private static void halve(int[] group, Labels labels, List<int[]> parts) {
    if (group.length <= MAX_PIXELS) {
      parts.add(group);
      return;
    }
    IntUnaryOperator along =
        extent(group, labels::x) >= extent(group, labels::y) ? labels::x : labels::y;
    int[] sorted = Ranking.rising(group.length, i -> along.applyAsInt(group[i]));
    Arrays.setAll(sorted, i -> group[sorted[i]]);
    halve(Arrays.copyOf(sorted, sorted.length / 2), labels, parts);
    halve(Arrays.copyOfRange(sorted, sorted.length / 2, sorted.length), labels, parts);
  }

  private static int extent(int[] group, IntUnaryOperator coordinate) {
    IntSummaryStatistics range = Arrays.stream(group).map(coordinate).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** For each stroke that has any of the given samples, their places in {@code rows}. */
  public List<int[]> among(int[] rows) {
    Map<Integer, IntStream.Builder> members = new TreeMap<>();
    for (int i = 0; i < rows.length; i++) {
      members.computeIfAbsent(ofSample[rows[i]], stroke -> IntStream.builder()).add(i);
    }
    return members.values().stream().map(builder -> builder.build().toArray()).toList();
  }
}
