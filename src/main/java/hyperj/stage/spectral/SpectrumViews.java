package hyperj.stage.spectral;

import hyperj.math.Eigen;
import hyperj.math.Matrix;
import hyperj.model.Training;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Three short descriptions of a spectrum, side by side in the output of one stage. They need no
 * labels.
 *
 * @param principal the number of principal components of the shape, which come first, and of the
 *     standardized spectrum, which follow. Each of the two groups has a total variance of 1.
 * @param noiseReduced the number of minimum-noise-fraction components, which come last and each
 *     have a variance of 1. Spectra without neighbours have none.
 */
public record SpectrumViews(ShapeProjection stage, int principal, int noiseReduced) {
  /** More add nothing to the accuracy, and cost time in every pixel. */
  private static final int PRINCIPAL_COMPONENTS = 40;

  /** With up to {@code components} minimum-noise-fraction components. */
  public static SpectrumViews fit(Training spectra, int components) {
    Scale scale = Scale.standardizing(spectra.unlabelled());
    Training standard = spectra.then(scale);
    Spread spread = Spread.of(standard);
    List<Matrix> axes = new ArrayList<>();
    axes.add(ofShapes(spectra.then(new UnitLength())));
    axes.add(afterScaling(scale, principalAxes(spread)));
    if (spectra.hasNeighbours()) {
      Eigen eigen = spread.overNoise(standard, components);
      axes.add(afterScaling(scale, Spread.axes(eigen, variance -> variance)));
    }
    int principal = axes.get(0).columns();
    Projection all = new Projection(scale.offset(), Matrix.beside(axes));
    return new SpectrumViews(
        new ShapeProjection(all, principal), principal, all.axes().columns() - 2 * principal);
  }

  private static Matrix ofShapes(Training shapes) {
    Scale scale = Scale.standardizing(shapes.unlabelled());
    return afterScaling(scale, principalAxes(Spread.of(shapes.then(scale))));
  }

  private static Matrix principalAxes(Spread spread) {
    Eigen eigen = spread.principal(PRINCIPAL_COMPONENTS);
    double total = Arrays.stream(eigen.values()).sum();
    return Spread.axes(eigen, variance -> total);
  }

  /** The axes that do both to the spectra. */
  private static Matrix afterScaling(Scale scale, Matrix axes) {
    Scale stretch = new Scale(new float[scale.factor().length], scale.factor());
    return stretch.scale(axes.transposed()).transposed();
  }

  /** The number of all components. */
  public int channels() {
    return 2 * principal + noiseReduced;
  }
}
