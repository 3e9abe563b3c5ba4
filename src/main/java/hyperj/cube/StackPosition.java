package hyperj.cube;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where in a hyperstack something lies, such as a ROI. Each is counted from 1, with 0 for unknown.
 *
 * @param image its place among all images of the stack, where it knows no more than that
 */
public record StackPosition(int channel, int slice, int frame, int image) {
  public static final StackPosition NONE = new StackPosition(0, 0, 0, 0);

  private static final Pattern NAME =
      Pattern.compile("(?i)(?:.*:|image\\d+)?(?:c\\d+)?(?:z(\\d{1,9}))?(?:t(\\d{1,9}))?");

  /** The plane that a variable such as "z2t5" picks; {@link #NONE} for any other name. */
  public static StackPosition named(@Nullable String variable) {
    Matcher name = NAME.matcher(variable == null ? "" : variable.strip());
    return name.matches()
        ? new StackPosition(0, number(name.group(1)), number(name.group(2)), 0)
        : NONE;
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  int along(Hyperstack.Axis axis) {
    return switch (axis) {
      case CHANNELS -> channel;
      case SLICES -> slice;
      case FRAMES -> frame;
      case WAVELENGTHS -> 0;
    };
  }
}
