package hyperj.render;

import hyperj.math.Matrix;
import hyperj.nn.Shape;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.LookupPaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.data.xy.DefaultXYZDataset;

/** The learned filters of a first layer (Slavkovikj et al. 2015, figure 2). */
public final class FilterSheet {
  private static final int MAX_FILTERS = 16;
  private static final int SHADES = 64;

  /** With more channels than this, a filter is shown as a row of them for each of its pixels. */
  private static final int SIDE_BY_SIDE = 4;

  private FilterSheet() {}

  /**
   * The first filters, as curves where they have one row and otherwise as heat maps.
   *
   * @param weights one column a filter, whose values are ordered as {@code shape} says
   */
  public static BufferedImage of(Shape shape, Matrix weights) {
    double[][] filters =
        weights
            .columnRange(0, Math.min(MAX_FILTERS, weights.columns()))
            .transposed()
            .toDoubles()
            .toRows();
    boolean curves = shape.positions() == 1 || (shape.height() == 1 && shape.channels() == 1);
    List<JFreeChart> charts = new ArrayList<>();
    for (int i = 0; i < filters.length; i++) {
      XYPlot plot = curves ? curve(filters[i]) : heatMap(shape, filters[i]);
      plot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
      charts.add(Charts.chart("Filter " + (i + 1), plot, false));
    }
    String heading =
        String.format(
            Locale.ROOT,
            "%d of the first layer's %d filters%s",
            filters.length,
            weights.columns(),
            curves ? "" : "; orange weights are positive, blue ones negative");
    return Charts.sheet(heading, charts, 4, 300, 190);
  }

  private static XYPlot curve(double[] values) {
    XYPlot plot = Charts.plot("Input", "Weight");
    double[] inputs = IntStream.rangeClosed(1, values.length).asDoubleStream().toArray();
    Charts.line(plot, 0, "Weight", inputs, values, Charts.BLUE);
    return plot;
  }

  private static XYPlot heatMap(Shape shape, double[] values) {
    int channels = shape.channels();
    boolean planes = channels <= SIDE_BY_SIDE;
    double[] x = new double[values.length];
    double[] y = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      int position = i / channels;
      int channel = i % channels;
      x[i] = 1 + (planes ? channel * (shape.width() + 1) + position % shape.width() : channel);
      y[i] = 1 + (planes ? position / shape.width() : position);
    }
    XYPlot plot =
        planes
            ? Charts.plot(channels == 1 ? "Column" : "Channels side by side", "Row")
            : Charts.plot("Channel", "Pixel");
    DefaultXYZDataset cells = new DefaultXYZDataset();
    cells.addSeries("Weight", new double[][] {x, y, values});
    XYBlockRenderer renderer = new XYBlockRenderer();
    renderer.setPaintScale(
        scale(Arrays.stream(values).map(Math::abs).reduce(Float.MIN_NORMAL, Math::max)));
    plot.setDataset(cells);
    plot.setBackgroundPaint(Color.DARK_GRAY);
    plot.setRenderer(renderer);
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.getDomainAxis().setTickLabelsVisible(channels == 1 || !planes);
    plot.getRangeAxis().setInverted(true);
    plot.getRangeAxis().setRange(0.5, y[y.length - 1] + 0.5);
    plot.getRangeAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits(Locale.ROOT));
    return plot;
  }

  private static LookupPaintScale scale(double largest) {
    LookupPaintScale scale = new LookupPaintScale(-largest, largest, Color.WHITE);
    for (int shade = -SHADES; shade <= SHADES; shade++) {
      Color end = shade < 0 ? Charts.BLUE : Charts.ORANGE;
      double share = (double) Math.abs(shade) / SHADES;
      scale.add(largest * shade / SHADES, new Color(Pictures.tint(end.getRGB(), share)));
    }
    return scale;
  }
}
