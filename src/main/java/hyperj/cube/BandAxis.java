package hyperj.cube;

import hyperj.cube.Hyperstack.Axis;
import hyperj.task.BadInputException;
import hyperj.task.Candidates;
import hyperj.task.Task;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The axis of a hyperstack that holds the bands, by one rule for files and windows: the user's
 * choice, else an axis that fits the model, else one with wavelengths, else a guess from the shape.
 *
 * <p>The other axes make a {@link Series}, if they are slices or frames. Channels that are not the
 * bands show one place, so only one of them is used.
 *
 * <pre>{@code
 * Planes planes = bands.planes(depth, interval);
 * int[] stackPlanes = bands.cube(index, current);
 * }</pre>
 *
 * @param letters what the user calls each {@link Axis}, usually its own letter
 */
public record BandAxis(Hyperstack stack, Axis axis, String letters, boolean guessed) {
  /** Up to this many channels are colours or stains, if another axis is longer. */
  private static final int FEW_CHANNELS = 4;

  private static final String OWN_LETTERS = "czte";

  /** An axis that is known. */
  public BandAxis(Hyperstack stack, Axis axis) {
    this(stack, axis, OWN_LETTERS, false);
  }

  /**
   * Applies the rule, or refuses a choice that does not fit the stack.
   *
   * @param name what messages call the stack
   * @param spectral whether the planes along an axis have wavelengths
   */
  public static BandAxis of(
      Hyperstack stack, String name, AxisChoice choice, Predicate<Axis> spectral) {
    List<Axis> axes = stack.extended();
    String typed = choice.typed();
    if (typed != null && choice.hasLetters()) {
      return lettered(stack, name, typed);
    } else if (axes.size() < 2) {
      return new BandAxis(stack, axes.isEmpty() ? Axis.CHANNELS : axes.get(0));
    } else if (typed != null) {
      return axes.stream()
          .filter(axis -> axis.word().equals(typed))
          .map(axis -> new BandAxis(stack, axis))
          .findAny()
          .orElseThrow(() -> misfit(stack, name, typed));
    }
    List<Axis> fitting =
        Candidates.narrow(
            axes, axis -> choice.model().takes(stack.size(axis), spectral.test(axis)));
    List<Axis> left = Candidates.narrow(fitting, spectral);
    Axis best =
        left.contains(Axis.CHANNELS) && stack.channels() > FEW_CHANNELS
            ? Axis.CHANNELS
            : Collections.max(left, Comparator.comparingInt(stack::size));
    return new BandAxis(stack, best, OWN_LETTERS, left.size() > 1);
  }

  /** Axes of length 1 may be given or left out. */
  private static BandAxis lettered(Hyperstack stack, String name, String typed) {
    String stored = stack.order();
    for (Axis axis : Axis.values()) {
      if (stack.size(axis) == 1 && typed.length() < stack.order().length()) {
        stored = stored.replace(String.valueOf(axis.letter()), "");
      }
    }
    // GDAL shows every raster so, whether or not the file interleaves its bands.
    stored = stored.equals("yxc") && typed.equals("byx") ? "cyx" : stored;
    if (stored.length() != typed.length() || stored.indexOf("yx") != typed.indexOf("yx")) {
      throw misfit(stack, name, typed);
    }
    StringBuilder letters = new StringBuilder();
    for (Axis axis : Axis.values()) {
      int at = stored.indexOf(axis.letter());
      letters.append(at < 0 ? '-' : typed.charAt(at));
    }
    char bands = stored.charAt(typed.indexOf('b'));
    Axis chosen =
        Stream.of(Axis.values()).filter(axis -> axis.letter() == bands).findAny().orElseThrow();
    return new BandAxis(stack, chosen, letters.toString(), false);
  }

  private static BadInputException misfit(Hyperstack stack, String name, String typed) {
    return BadInputException.of(
        "%s has %s, stored as %s, which axes '%s' does not fit. Leave out axes, or give the one that holds the bands, as in %s",
        name, shape(stack), order(stack), typed, option(stack.extended().stream()));
  }

  private static String order(Hyperstack stack) {
    Map<Character, String> words = new HashMap<>(Map.of('y', "rows", 'x', "columns"));
    stack.extended().forEach(axis -> words.put(axis.letter(), axis.word()));
    return stack
        .order()
        .chars()
        .mapToObj(letter -> words.get((char) letter))
        .filter(Objects::nonNull)
        .collect(Collectors.joining(" x "));
  }

  private static String shape(Hyperstack stack) {
    List<String> parts =
        stack.extended().stream().map(axis -> stack.size(axis) + " " + axis.word()).toList();
    return parts.isEmpty() ? "one plane" : String.join(" and ", parts);
  }

  /** The place of a plane's cube, such as "z2", "c1" or "z2t5"; empty if there is no other cube. */
  public String nameOf(int plane) {
    return nameOf(plane, others());
  }

  private String nameOf(int plane, Stream<Axis> axes) {
    return axes.map(other -> "" + letterOf(other) + (stack.position(plane, other) + 1))
        .sorted(Comparator.comparingInt(part -> OWN_LETTERS.indexOf(part.charAt(0))))
        .collect(Collectors.joining());
  }

  /** The channel of a plane's series, such as "c2"; empty if there is no other series. */
  public String seriesOf(int plane) {
    return nameOf(plane, others().filter(other -> "zt".indexOf(letterOf(other)) < 0));
  }

  /**
   * The slices and frames of the series.
   *
   * @param depth between the stack's slices, which counts unless they serve as something else
   * @param interval the same for its frames
   */
  public Planes planes(double depth, double interval) {
    int slices = called('z').map(stack::size).orElse(1);
    int frames = called('t').map(stack::size).orElse(1);
    return new Planes(
        slices,
        frames,
        called('z').equals(Optional.of(Axis.SLICES)) ? depth : 0,
        called('t').equals(Optional.of(Axis.FRAMES)) ? interval : 0);
  }

  /**
   * The planes of the stack that are the bands of one cube in the series.
   *
   * @param plane any plane of the stack in the wanted channel, if the channels are not the bands
   */
  public int[] cube(int index, int plane) {
    Planes planes = planes(0, 0);
    int inSlice =
        called('z').map(z -> stack.moved(plane, z, planes.slice(index) - 1)).orElse(plane);
    return stack.along(
        axis,
        called('t').map(t -> stack.moved(inSlice, t, planes.frame(index) - 1)).orElse(inSlice));
  }

  /** The place in the series of the cube that a plane of the stack belongs to. */
  public int indexOf(int plane) {
    return called('z').map(z -> stack.position(plane, z)).orElse(0)
        + called('t').map(t -> stack.position(plane, t)).orElse(0) * planes(0, 0).slices();
  }

  private Optional<Axis> called(char letter) {
    return others().filter(other -> letterOf(other) == letter).findAny();
  }

  private Stream<Axis> others() {
    return stack.extended().stream().filter(other -> other != axis);
  }

  private char letterOf(Axis other) {
    return letters.charAt(OWN_LETTERS.indexOf(other.letter()));
  }

  /** For the user: what the bands are and, if that is a guess, how to choose others. */
  public String explanation() {
    String found = "Of its " + shape(stack) + ", the " + axis.word() + " are the bands.";
    return guessed ? found + " That is a guess; to choose others, give " + option(others()) : found;
  }

  /** How to choose the first of some axes. */
  private static String option(Stream<Axis> axes) {
    String word = axes.filter(Axis.USUAL::contains).findFirst().orElse(Axis.CHANNELS).word();
    return StoredAxes.option(word) + ".";
  }

  /** Warns that only the first cube is read, if there are others. */
  void warnOfOtherCubes(String name, Task task) {
    if (stack.extended().size() > 1) {
      warnOfOnly(name, nameOf(0), task);
    }
  }

  /** Warns of what the series of a plane leaves out, or takes for granted. */
  public void warnOfSeries(String name, int plane, Task task) {
    if (!seriesOf(plane).isEmpty()) {
      warnOfOnly(name, seriesOf(plane), task);
    } else if (guessed) {
      task.warn(
          "%s is read as a series of %d cubes. %s", name, planes(0, 0).count(), explanation());
    }
  }

  private void warnOfOnly(String name, String place, Task task) {
    task.warn(
        "%s has more than one spectrum a pixel, and only that at %s is used. %s",
        name, place, explanation());
  }
}
