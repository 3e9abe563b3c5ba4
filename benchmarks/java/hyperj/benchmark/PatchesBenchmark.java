package hyperj.benchmark;

import hyperj.cube.Cube;
import hyperj.cube.Scene;
import hyperj.method.Methods;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.nn.Network;
import hyperj.stage.network.PatchNetwork;
import hyperj.task.Task;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The whole {@code classify} process with {@code sae-2dcnn} on Indian Pines tiled 4 x 4, against
 * PyTorch running the convolutional network alone, patch by patch. The target is twice PyTorch's
 * pixels a second, and the aim five times.
 */
public final class PatchesBenchmark {
  private static final int SIDE = 580;
  private static final int RUNS = 3;

  private PatchesBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Scene scene = Scenes.open(Scenes.PINES);
    try (Workspace workspace = new Workspace();
        Cube cube = scene.cube()) {
      // Speed does not depend on how well the weights are trained.
      Model model =
          Methods.named("sae-2dcnn")
              .with(Map.of("epochs", "1", "pretrain-epochs", "1"))
              .train(
                  List.of(scene.withLabels(Labelling.draw(scene.labels(), "10%", 0))),
                  0,
                  Task.silent());
      ModelFile.save(model, workspace.file("model.hyperj"));
      workspace.writeTiled(cube, SIDE, "cube.hdr");
      Network cnn = model.classifier().find(PatchNetwork.class).get(0).network();
      double torch = Math.max(PyTorch.rate("predict", cnn, 64), PyTorch.rate("predict", cnn, 512));
      String classify =
          Workspace.HYPERJ + " classify --cube cube.hdr --model model.hyperj --map map.tif";
      double seconds = workspace.medians(List.of(List.of(classify)), RUNS)[0];
      double ours = SIDE * SIDE / seconds;
      System.out.println(
          "| classify | pixels a second | PyTorch, patches a second | ratio |\n|---|---|---|---|");
      System.out.printf(
          Locale.ROOT,
          "| %.2f s | %,.0f | %,.0f | %.1f%s |%n",
          seconds,
          ours,
          torch,
          ours / torch,
          ours < 2 * torch ? " **missed**" : "");
    }
  }
}
