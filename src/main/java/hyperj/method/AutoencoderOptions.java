package hyperj.method;

import hyperj.nn.Schedule;
import java.util.List;

/** The options of a stack of autoencoders, pre-trained layer by layer on the whole cube. */
record AutoencoderOptions(
    @Option(value = "Units in each hidden layer.", min = 1, max = 10_000) List<Integer> layers,
    @Option("Passes over the cube's pixels to pre-train each layer; 0 leaves it random.")
        int pretrainEpochs,
    @Option(value = "The highest learning rate in pre-training.", min = 1e-9)
        double pretrainLearningRate) {

  Schedule schedule() {
    return Schedule.unsupervised(pretrainEpochs, pretrainLearningRate);
  }
}
