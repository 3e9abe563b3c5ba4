package hyperj.cube;

import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What decides the {@link BandAxis} of a hyperstack, besides its shape.
 *
 * @param typed the user's choice: "channels", "slices", "frames", or a letter for each stored axis
 * @param task is told of a guess
 */
public record AxisChoice(@Nullable String typed, Fit model, Task task) {
  /** Whether a model could take an axis as its bands. */
  @FunctionalInterface
  public interface Fit {
    /** Where there is no model. */
    Fit ANY = (count, withWavelengths) -> true;

    boolean takes(int count, boolean withWavelengths);
  }

  /** Refuses a choice that no image could have. */
  public AxisChoice {
    typed = typed == null || typed.isBlank() ? null : typed.strip().toLowerCase(Locale.ROOT);
    if (typed != null
        && !typed.matches("channels|slices|frames|(?=.*b)(?=.*y)(?=.*x)(?!.*(.).*\\1)[yxbzt]+")) {
      throw BadInputException.of(
          "axes must be channels, slices or frames, or the letters y, x, b (bands), z and t in their stored order, slowest first, as in zbyx; not '%s'.",
          typed);
    }
  }

  /** With no choice and no model. */
  public static AxisChoice open(Task task) {
    return new AxisChoice(null, Fit.ANY, task);
  }

  /** Whether the user gave a letter for each axis. */
  public boolean hasLetters() {
    return typed != null && typed.contains("b");
  }
}
