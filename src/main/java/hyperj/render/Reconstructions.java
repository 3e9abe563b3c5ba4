package hyperj.render;

import hyperj.math.Matrix;
import hyperj.stage.network.Reconstruction;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;

/** Spectra beside what an autoencoder makes of them (Lin et al. 2013, figure 5). */
public final class Reconstructions {
  private Reconstructions() {}

  public static BufferedImage of(Reconstruction found) {
    Matrix inputs = found.inputs();
    SpectralAxis axis = SpectralAxis.of(found.wavelengths(), inputs.columns(), "Input");
    List<JFreeChart> charts = new ArrayList<>();
    for (int row = 0; row < inputs.rows(); row++) {
      double[] input = inputs.rowRange(row, row + 1).toDoubles().data();
      double[] output = found.outputs().rowRange(row, row + 1).toDoubles().data();
      XYPlot plot = Charts.plot(axis.title(), "Scaled value");
      Charts.line(plot, 0, "Reconstruction", axis.positions(), output, Charts.ORANGE);
      Charts.line(plot, 1, "Input", axis.positions(), input, Charts.BLUE);
      plot.getRangeAxis().setRange(-0.02, 1.02);
      charts.add(Charts.chart(found.classes().get(row), plot, true));
    }
    return Charts.sheet(
        "Labelled pixels and their reconstructions by the autoencoder", charts, 3, 420, 300);
  }
}
