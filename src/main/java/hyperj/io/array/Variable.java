package hyperj.io.array;

import hyperj.cube.Raster;
import hyperj.io.format.Box;
import hyperj.io.format.ChunkedRaster;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A named array of numbers in a file.
 *
 * @param name with its groups or structs before it
 * @param shape in the order in which its users index it: rows first
 * @param dimensions the name of each dimension, or none
 * @param unit of its values, or empty
 * @param storage asked for only if the array is used, since it may be unsupported
 */
public record Variable(
    String name, long[] shape, List<String> dimensions, String unit, Supplier<Storage> storage) {
  public Variable(String name, long[] shape, Supplier<Storage> storage) {
    this(name, shape, List.of(), "", storage);
  }

  /** The last part of the name, in lower case. */
  String shortName() {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('.')) + 1)
        .toLowerCase(Locale.ROOT);
  }

  /** The dimensions that are longer than 1. */
  int[] extended() {
    return IntStream.range(0, shape.length).filter(i -> shape[i] > 1).toArray();
  }

  /** Whether it is a list of exactly so many values. */
  boolean isVector(long length) {
    int[] extended = extended();
    return extended.length == 0
        ? length == 1
        : extended.length == 1 && shape[extended[0]] == length;
  }

  Box size(InputFile file, Axes axes) {
    return Limits.size(
        file.path() + " (" + name + ")",
        Axes.pick(shape, axes.x()),
        Axes.pick(shape, axes.y()),
        Axes.pick(shape, axes.band()),
        storage.get().encoding().bytes());
  }

  Raster raster(InputFile file, Axes axes, Box size) {
    Storage stored = storage.get();
    return new ChunkedRaster(file, stored.layout(size, axes), stored.index(axes));
  }

  /** All values of a short vector. */
  double[] values(InputFile file) {
    int[] extended = extended();
    Axes axes = new Axes(-1, -1, extended.length == 0 ? -1 : extended[0]);
    return raster(file, axes, new Box(1, 1, Math.toIntExact(Axes.pick(shape, axes.band()))))
        .spectrum(0, 0);
  }

  String describe() {
    return name
        + Arrays.stream(shape)
            .mapToObj(Long::toString)
            .collect(Collectors.joining(" x ", " (", ")"));
  }
}
