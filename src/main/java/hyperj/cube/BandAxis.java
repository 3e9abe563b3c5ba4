package hyperj.cube;

import hyperj.cube.Hyperstack.Axis;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The axis of a hyperstack that holds the bands, by one rule for files and windows: the user's
 * choice, else an axis that fits the model, else one with wavelengths, else a guess from the shape.
 *
 * @param letters what the user calls the channels, the slices and the frames, usually "czt"
 */
public record BandAxis(Hyperstack stack, Axis axis, String letters, boolean guessed) {
  /** Up to this many channels are colours or stains, if another axis is longer. */
  private static final int FEW_CHANNELS = 4;

  /** An axis that is known. */
  public BandAxis(Hyperstack stack, Axis axis) {
    this(stack, axis, "czt", false);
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
        narrow(axes, axis -> choice.model().takes(stack.size(axis), spectral.test(axis)));
    List<Axis> left = narrow(fitting, spectral);
    Axis best =
        left.contains(Axis.CHANNELS) && stack.channels() > FEW_CHANNELS
            ? Axis.CHANNELS
            : Collections.max(left, Comparator.comparingInt(stack::size));
    return new BandAxis(stack, best, "czt", left.size() > 1);
  }

  private static List<Axis> narrow(List<Axis> axes, Predicate<Axis> test) {
    return axes.stream().anyMatch(test) ? axes.stream().filter(test).toList() : axes;
  }

  /** Axes of length 1 may be given or left out. */
  private static BandAxis lettered(Hyperstack stack, String name, String typed) {
    String stored = stack.order();
    for (Axis axis : Axis.values()) {
      if (stack.size(axis) == 1 && typed.length() < stack.order().length()) {
        stored = stored.replace(String.valueOf(axis.letter()), "");
      }
    }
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
        "%s has %s, which axes '%s' does not fit. Give the one that holds the bands, as in %s",
        name, shape(stack), typed, option(stack.extended().stream()));
  }

  private static String shape(Hyperstack stack) {
    List<String> parts =
        stack.extended().stream().map(axis -> stack.size(axis) + " " + axis.word()).toList();
    return parts.isEmpty() ? "one plane" : String.join(" and ", parts);
  }

  /** The place of a plane's cube, such as "z2", "c1" or "z2t5"; empty if there is no other cube. */
  public String nameOf(int plane) {
    return others()
        .map(other -> "" + letterOf(other) + (stack.position(plane, other) + 1))
        .sorted(Comparator.comparingInt(part -> "czt".indexOf(part.charAt(0))))
        .collect(Collectors.joining());
  }

  private Stream<Axis> others() {
    return stack.extended().stream().filter(other -> other != axis);
  }

  private char letterOf(Axis other) {
    return letters.charAt("czt".indexOf(other.letter()));
  }

  /** For the user: what the bands are and, if that is a guess, how to choose others. */
  public String explanation() {
    String found = "Of its " + shape(stack) + ", the " + axis.word() + " are the bands.";
    return guessed ? found + " That is a guess; to choose others, give " + option(others()) : found;
  }

  /** How to choose the first of some axes. */
  private static String option(Stream<Axis> axes) {
    String word = axes.findFirst().orElse(Axis.CHANNELS).word();
    return "--axes " + word + " (axes=" + word + " in a macro).";
  }

  /** Warns that only the cube of one plane is read, if there are others. */
  public void warnOfOtherCubes(String name, int plane, Task task) {
    if (stack.extended().size() > 1) {
      task.warn(
          "%s has more than one spectrum a pixel, and only that at %s is used. %s",
          name, nameOf(plane), explanation());
    }
  }
}
