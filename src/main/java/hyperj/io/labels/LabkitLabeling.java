package hyperj.io.labels;

import hyperj.cube.Cube;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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

  Features features(String name, Cube cube, Task task) {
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
    features.requireDrawnOn(size[0], size[1], cube);
    int[] planeAxes = planeAxes(size, cube);
    Set<List<Integer>> planes = new HashSet<>();
    labels.forEach(
        (label, pixels) -> {
          task.checkCancelled();
          DoubleStream.Builder points = DoubleStream.builder();
          for (int[] pixel : Objects.requireNonNullElse(pixels, new int[0][])) {
            if (pixel == null || pixel.length != min.length) {
              throw malformed(name, "a pixel of '" + label + "' lacks a coordinate");
            }
            planes.add(Arrays.stream(planeAxes).mapToObj(i -> pixel[i] - min[i]).toList());
            points.add((double) pixel[0] - min[0]).add((double) pixel[1] - min[1]);
          }
          features.add(Geometry.Kind.POINTS, List.of(points.build().toArray()));
          String colour = colors == null ? null : colors.get(label);
          features.endFeature(
              Map.of("label", label, "color", Objects.requireNonNullElse(colour, "")));
        });
    requireOnePlane(name, planes, task);
    return features.inPixels();
  }

  /**
   * The axes of slices and frames. Labkit takes bands that ImageJ shows as slices for depth, so the
   * first axis of their number is not among these: a pixel has one class in all bands.
   */
  private static int[] planeAxes(int[] size, Cube cube) {
    int bands =
        IntStream.range(2, size.length).filter(i -> size[i] == cube.bands()).findFirst().orElse(-1);
    return IntStream.range(2, size.length).filter(i -> i != bands && size[i] > 1).toArray();
  }

  private static void requireOnePlane(String name, Set<List<Integer>> planes, Task task) {
    if (planes.size() > 1) {
      throw BadInputException.of(
          "%s has labels on %,d slices or frames, but a cube is one. Keep the labels of the cube's own.",
          name, planes.size());
    }
    if (planes.stream().anyMatch(plane -> !plane.isEmpty())) {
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
