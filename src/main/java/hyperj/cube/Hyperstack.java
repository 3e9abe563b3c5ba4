package hyperj.cube;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The planes of an image along channels, slices and frames. They are counted from 0.
 *
 * @param order the stored axes, slowest first, as in "tzcyx"
 * @param wavelengths the length of a fourth axis, "e", which few stacks have; see {@link #unfold}
 */
public record Hyperstack(String order, int channels, int slices, int frames, int wavelengths) {
  /** A dimension along which planes follow each other. */
  public enum Axis {
    CHANNELS('c'),
    SLICES('z'),
    FRAMES('t'),
    WAVELENGTHS('e');

    /** Those that ImageJ has, and that a user can choose by their {@link #word}. */
    public static final List<Axis> USUAL = List.of(CHANNELS, SLICES, FRAMES);

    private final char letter;

    Axis(char letter) {
      this.letter = letter;
    }

    public char letter() {
      return letter;
    }

    /** What users call it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** With the usual three axes. */
  public Hyperstack(String order, int channels, int slices, int frames) {
    this(order, channels, slices, frames, 1);
  }

  /** In ImageJ's order. */
  public Hyperstack(int channels, int slices, int frames) {
    this("tzcyx", channels, slices, frames);
  }

  /** The number of planes. */
  public long count() {
    return Math.multiplyExact((long) channels * slices, (long) frames * wavelengths);
  }

  /**
   * The same planes, where each step along an axis is really a run of {@code count} wavelengths.
   */
  public Hyperstack unfold(Axis axis, int count) {
    return new Hyperstack(
        order.replace("" + axis.letter, axis.letter + "e"),
        axis == Axis.CHANNELS ? channels / count : channels,
        axis == Axis.SLICES ? slices / count : slices,
        axis == Axis.FRAMES ? frames / count : frames,
        count);
  }

  public int size(Axis axis) {
    return switch (axis) {
      case CHANNELS -> channels;
      case SLICES -> slices;
      case FRAMES -> frames;
      case WAVELENGTHS -> wavelengths;
    };
  }

  /** The axes that are longer than 1. */
  public List<Axis> extended() {
    return Stream.of(Axis.values()).filter(axis -> size(axis) > 1).toList();
  }

  /** The plane at these positions, and at the first wavelength. */
  public int plane(int channel, int slice, int frame) {
    return channel * stride(Axis.CHANNELS)
        + slice * stride(Axis.SLICES)
        + frame * stride(Axis.FRAMES);
  }

  /** Where a plane lies along an axis. */
  public int position(int plane, Axis axis) {
    return plane / stride(axis) % size(axis);
  }

  /** The plane that differs from one only in its position along an axis. */
  int moved(int plane, Axis axis, int position) {
    return plane + (position - position(plane, axis)) * stride(axis);
  }

  /** All planes along an axis, of which one is given. */
  public int[] along(Axis axis, int plane) {
    int step = stride(axis);
    int first = moved(plane, axis, 0);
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

  /** Undoes {@link #unfold}, which leaves each plane its number. */
  Hyperstack folded() {
    // An array may have such an axis of its own, which ImageJ has no place for but the channels.
    int at = order.indexOf('e');
    char parent = at > 0 ? order.charAt(at - 1) : 'c';
    return new Hyperstack(
        order.replace("e", ""),
        channels * (parent == 'c' ? wavelengths : 1),
        slices * (parent == 'z' ? wavelengths : 1),
        frames * (parent == 't' ? wavelengths : 1));
  }
}
