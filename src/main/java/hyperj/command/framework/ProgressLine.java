package hyperj.command.framework;

import hyperj.task.Epoch;
import hyperj.task.Listener;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Puts the current step into one line, with the time left and a network's latest epoch. */
public final class ProgressLine implements Listener {
  private static final long MILLIS_TO_ESTIMATE = 500;

  private final LongSupplier clock;
  private String step = "";
  private long started;
  private double done;
  private @Nullable Epoch latest;

  public ProgressLine(LongSupplier millis) {
    clock = millis;
  }

  @Override
  public synchronized void progress(String what, double fraction) {
    if (!what.equals(step) || fraction < done) {
      step = what;
      started = clock.getAsLong();
      latest = null;
    }
    done = fraction;
  }

  @Override
  public synchronized void epoch(Epoch epoch) {
    latest = epoch;
  }

  /** Such as "Fine-tuning 40%, 12 s left, epoch 8/20, loss 0.412, validation 91.3%". */
  public synchronized String text() {
    StringBuilder text = new StringBuilder(step).append(' ').append((int) (100 * done)).append('%');
    long elapsed = clock.getAsLong() - started;
    if (done > 0 && done < 1 && elapsed >= MILLIS_TO_ESTIMATE) {
      long seconds = (long) Math.ceil(elapsed * (1 - done) / done / 1000);
      text.append(seconds < 100 ? ", " + seconds + " s" : ", " + (seconds + 30) / 60 + " min");
      text.append(" left");
    }
    if (latest != null) {
      text.append(
          String.format(
              Locale.ROOT,
              ", epoch %d/%d, loss %.3g",
              latest.number(),
              latest.planned(),
              latest.loss()));
      if (!Double.isNaN(latest.validationAccuracy())) {
        text.append(
            String.format(Locale.ROOT, ", validation %.1f%%", 100 * latest.validationAccuracy()));
      }
    }
    return text.toString();
  }
}
