package hyperj.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Runs a script in the interpreter that {@code HYPERJ_PYTHON} names. */
final class Python {
  private Python() {}

  /** What it prints. {@code needed} is the Debian package without which it fails. */
  static String run(Map<String, String> environment, List<String> words, String needed)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(words);
    command.add(0, Objects.requireNonNullElse(System.getenv("HYPERJ_PYTHON"), "/usr/bin/python3"));
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().putAll(environment);
    Process python = builder.start();
    String printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (python.waitFor() != 0) {
      throw new IOException(
          words.get(0) + " did not run. Install " + needed + ", or set HYPERJ_PYTHON.");
    }
    return printed;
  }
}
