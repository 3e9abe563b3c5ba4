package hyperj.io.array;

import hyperj.cube.Planes;
import hyperj.task.BadInputException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A plane of an array as the user names it: "z2t5", or with the array's name "cube:z2t5".
 *
 * @param slice counted from 1, or -1 if it is left out, as for the frame
 */
record PlaneName(@Nullable String array, int slice, int frame) {
  private static final Pattern FORM =
      Pattern.compile("(?i)(?:(.+):)?(?=.)(?:z(\\d{1,9}))?(?:t(\\d{1,9}))?");

  static Optional<PlaneName> parse(String text) {
    Matcher match = FORM.matcher(text);
    return match.matches()
        ? Optional.of(new PlaneName(match.group(1), number(match.group(2)), number(match.group(3))))
        : Optional.empty();
  }

  private static int number(@Nullable String digits) {
    return digits == null ? -1 : Integer.parseInt(digits);
  }

  /** Its place in a series. An axis of length 1 may be left out. */
  int indexIn(Planes planes, Path file) {
    int z = slice < 0 && planes.slices() == 1 ? 1 : slice;
    int t = frame < 0 && planes.frames() == 1 ? 1 : frame;
    int index = planes.indexOf(z, t);
    if (index < 0) {
      throw BadInputException.of(
          "%s has no plane %s%s. %s",
          file,
          slice < 0 ? "" : "z" + slice,
          frame < 0 ? "" : "t" + frame,
          planes.count() == 1
              ? "It has neither slices nor frames, so leave that name out."
              : "Name one from " + planes.range() + ".");
    }
    return index;
  }
}
