package hyperj.render;

import hyperj.cube.Wavelengths;
import hyperj.math.Matrix;
import hyperj.stage.network.Reconstruction;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;

/** Spectra beside what an autoencoder makes of them (Lin et al. 2013, figure 5). */
public final class Reconstructions {
  private Reconstructions() {}

  public static BufferedImage of(Reconstruction found) {
    Matrix inputs = found.inputs();
    Wavelengths wavelengths = found.wavelengths();
    double[] across =
        wavelengths == null
            ? IntStream.rangeClosed(1, inputs.columns()).asDoubleStream().toArray()
            : wavelengths.values();
    String label =
        wavelengths == null
            ? "Input"
            : "Wavelength" + (wavelengths.unit().isEmpty() ? "" : " (" + wavelengths.unit() + ")");
    List<JFreeChart> charts = new ArrayList<>();
    for (int row = 0; row < inputs.rows(); row++) {
      XYPlot plot = Charts.plot(label, "Scaled value");
      Charts.line(
          plot,
          0,
          "Reconstruction",
          across,
          found.outputs().rowRange(row, row + 1).toDoubles().data(),
          Charts.ORANGE);
      Charts.line(
          plot, 1, "Input", across, inputs.rowRange(row, row + 1).toDoubles().data(), Charts.BLUE);
      plot.getRangeAxis().setRange(-0.02, 1.02);
      charts.add(Charts.chart(found.classes().get(row), plot, true));
    }
    return Charts.sheet(
        "Labelled pixels and their reconstructions by the autoencoder", charts, 3, 420, 300);
  }
}
