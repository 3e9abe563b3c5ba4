package hyperj.model;

import hyperj.cube.Scene;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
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
   * A stroke is a connected group of pixels of one class. Each spectrum of a library is its own.
   */
  public static Strokes of(Samples samples, List<Scene> scenes) {
    List<Site> sites = samples.sites();
    Map<Site, Integer> unvisited = new HashMap<>();
    for (int row = 0; row < sites.size(); row++) {
      unvisited.put(sites.get(row), row);
    }
    List<List<Integer>> parts = new ArrayList<>();
    for (int row = 0; row < sites.size(); row++) {
      if (unvisited.remove(sites.get(row)) != null) {
        boolean spatial = scenes.get(sites.get(row).scene()).spatial();
        halve(spatial ? flood(row, samples, unvisited) : List.of(row), sites, parts);
      }
    }
    int[] ofSample = new int[sites.size()];
    for (int stroke = 0; stroke < parts.size(); stroke++) {
      for (int row : parts.get(stroke)) {
        ofSample[row] = stroke;
      }
    }
    return new Strokes(ofSample, parts.size());
  }

  private static List<Integer> flood(int start, Samples samples, Map<Site, Integer> unvisited) {
    List<Integer> rows = new ArrayList<>(List.of(start));
    for (int next = 0; next < rows.size(); next++) {
      Site site = samples.sites().get(rows.get(next));
      for (int around = 0; around < 9; around++) {
        Site neighbour =
            new Site(site.scene(), site.x() + around % 3 - 1, site.y() + around / 3 - 1);
        Integer row = unvisited.get(neighbour);
        if (row != null && samples.classes()[row] == samples.classes()[start]) {
          unvisited.remove(neighbour);
          rows.add(row);
        }
      }
    }
    return rows;
  }

  private static void halve(List<Integer> rows, List<Site> sites, List<List<Integer>> parts) {
    if (rows.size() <= MAX_PIXELS) {
      parts.add(rows);
      return;
    }
    ToIntFunction<Integer> x = row -> sites.get(row).x();
    ToIntFunction<Integer> y = row -> sites.get(row).y();
    List<Integer> sorted =
        rows.stream()
            .sorted(Comparator.comparingInt(extent(rows, x) >= extent(rows, y) ? x : y))
            .toList();
    halve(sorted.subList(0, rows.size() / 2), sites, parts);
    halve(sorted.subList(rows.size() / 2, rows.size()), sites, parts);
  }

  private static int extent(List<Integer> rows, ToIntFunction<Integer> coordinate) {
    IntSummaryStatistics range = rows.stream().mapToInt(coordinate).summaryStatistics();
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
