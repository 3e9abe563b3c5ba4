package hyperj.cube;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The planes of an image along channels, slices and frames. They are counted from 0.
 *
 * @param order the stored axes, slowest first, as in "tzcyx"
 */
public record Hyperstack(String order, int channels, int slices, int frames) {
  /** A dimension along which planes follow each other. */
  public enum Axis {
    CHANNELS('c'),
    SLICES('z'),
    FRAMES('t');

    private final char letter;

    Axis(char letter) {
      this.letter = letter;
    }

    char letter() {
      return letter;
    }

    /** What users call it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** In ImageJ's order. */
  public Hyperstack(int channels, int slices, int frames) {
    this("tzcyx", channels, slices, frames);
  }

  public long count() {
    return Math.multiplyExact((long) channels * slices, frames);
  }

  int size(Axis axis) {
    return switch (axis) {
      case CHANNELS -> channels;
      case SLICES -> slices;
      case FRAMES -> frames;
    };
  }

  /** The axes that are longer than 1. */
  public List<Axis> extended() {
    return Stream.of(Axis.values()).filter(axis -> size(axis) > 1).toList();
  }

  public int plane(int channel, int slice, int frame) {
    return channel * stride(Axis.CHANNELS)
        + slice * stride(Axis.SLICES)
        + frame * stride(Axis.FRAMES);
  }

  public int position(int plane, Axis axis) {
    return plane / stride(axis) % size(axis);
  }

  /** All planes along an axis, of which one is given. */
  public int[] along(Axis axis, int plane) {
    int step = stride(axis);
    int first = plane - position(plane, axis) * step;
    return IntStream.range(0, size(axis)).map(i -> first + i * step).toArray();
  }

  /** The first plane of each run {@link #along} an axis. */
  public IntStream starts(Axis axis) {
    int step = stride(axis);
    return IntStream.range(0, Math.toIntExact(count()) / size(axis))
        .map(i -> i / step * step * size(axis) + i % step);
  }

  private int stride(Axis axis) {
    int stride = 1;
    for (Axis other : Axis.values()) {
      stride *= order.indexOf(other.letter) > order.indexOf(axis.letter) ? size(other) : 1;
    }
    return stride;
  }
}
