package hyperj.stage.spectral;

import hyperj.math.Eigen;
import hyperj.math.Matrix;
import hyperj.model.Training;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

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

  /** Enough pixels to find the leading components of the shape. */
  private static final int SHAPES = 8000;

  /** With up to {@code components} minimum-noise-fraction components. */
  public static SpectrumViews fit(Training spectra, int components) {
    Scale scale = Scale.standardizing(spectra.unlabelled());
    List<Matrix> axes =
        List.of(
            ofShapes(spectra.unlabelled(), spectra.task()), ofSpectra(spectra, scale, components));
    int principal = axes.get(0).columns();
    Projection all = new Projection(scale.offset(), Matrix.beside(axes));
    return new SpectrumViews(
        new ShapeProjection(all, principal), principal, all.axes().columns() - 2 * principal);
  }

  private static Matrix ofShapes(Matrix spectra, Task task) {
    Matrix shapes = UnitLength.normalize(spectra.firstRows(SHAPES));
    Scale scale = Scale.standardizing(shapes);
    return afterScaling(scale, principalAxes(Scatter.of(scale.scale(shapes), task)));
  }

  private static Matrix ofSpectra(Training spectra, Scale scale, int components) {
    Training standard = spectra.then(scale);
    Scatter scatter = Scatter.of(standard.unlabelled(), spectra.task());
    List<Matrix> axes = new ArrayList<>(List.of(principalAxes(scatter)));
    if (spectra.hasNeighbours()) {
      axes.add(Scatter.axes(scatter.overNoise(standard, components), variance -> variance));
    }
    return afterScaling(scale, Matrix.beside(axes));
  }

  private static Matrix principalAxes(Scatter scatter) {
    Eigen eigen = scatter.principal(PRINCIPAL_COMPONENTS);
    double total = Arrays.stream(eigen.values()).sum();
    return Scatter.axes(eigen, variance -> total);
  }

  /** The axes that do both to the spectra. */
  private static Matrix afterScaling(Scale scale, Matrix axes) {
    Scale stretch = new Scale(new float[scale.factor().length], scale.factor());
    return stretch.scale(axes.transposed()).transposed();
  }

  /** The places of the minimum-noise-fraction components. */
  public IntStream noiseReducedChannels() {
    return IntStream.range(2 * principal, channels());
  }

  /** The number of all components. */
  public int channels() {
    return 2 * principal + noiseReduced;
  }
}
