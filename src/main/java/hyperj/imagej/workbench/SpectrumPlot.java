package hyperj.imagej.workbench;

import hyperj.imagej.dialog.SwingParts;
import hyperj.render.Charts;
import hyperj.render.SpectralAxis;
import hyperj.workbench.Workbench;
import hyperj.workbench.preview.CubeInspector;
import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultIntervalXYDataset;
import org.jspecify.annotations.Nullable;

/** The spectrum under the pointer, over each class's mean and one deviation on either side. */
final class SpectrumPlot {
  private final CubeInspector inspector;
  private final double[] positions;
  private final DeviationRenderer classes = new DeviationRenderer(true, false);
  private final XYPlot plot;
  private final JPanel panel;
  private List<CubeInspector.Profile> drawn = List.of();

  SpectrumPlot(Workbench bench) {
    inspector = bench.inspector();
    SpectralAxis scale = SpectralAxis.of(bench.cube());
    positions = scale.positions();
    Font font = SwingParts.label("").getFont();
    NumberAxis across = axis(scale.title(), font);
    DoubleSummaryStatistics range = Arrays.stream(positions).summaryStatistics();
    across.setRangeWithMargins(range.getMin(), Math.max(range.getMax(), range.getMin() + 1));
    classes.setAlpha(0.18f);
    plot = Charts.plot(across, axis(null, font));
    plot.setRenderer(0, classes);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setOutlineVisible(false);
    plot.setInsets(new RectangleInsets(8, 2, 2, 12));
    plot.setNoDataMessage("Point at the image to see a spectrum.");
    plot.setNoDataMessageFont(font);
    plot.setNoDataMessagePaint(Color.GRAY);
    panel = Widgets.section("Spectra", holder(new JFreeChart(null, font, plot, false)));
  }

  private static NumberAxis axis(@Nullable String title, Font font) {
    NumberAxis axis = new NumberAxis(title);
    axis.setAutoRangeIncludesZero(false);
    axis.setLabelFont(font.deriveFont(font.getSize2D() - 1));
    axis.setTickLabelFont(font.deriveFont(font.getSize2D() - 2));
    axis.setLowerMargin(0.01);
    axis.setUpperMargin(0.01);
    return axis;
  }

  private static ChartPanel holder(JFreeChart chart) {
    chart.setBackgroundPaint(Color.WHITE);
    ChartPanel holder = new ChartPanel(chart, false);
    // Outside these limits the chart would be stretched, with its text.
    holder.setMinimumDrawWidth(0);
    holder.setMinimumDrawHeight(0);
    holder.setMaximumDrawHeight(Integer.MAX_VALUE);
    holder.setMouseZoomable(false);
    holder.setPopupMenu(null);
    holder.setFocusable(false);
    holder.setBorder(BorderFactory.createLineBorder(Widgets.edge()));
    return holder;
  }

  JPanel component() {
    return panel;
  }

  void refresh() {
    if (!inspector.profiles().equals(drawn)) {
      drawn = inspector.profiles();
      drawClasses();
    }
    float[] spectrum = inspector.pointed();
    if (spectrum.length > 0) {
      Charts.line(plot, 1, "Pointer", positions, along(band -> spectrum[band]), Color.BLACK);
    } else {
      plot.setDataset(1, null);
    }
  }

  private void drawClasses() {
    DefaultIntervalXYDataset bands = new DefaultIntervalXYDataset();
    for (CubeInspector.Profile profile : drawn) {
      int series = bands.getSeriesCount();
      double[] mean = profile.mean();
      double[] spread = profile.deviation();
      double[] low = along(band -> mean[band] - spread[band]);
      double[] high = along(band -> mean[band] + spread[band]);
      bands.addSeries(series, new double[][] {positions, positions, positions, mean, low, high});
      classes.setSeriesPaint(series, new Color(profile.of().rgb()), false);
      classes.setSeriesFillPaint(series, new Color(profile.of().rgb()), false);
    }
    plot.setDataset(0, bands);
  }

  private double[] along(IntToDoubleFunction value) {
    return IntStream.range(0, positions.length).mapToDouble(value).toArray();
  }
}
