package hyperj.io.labels;

import hyperj.cube.SeriesCubes;
import hyperj.cube.StackPosition;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code .labeling} file of Labkit.
 *
 * @param labels the pixels of each label: x, y, and a place on each further axis of the image
 */
record LabkitLabeling(
    @Nullable Interval interval,
    @Nullable Map<String, int @Nullable [] @Nullable []> labels,
    @Nullable Map<String, @Nullable String> colors) {
  /** The first and the last pixel of the image. */
  record Interval(int @Nullable [] min, int @Nullable [] max) {}

  Features features(String name, SeriesCubes series, Task task) {
    int[] min = interval == null ? null : interval.min;
    int[] max = interval == null ? null : interval.max;
    if (labels == null
        || min == null
        || max == null
        || min.length < 2
        || min.length != max.length) {
      throw malformed(name, "it lacks its labels, or the size of its image");
    }
    int[] size = IntStream.range(0, min.length).map(i -> max[i] - min[i] + 1).toArray();
    Features features = new Features(name);
    features.requireDrawnOn(size[0], size[1], series.cube());
    List<PlaneAxis> counting = PlaneAxis.of(series);
    int[] planeAxes = planeAxes(name, size, series);
    Set<StackPosition> planes = new HashSet<>();
    labels.forEach(
        (label, pixels) -> {
          task.checkCancelled();
          Map<StackPosition, DoubleStream.Builder> points = new LinkedHashMap<>();
          for (int[] pixel : Objects.requireNonNullElse(pixels, new int[0][])) {
            if (pixel == null || pixel.length != min.length) {
              throw malformed(name, "a pixel of '" + label + "' lacks a coordinate");
            }
            requireWithin(min, max, planeAxes, pixel, name, label);
            int[] places = Arrays.stream(planeAxes).map(i -> pixel[i] - min[i]).toArray();
            points
                .computeIfAbsent(PlaneAxis.position(counting, places), at -> DoubleStream.builder())
                .add((double) pixel[0] - min[0])
                .add((double) pixel[1] - min[1]);
          }
          planes.addAll(points.keySet());
          points.forEach(
              (at, own) ->
                  features.add(
                      Geometry.Kind.POINTS,
                      List.of(own.build().toArray()),
                      counting.isEmpty() ? StackPosition.NONE : at));
          String colour = colors == null ? null : colors.get(label);
          features.endFeature(
              Map.of("label", label, "color", Objects.requireNonNullElse(colour, "")));
        });
    if (counting.isEmpty()) {
      requireOnePlane(name, planes, task);
    }
    return features.inPixels();
  }

  private static void requireWithin(
      int[] min, int[] max, int[] axes, int[] pixel, String name, String label) {
    if (Arrays.stream(axes).anyMatch(i -> pixel[i] < min[i] || pixel[i] > max[i])) {
      throw malformed(name, "a pixel of '" + label + "' lies outside its image");
    }
  }

  /**
   * The axes of slices and frames. Labkit leaves out channels, but takes bands that ImageJ shows as
   * slices for depth. Their axis is not among these: a pixel has one class in all bands.
   */
  private static int[] planeAxes(String name, int[] size, SeriesCubes series) {
    int[] all = IntStream.range(2, size.length).filter(i -> size[i] > 1).toArray();
    if (arePlanes(all, size, series)) {
      return all;
    }
    int bands =
        IntStream.of(all).filter(i -> size[i] == series.cube().bands()).findFirst().orElse(-1);
    int[] rest = IntStream.of(all).filter(i -> i != bands).toArray();
    if (rest.length > 2
        || (rest.length > 0 && series.cubes().size() > 1 && !arePlanes(rest, size, series))) {
      throw BadInputException.of(
          "%s was drawn on an image of %s, but %s has %d slices and %d frames. Give the labels that were made for this cube.",
          name,
          IntStream.of(size).mapToObj(String::valueOf).collect(Collectors.joining(" x ")),
          series.cube().name(),
          series.planes().slices(),
          series.planes().frames());
    }
    return rest;
  }

  private static boolean arePlanes(int[] axes, int[] size, SeriesCubes series) {
    return PlaneAxis.arePlanes(
        IntStream.of(axes).boxed().toList(), series, (axis, length) -> size[axis] == length);
  }

  private static void requireOnePlane(String name, Set<StackPosition> planes, Task task) {
    if (planes.size() > 1) {
      throw BadInputException.of(
          "%s has labels on %,d slices or frames, but a cube is one. Keep the labels of the cube's own.",
          name, planes.size());
    }
    if (planes.stream().anyMatch(plane -> !plane.equals(StackPosition.NONE))) {
      task.warn(
          "%s was drawn on one of several slices or frames. Check that it is the cube's.", name);
    }
  }

  private static BadInputException malformed(String name, String cause) {
    return BadInputException.of(
        "%s is not a labeling of Labkit: %s. Save it again with Labeling > Save Labeling.",
        name, cause);
  }
}
