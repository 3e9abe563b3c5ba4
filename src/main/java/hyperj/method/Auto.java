package hyperj.method;

import hyperj.model.IncrementalFit;
import hyperj.model.Training;
import hyperj.stage.kernel.RidgeBlend;
import hyperj.stage.smooth.Smooth;
import hyperj.stage.spectral.SpectrumViews;
import java.util.List;
import java.util.OptionalDouble;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/**
 * HyperJ's own method, which docs/auto.md explains: spectra and neighbourhood, mixed as the scene
 * needs.
 */
@Plugin(
    type = Method.class,
    name = Methods.DEFAULT,
    priority = Priority.FIRST,
    description =
        "The best map in a few seconds, with nothing to tune: judges each pixel by its spectrum and, where that helps, by its surroundings.")
public final class Auto implements IncrementalMethod<Auto.Settings> {
  private static final Smooth SMOOTH =
      new Smooth(6, List.of(new Smooth.Size(8, 5, 2), new Smooth.Size(50, 12, 2)));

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
  public Training train(Training spectra, Settings options, OptionalDouble detail) {
    boolean singlePixels = detail.orElse(0) == 1;
    return blend(spectra, options.components(), options.spatial() && !singlePixels).train(detail);
  }

  @Override
  public IncrementalFit incremental(Training spectra, Settings options) {
    return blend(spectra, options.components(), options.spatial());
  }

  private static RidgeBlend blend(Training spectra, int components, boolean spatial) {
    return new RidgeBlend(
        spectra,
        SpectrumViews.fit(spectra, components),
        spatial && spectra.hasNeighbours() ? SMOOTH : null);
  }
}
