package hyperj.io.array;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the names of dimensions and of vectors mean. */
public final class AxisNames {
  /** The letter of a dimension whose name tells nothing. */
  private static final char UNKNOWN = '?';

  private static final String WAVES =
      ".*(wave_?l|wave_?n|lambda|raman.?shift|energy|frequenc|band_?cent).*|wa?ve?s?|wv?ls?|wavs?|wns?|wlens?|cwl|nm";
  private static final Pattern SPECTRAL = Pattern.compile(WAVES + "|bands?|c|channels?");
  private static final Pattern NO_CENTRES =
      Pattern.compile(".*(good|bad|fwhm|width|mask|flag|unit|index|irrad).*");

  /** A name for an axis. A {@code weak} one has other meanings too, such as a batch of samples. */
  private record Rule(char letter, Pattern names, boolean weak) {
    Rule(char letter, String names, boolean weak) {
      this(letter, Pattern.compile("(n|n_|num_|number_of_)?(" + names + ")"), weak);
    }
  }

  /** The surest first. */
  private static final List<Rule> RULES =
      List.of(
          new Rule('x', spelt('x'), false),
          new Rule('y', spelt('y'), false),
          new Rule('x', "r?lon\\w*|easting|(a?cross|x)_?track|col(umn)?s?|pixels_per_line", false),
          new Rule('y', "r?lat\\w*|northing|(down|along)_?track|rows?|lines?", false),
          new Rule('b', WAVES + "|λ", false),
          new Rule('b', "b|(\\w+_)?bands?|spectr(al|um)\\w*", false),
          new Rule('b', "c|ch|channels?", false),
          new Rule('x', "samples?|width|pixels", true),
          new Rule('y', "scans?|scanlines?|height", true),
          new Rule('z', spelt('z') + "|depth|slices?|planes?|lev(el)?s?", false),
          new Rule('t', "t|(\\w+_)?time\\w*|frames?|dates?", false));

  private AxisNames() {}

  private static String spelt(char axis) {
    return "(\\w+_)?" + axis + "([_ ].*|_?(dim|coord|axis|pos)\\w*)?";
  }

  /** Whether a vector of this name may hold the centres of bands. */
  public static boolean isSpectral(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    return SPECTRAL.matcher(lower).matches() && !NO_CENTRES.matcher(lower).matches();
  }

  /** For each dimension the letter that its name stands for, and no letter twice. */
  static String letters(Variable array) {
    char[] letters = new char[array.shape().length];
    Arrays.fill(letters, UNKNOWN);
    for (Rule rule : RULES) {
      for (int i = 0; i < array.dimensions().size(); i++) {
        if (letters[i] == UNKNOWN
            && String.valueOf(letters).indexOf(rule.letter) < 0
            && !(rule.weak && array.shape()[i] == 1 && letters.length > 3)
            && rule.names.matcher(array.dimensions().get(i).toLowerCase(Locale.ROOT)).matches()) {
          letters[i] = rule.letter;
        }
      }
    }
    return String.valueOf(letters);
  }
}
