package hyperj.imagej.workbench;

import hyperj.imagej.dialog.SwingParts;
import hyperj.render.Charts;
import hyperj.render.SpectralAxis;
import hyperj.workbench.preview.SpectrumInspector;
import java.awt.Color;
import java.awt.Font;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.UIManager;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultIntervalXYDataset;

/**
 * The spectrum under the pointer, over each class's mean and one deviation on either side. Bands
 * that are left out are shaded.
 */
final class SpectrumPlot {
  private final DeviationRenderer classes = new DeviationRenderer(true, false);
  private final Color ink = UIManager.getColor("List.foreground");
  private final NumberAxis across = axis();
  private final XYPlot plot = Charts.plot(across, axis());
  private final ChartPanel holder;
  private SpectrumInspector.Profiles drawn =
      new SpectrumInspector.Profiles(SpectralAxis.of(null, 0, ""), new BitSet(), List.of());

  SpectrumPlot() {
    Color paper = UIManager.getColor("List.background");
    classes.setAlpha(0.18f);
    plot.setRenderer(0, classes);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setOutlineVisible(false);
    plot.setInsets(new RectangleInsets(8, 2, 2, 12));
    plot.setBackgroundPaint(paper);
    plot.setDomainGridlinePaint(veil(30));
    plot.setRangeGridlinePaint(veil(30));
    plot.setNoDataMessage("Point at the image to see a spectrum.");
    plot.setNoDataMessageFont(across.getLabelFont());
    plot.setNoDataMessagePaint(Widgets.faint());
    JFreeChart chart = new JFreeChart(null, across.getLabelFont(), plot, false);
    chart.setBackgroundPaint(paper);
    holder = new ChartPanel(chart, false);
    // Outside these limits the chart would be stretched, with its text.
    holder.setMinimumDrawWidth(0);
    holder.setMinimumDrawHeight(0);
    holder.setMaximumDrawWidth(Integer.MAX_VALUE);
    holder.setMaximumDrawHeight(Integer.MAX_VALUE);
    holder.setMouseZoomable(false);
    holder.setPopupMenu(null);
    holder.setFocusable(false);
    holder.setName("spectra");
    holder.setBorder(BorderFactory.createLineBorder(Widgets.edge()));
  }

  private Color veil(int alpha) {
    return new Color(ink.getRed(), ink.getGreen(), ink.getBlue(), alpha);
  }

  private NumberAxis axis() {
    Font font = SwingParts.plainFont();
    NumberAxis axis = new NumberAxis();
    axis.setAutoRangeIncludesZero(false);
    axis.setLabelFont(font.deriveFont(font.getSize2D() - 1));
    axis.setTickLabelFont(font.deriveFont(font.getSize2D() - 2));
    axis.setLabelPaint(ink);
    axis.setTickLabelPaint(ink);
    axis.setLowerMargin(0.01);
    axis.setUpperMargin(0.01);
    return axis;
  }

  JComponent component() {
    return holder;
  }

  SpectralAxis scale() {
    return drawn.axis();
  }

  /** The place along the spectrum at a column of the component, within what is shown. */
  double placeAt(int x) {
    double place = across.java2DToValue(x, holder.getScreenDataArea(), plot.getDomainAxisEdge());
    return across.getRange().constrain(place);
  }

  /** Marks a range that is being dragged; with equal ends, none. */
  void mark(double from, double to) {
    plot.clearDomainMarkers(1);
    if (from != to) {
      shade(1, from, to, new Color(0x503C8CE0, true));
    }
  }

  private void shade(int group, double from, double to, Color colour) {
    IntervalMarker marker = new IntervalMarker(Math.min(from, to), Math.max(from, to), colour);
    marker.setOutlinePaint(null);
    plot.addDomainMarker(group, marker, Layer.FOREGROUND);
  }

  /** Shows a range of the spectrum, as far as that goes. The values' axis follows. */
  void zoomTo(double from, double to) {
    DoubleSummaryStatistics all = Arrays.stream(scale().positions()).summaryStatistics();
    double low = Math.max(all.getMin(), Math.min(from, to));
    double high = Math.min(all.getMax(), Math.max(from, to));
    if (all.getCount() == 1) {
      across.setRange(all.getMin() - 1, all.getMin() + 1);
    } else if (high - low >= (all.getMax() - all.getMin()) / all.getCount() && high > low) {
      across.setRange(low, high);
    }
    plot.configureRangeAxes();
  }

  /** By a factor, around a place that stays where it is. */
  void zoom(double factor, double place) {
    zoomTo(
        place + (across.getLowerBound() - place) * factor,
        place + (across.getUpperBound() - place) * factor);
  }

  void unzoom() {
    zoomTo(-Double.MAX_VALUE, Double.MAX_VALUE);
  }

  void show(SpectrumInspector.Profiles profiles, float[] pointed) {
    double[] positions = profiles.axis().positions();
    if (!profiles.equals(drawn)) {
      boolean sameAxis = Arrays.equals(positions, scale().positions());
      drawn = profiles;
      across.setLabel(profiles.axis().title());
      drawClasses(positions);
      shadeLeftOut(positions);
      if (!sameAxis) {
        unzoom();
      }
    }
    if (pointed.length == positions.length) {
      Charts.line(plot, 1, "Pointer", positions, along(band -> pointed[band]), ink);
    } else {
      plot.setDataset(1, null);
    }
  }

  private void drawClasses(double[] positions) {
    DefaultIntervalXYDataset bands = new DefaultIntervalXYDataset();
    for (SpectrumInspector.Profile profile : drawn.classes()) {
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

  /** Each run of such bands, up to halfway to its neighbours. */
  private void shadeLeftOut(double[] positions) {
    plot.clearDomainMarkers(0);
    BitSet out = drawn.leftOut();
    for (int first = out.nextSetBit(0); first >= 0; ) {
      int end = out.nextClearBit(first);
      shade(
          0,
          (positions[Math.max(0, first - 1)] + positions[first]) / 2,
          (positions[end - 1] + positions[Math.min(positions.length - 1, end)]) / 2,
          new Color(0x90909090, true));
      first = out.nextSetBit(end);
    }
  }

  private double[] along(IntToDoubleFunction value) {
    return IntStream.range(0, scale().positions().length).mapToDouble(value).toArray();
  }
}
