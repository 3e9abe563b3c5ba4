package hyperj.method;

import hyperj.model.Chain;
import hyperj.model.Training;
import hyperj.stage.smooth.SmoothProbabilities;
import java.util.List;
import java.util.OptionalDouble;

/** The smoothing of the map, which can follow any method. */
record DetailOption(
    @Option(
            value =
                "How fine the map is, from 0 (whole regions) to 1 (single pixels). Left at auto, the default method chooses it, and the other methods take 1.",
            max = 1)
        OptionalDouble detail) {
  static final DetailOption AUTO = new DetailOption(OptionalDouble.empty());

  /** Trains a method on the spectra, with this detail. */
  <O extends Record> Training train(Method<O> method, O options, Training spectra) {
    if (detail.orElse(1) < 1) {
      spectra.requireNeighbours("a detail below 1", "Set the detail to 1");
    }
    return method instanceof IncrementalMethod<O> own
        ? own.train(spectra, options, detail)
        : method.train(spectra, options).then(SmoothProbabilities.at(detail.orElse(1)));
  }

  /** The detail that a trained classifier has, as its option. */
  static List<Setting> of(Chain classifier) {
    double detail =
        classifier.find(SmoothProbabilities.class).stream()
            .mapToDouble(SmoothProbabilities::detail)
            .min()
            .orElse(1);
    return Options.describe(new DetailOption(OptionalDouble.of(detail)));
  }
}
