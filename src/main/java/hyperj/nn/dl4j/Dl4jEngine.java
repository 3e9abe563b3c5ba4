package hyperj.nn.dl4j;

import hyperj.nn.Learner;
import hyperj.nn.Network;
import hyperj.nn.NetworkEngine;
import hyperj.nn.Objective;
import hyperj.nn.Predictor;
import hyperj.nn.PredictorPool;
import hyperj.task.Task;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.deeplearning4j.util.ModelSerializer;

/** Runs networks in DeepLearning4J, on whichever back end of ND4J is installed. */
public final class Dl4jEngine implements NetworkEngine {
  /** Starts ND4J now, before other threads are at work in the OpenBLAS that it sets up. */
  public Dl4jEngine() {
    new Nd4jThread().close();
  }

  @Override
  public Predictor predictor(Network network, Task task) {
    return new PredictorPool(() -> open(network, task), () -> {});
  }

  @Override
  public Learner learner(Network network, Objective objective, Task task) {
    return new Dl4jLearner(network, objective, task);
  }

  /** The network as a zip that DeepLearning4J's {@code ModelSerializer} opens. */
  public byte[] export(Network network, Task task) {
    try (Dl4jPredictor predictor = open(network, task)) {
      return predictor.with(Dl4jEngine::zip);
    }
  }

  private static Dl4jPredictor open(Network network, Task task) {
    return new Dl4jPredictor(network, () -> Dl4jTranslation.forPrediction(network), task);
  }

  private static byte[] zip(MultiLayerNetwork translated) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ModelSerializer.writeModel(translated, bytes, false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
