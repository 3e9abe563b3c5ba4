package hyperj.render;

import hyperj.stage.network.Reconstruction;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;

/** Spectra beside what an autoencoder makes of them (Lin et al. 2013, figure 5). */
public final class Reconstructions {
  private Reconstructions() {}

  /** A chart for each class. */
  public static BufferedImage of(Reconstruction found) {
    double[][] inputs = found.inputs().toDoubles().toRows();
    double[][] outputs = found.outputs().toDoubles().toRows();
    SpectralAxis axis = SpectralAxis.of(found.wavelengths(), found.inputs().columns(), "Input");
    List<JFreeChart> charts = new ArrayList<>();
    for (int row = 0; row < inputs.length; row++) {
      XYPlot plot = Charts.plot(axis.title(), "Scaled value");
      Charts.line(plot, 0, "Reconstruction", axis.positions(), outputs[row], Charts.ORANGE);
      Charts.line(plot, 1, "Input", axis.positions(), inputs[row], Charts.BLUE);
      plot.getRangeAxis().setRange(-0.02, 1.02);
      charts.add(Charts.chart(found.classes().get(row), plot, true));
    }
    return Charts.sheet(
        "Labelled pixels and their reconstructions by the autoencoder", charts, 3, 420, 300);
  }
}
