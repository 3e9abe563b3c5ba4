package hyperj.stage.network;

import hyperj.math.Matrix;
import hyperj.model.Chain;
import hyperj.model.Step;
import hyperj.stage.spectral.Projection;

/** Shortens very long spectra, since a network's first dense layer grows with their length. */
public final class Binning {
  private Binning() {}

  /** Averages runs of neighbouring channels, if there are more than {@code limit}. */
  public static Step toAtMost(int limit) {
    return training -> {
      int channels = training.channels();
      if (channels <= limit) {
        return Chain.of();
      }
      int run = (channels - 1) / limit + 1;
      Matrix means = new Matrix(channels, (channels - 1) / run + 1);
      for (int channel = 0; channel < channels; channel++) {
        int bin = channel / run;
        means.set(channel, bin, 1f / Math.min(run, channels - bin * run));
      }
      training
          .task()
          .note(
              "The %,d bands are averaged in runs of %d, which leaves %,d for the network; max-bands sets the limit.",
              channels, run, means.columns());
      return new Projection(new float[channels], means);
    };
  }
}
