package hyperj.benchmark;

import hyperj.nn.Layer;
import hyperj.nn.Network;
import hyperj.nn.Shape;
import hyperj.nn.WeightedLayer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Times a network in PyTorch, in the interpreter that {@code HYPERJ_PYTHON} names. */
final class PyTorch {
  private PyTorch() {}

  /** Examples a second, where {@code mode} is "train" or "predict". */
  static double rate(String mode, Network network, int batch)
      throws IOException, InterruptedException {
    Shape input = network.input();
    List<String> command =
        new ArrayList<>(
            List.of(
                Objects.requireNonNullElse(System.getenv("HYPERJ_PYTHON"), "/usr/bin/python3"),
                "benchmarks/pytorch_rate.py",
                mode,
                String.valueOf(batch),
                input.height() + "," + input.width() + "," + input.channels()));
    for (WeightedLayer each : network.layers()) {
      Layer l = each.layer();
      command.add(
          l.kind() + "," + l.height() + "," + l.width() + "," + l.units() + "," + l.activation());
    }
    // PyTorch's own thread setting does not reach Debian's OpenBLAS, and the two pools can compete.
    return Math.max(run(command, 1), run(command, Runtime.getRuntime().availableProcessors()));
  }

  private static double run(List<String> command, int blasThreads)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("OPENBLAS_NUM_THREADS", String.valueOf(blasThreads));
    Process python = builder.start();
    String printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (python.waitFor() != 0) {
      throw new IOException("PyTorch did not run. Install python3-torch, or set HYPERJ_PYTHON.");
    }
    return Double.parseDouble(printed.strip());
  }
}
