package hyperj.render;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.DefaultXYDataset;

/** Line charts in one style, and sheets of them. */
public final class Charts {
  static final Color BLUE = new Color(0x0072B2);
  static final Color ORANGE = new Color(0xD55E00);

  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  private static final Color GRID = new Color(0xE4E4E4);
  private static final int HEADING = 40;
  private static final int NARROWEST = 720;

  private Charts() {}

  static XYPlot plot(String across, String up) {
    XYPlot plot = plot(axis(across), axis(up));
    plot.getDomainAxis().setLowerMargin(0);
    plot.getDomainAxis().setUpperMargin(0);
    return plot;
  }

  /** An empty plot with a light grid. */
  public static XYPlot plot(NumberAxis across, NumberAxis up) {
    XYPlot plot = new XYPlot(null, across, up, null);
    plot.setDomainGridlinePaint(GRID);
    plot.setRangeGridlinePaint(GRID);
    plot.setDomainGridlineStroke(new BasicStroke());
    plot.setRangeGridlineStroke(new BasicStroke());
    return plot;
  }

  static NumberAxis axis(String label) {
    NumberAxis axis = new NumberAxis(label);
    NumberFormat format = NumberFormat.getNumberInstance(Locale.ROOT);
    format.setGroupingUsed(false);
    format.setMaximumFractionDigits(6);
    axis.setNumberFormatOverride(format);
    axis.setAutoRangeIncludesZero(false);
    axis.setLabelFont(TEXT);
    axis.setTickLabelFont(TEXT.deriveFont(11f));
    return axis;
  }

  /** Draws a line, under those with a lower {@code index}. */
  public static void line(
      XYPlot plot, int index, String name, double[] x, double[] y, Color colour) {
    DefaultXYDataset points = new DefaultXYDataset();
    points.addSeries(name, new double[][] {x, y});
    XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, x.length == 1);
    renderer.setSeriesPaint(0, colour);
    renderer.setSeriesStroke(0, new BasicStroke(1.5f));
    plot.setDataset(index, points);
    plot.setRenderer(index, renderer);
  }

  static JFreeChart chart(String title, XYPlot plot, boolean legend) {
    JFreeChart chart = new JFreeChart(null, null, plot, legend);
    TextTitle heading = new TextTitle(title, TEXT.deriveFont(Font.BOLD));
    heading.setMaximumLinesToDisplay(1);
    chart.setTitle(heading);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(4, 4, 4, 10));
    return chart;
  }

  /** Charts of one size in rows, under a heading. */
  static BufferedImage sheet(
      String heading, List<JFreeChart> charts, int maxColumns, int width, int height) {
    int rows = (charts.size() + maxColumns - 1) / maxColumns;
    int columns = (charts.size() + rows - 1) / rows;
    int cell = Math.max(width, NARROWEST / columns);
    BufferedImage image =
        Pictures.of(columns * cell, HEADING + rows * height, pixel -> Color.WHITE.getRGB());
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setFont(TEXT.deriveFont(Font.BOLD, 15f));
    graphics.setColor(Color.BLACK);
    graphics.drawString(heading, 12, 25);
    for (int i = 0; i < charts.size(); i++) {
      Rectangle area =
          new Rectangle(i % columns * cell, HEADING + i / columns * height, cell, height);
      charts.get(i).draw(graphics, area);
    }
    graphics.dispose();
    return image;
  }
}
