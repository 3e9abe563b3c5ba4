package hyperj.io.array;

import hyperj.cube.Raster;
import hyperj.cube.SampleType;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Box;
import hyperj.io.format.Chunk;
import hyperj.io.format.Encoding;
import hyperj.io.format.InputFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A named array of numbers in a file.
 *
 * @param name with its groups or structs before it
 * @param shape in the order in which its users index it: rows first
 * @param dimensions the name of each dimension, or none
 * @param unit of its values, or empty
 * @param wavelengths of its bands, if it has its own
 * @param storage asked for only if the array is used, since it may be unsupported
 */
public record Variable(
    String name,
    long[] shape,
    List<String> dimensions,
    String unit,
    @Nullable Wavelengths wavelengths,
    Supplier<Storage> storage) {
  public Variable(String name, long[] shape, Supplier<Storage> storage) {
    this(name, shape, List.of(), "", null, storage);
  }

  /** A list of numbers that a file keeps elsewhere than in an array. */
  public static Variable of(String name, double[] values, String unit) {
    byte[] bytes = new byte[Double.BYTES * values.length];
    ByteBuffer.wrap(bytes).asDoubleBuffer().put(values);
    long[] shape = {values.length};
    Encoding doubles = new Encoding(SampleType.FLOAT64, ByteOrder.BIG_ENDIAN);
    Chunk chunk = Chunk.Packed.of(bytes);
    return new Variable(
        name, shape, List.of(), unit, null, () -> Storage.whole(doubles, shape, false, chunk));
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

  /** All values of a short vector. */
  public double[] values(InputFile file) {
    int[] extended = extended();
    Axes axes =
        new Axes(-1, -1, extended.length == 0 ? -1 : extended[0], -1, -1, Axes.Basis.STATED);
    Box size = new Box(1, 1, Math.toIntExact(Axes.pick(shape, axes.band())));
    try (Raster list = new ArrayPlanes(file, this, storage.get(), axes, size).open(0)) {
      return list.spectrum(0, 0);
    }
  }

  /** Whether its dimensions are named as rows, columns, and slices or frames, but not as bands. */
  public boolean hasNamedPlanes() {
    String letters = AxisNames.letters(this);
    return letters.contains("y")
        && letters.contains("x")
        && Arrays.stream(extended()).allMatch(i -> "yxzt".indexOf(letters.charAt(i)) >= 0);
  }

  /** How many values it has. */
  double size() {
    return Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
  }

  String describe() {
    return name
        + Arrays.stream(shape)
            .mapToObj(Long::toString)
            .collect(Collectors.joining(" x ", " (", ")"));
  }
}
