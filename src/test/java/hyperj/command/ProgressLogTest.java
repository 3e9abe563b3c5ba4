package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.command.framework.ProgressLog;
import hyperj.task.Epoch;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressLogTest {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private final PrintStream stream = new PrintStream(screen, true, StandardCharsets.UTF_8);
  private final AtomicLong millis = new AtomicLong();

  private String shown() {
    return screen.toString(StandardCharsets.UTF_8);
  }

  @Test
  void aTerminalShowsTheTimeLeftAndTheLatestEpochInALineThatIsErased() {
    String line = "Fine-tuning 25%, 12 s left, epoch 5/20, loss 0.412, validation 91.3%";
    try (ProgressLog log = new ProgressLog(stream, true, millis::get)) {
      log.progress("Fine-tuning", 0);
      log.epoch(new Epoch("Fine-tuning", 5, 20, 0.4121, 0.913));
      millis.set(4000);
      log.progress("Fine-tuning", 0.25);
    }
    assertThat(shown()).isEqualTo("\r" + line + "\r" + " ".repeat(line.length()) + "\r");
  }

  @Test
  void aLogGetsAWholeLineEveryFewSeconds() {
    ProgressLog log = new ProgressLog(stream, false, millis::get);
    for (int second = 0; second < 10; second++) {
      millis.set(1000L * second);
      log.progress("Classifying", second / 256.0);
    }
    assertThat(shown().lines())
        .containsExactly("Classifying 0%, 4 min left", "Classifying 2%, 4 min left");
  }
}
