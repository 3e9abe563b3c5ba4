package hyperj.method;

import hyperj.model.IncrementalFit;
import hyperj.model.Training;
import hyperj.stage.kernel.FeatureSet;
import hyperj.stage.kernel.FeatureSet.Part;
import hyperj.stage.kernel.IncrementalBlend;
import hyperj.stage.kernel.RidgeBlend;
import hyperj.stage.smooth.Smooth;
import hyperj.stage.spectral.Projection;
import hyperj.stage.spectral.Scale;
import hyperj.stage.spectral.UnitLength;
import java.util.ArrayList;
import java.util.List;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/** HyperJ's own method, which docs/auto.md explains: the features that suit the labels, blended. */
@Plugin(
    type = Method.class,
    name = Methods.DEFAULT,
    priority = Priority.FIRST,
    description =
        "The best map in a few seconds, with nothing to tune: chooses between spectra and edge-preserving smoothing.")
public final class Auto implements IncrementalMethod<Auto.Settings> {
  private static final Smooth SMOOTH =
      new Smooth(
          8,
          List.of(
              new Smooth.Size(3, 3),
              new Smooth.Size(8, 5),
              new Smooth.Size(20, 8),
              new Smooth.Size(50, 12)));

  /** The options of {@code auto}. */
  public record Settings(
      @Option(value = "Minimum-noise-fraction components to smooth.", min = 1, max = 100)
          int components,
      @Option("Whether neighbouring pixels may inform a pixel's class.") boolean spatial) {}

  @Override
  public Settings defaults() {
    return new Settings(20, true);
  }

  @Override
  public Training train(Training training, Settings options) {
    return RidgeBlend.fit(training, features(training, options));
  }

  @Override
  public IncrementalFit incremental(Training spectra, Settings options) {
    return new IncrementalBlend(spectra, features(spectra, options));
  }

  /** The ways to describe a pixel among which it chooses. They need no labels. */
  private static List<FeatureSet> features(Training training, Settings options) {
    Part spectra = Part.all(training.then(Scale.standard()));
    Part shapes = Part.all(training.then(new UnitLength()).then(Scale.standard()));
    List<FeatureSet> sets = new ArrayList<>();
    sets.add(FeatureSet.spectral("spectra", 1 / 3.0, spectra));
    sets.add(FeatureSet.spectral("unit-length spectra", 2 / 3.0, shapes));
    if (options.spatial() && training.hasNeighbours()) {
      Training components =
          spectra.branch().then(Projection.mnf(options.components())).then(Scale.standard());
      Part scales = Part.all(components.then(SMOOTH).then(Scale.standard()));
      Part finest = new Part(scales.branch(), components.channels());
      sets.add(FeatureSet.spatial("spectra with fine smoothing", 3, spectra, finest));
      sets.add(FeatureSet.spatial("spectra with smoothing at four scales", 6, spectra, scales));
      sets.add(FeatureSet.spatial("noise-reduced components", 6, Part.all(components)));
      sets.add(FeatureSet.spatial("smoothing at four scales", 9, scales));
    }
    return sets;
  }
}
