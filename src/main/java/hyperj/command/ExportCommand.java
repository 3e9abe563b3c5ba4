package hyperj.command;

import hyperj.command.framework.Operation;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.cube.Legend;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.nn.Activation;
import hyperj.nn.Network;
import hyperj.nn.dl4j.Dl4jEngine;
import hyperj.stage.network.NetworkStage;
import hyperj.stage.network.WholeNetwork;
import hyperj.task.BadInputException;
import hyperj.task.StagedFile;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Writes a model's network in DeepLearning4J's own format. */
@Plugin(
    type = Operation.class,
    name = "export",
    label = "Export Spectral Network...",
    description = "Writes a model's network as a DeepLearning4J zip, for use in other programs.",
    priority = 10,
    visible = false,
    headless = true)
public final class ExportCommand extends Operation {
  @Parameter(
      label = "Model",
      description = "A model with a trained network (.hyperj).",
      style = Style.MODEL)
  private File model;

  @Parameter(
      label = "Save network as",
      description = "The DeepLearning4J model to write (.zip).",
      style = Style.SAVE)
  private File output;

  @Override
  protected String helpPage() {
    return "networks.md";
  }

  @Override
  protected void run(Session session) {
    Model loaded = ModelFile.load(model.toPath());
    List<NetworkStage> stages = loaded.classifier().find(NetworkStage.class);
    if (stages.isEmpty()) {
      throw BadInputException.of(
          "%s holds no network: its method is %s. Train with one that has, such as sae-lr or sae-2dcnn.",
          model, loaded.provenance().method());
    }
    StagedFile zip = session.outputs().stage(output.toPath());
    Optional<WholeNetwork> whole = WholeNetwork.of(loaded.classifier());
    Network network =
        whole.map(WholeNetwork::network).orElse(stages.get(stages.size() - 1).network());
    zip.write(new Dl4jEngine().export(network, session.task()));
    session.print(
        "Network: %s%nInput: rows of %,d values, each %s.%nOutput: %s.",
        output,
        network.input().size(),
        whole.map(ExportCommand::input).orElse("what the model's earlier stages make of a pixel"),
        output(network, loaded.legend()));
  }

  private static String input(WholeNetwork whole) {
    int side = whole.window();
    return side == 1
        ? "a spectrum after the model's preprocessing"
        : side
            + " x "
            + side
            + " spectra after the model's preprocessing, ordered by y, x, then band";
  }

  private static String output(Network network, Legend legend) {
    if (network.layers().get(network.depth() - 1).layer().activation() != Activation.SOFTMAX) {
      return network.output().size() + " features, which the model passes to its classifier";
    }
    return legend.classes().stream()
        .map(each -> String.valueOf(each.number()))
        .collect(Collectors.joining(", ", "the probabilities of the classes ", ""));
  }
}
