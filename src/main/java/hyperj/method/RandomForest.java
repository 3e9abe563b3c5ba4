package hyperj.method;

import hyperj.model.Training;
import hyperj.stage.forest.Forest;
import hyperj.stage.spectral.Scale;
import org.scijava.plugin.Plugin;

/** The classifier that users of Weka Segmentation and Labkit know, on single spectra. */
@Plugin(
    type = Method.class,
    name = "random-forest",
    description = "A random forest on single spectra.")
public final class RandomForest implements Method<RandomForest.Settings> {
  record Settings(
      @Option(value = "Trees in the forest.", min = 1, max = 5000) int trees,
      @Option("Bands that compete at each node; 0 is the square root of their number.")
          int bandsPerNode) {}

  @Override
  public Settings defaults() {
    return new Settings(200, 0);
  }

  @Override
  public Training train(Training training, Settings options) {
    // Trees need no scale, but Smile takes values within 1e-7 of each other for equal.
    return training
        .then(Scale.standard())
        .then(Forest.grown(options.trees(), options.bandsPerNode()));
  }

  @Override
  public String citation() {
    return "L. Breiman (2001). Random forests. Machine Learning 45(1), 5-32.";
  }
}
