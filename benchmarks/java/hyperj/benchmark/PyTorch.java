package hyperj.benchmark;

import hyperj.nn.Layer;
import hyperj.nn.Network;
import hyperj.nn.Shape;
import hyperj.nn.WeightedLayer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Times a network in PyTorch. */
final class PyTorch {
  private PyTorch() {}

  /** Examples a second, where {@code mode} is "train" or "predict". */
  static double rate(String mode, Network network, int batch)
      throws IOException, InterruptedException {
    Shape input = network.input();
    List<String> command =
        new ArrayList<>(
            List.of(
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
    Map<String, String> threads = Map.of("OPENBLAS_NUM_THREADS", String.valueOf(blasThreads));
    return Double.parseDouble(Python.run(threads, command, "python3-torch").strip());
  }
}
