package hyperj.imagej.status;

import hyperj.task.Epoch;
import ij.IJ;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.event.KeyEvent;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.KeyStroke;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/**
 * The loss and validation accuracy of the phase that is being trained. It is no image window, so
 * the cube stays ImageJ's current image.
 */
public final class TrainingPlot {
  public static final String TITLE = "HyperJ Training";

  private static final int REDRAW_MILLIS = 300;
  private static final Color LOSS = new Color(0xC0392B);
  private static final Color ACCURACY = new Color(0x1F6FB5);

  /** Made at the first epoch, and used on the event thread alone. */
  private @Nullable Curves curves;

  void add(Epoch epoch) {
    EventQueue.invokeLater(
        () -> {
          if (curves == null) {
            curves = new Curves();
          }
          curves.add(epoch);
        });
  }

  private static final class Curves {
    private final XYSeries loss = new XYSeries("Loss");
    private final XYSeries accuracy = new XYSeries("Validation accuracy (%)");
    private final NumberAxis epochs = new NumberAxis("Epoch");
    private final XYPlot plot = new XYPlot();
    private final JFreeChart chart =
        new JFreeChart("", new Font(Font.SANS_SERIF, Font.BOLD, 14), plot, false);

    /** Drawing at every epoch would take a core from the training. */
    private final javax.swing.Timer redraw =
        new javax.swing.Timer(REDRAW_MILLIS, event -> chart.setNotify(true));

    Curves() {
      redraw.setRepeats(false);
      epochs.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
      plot.setDomainAxis(epochs);
      draw(0, loss, LOSS);
      draw(1, accuracy, ACCURACY);
      chart.setBackgroundPaint(Color.WHITE);
      ChartPanel panel = new ChartPanel(chart);
      panel.setPreferredSize(new Dimension(560, 340));
      panel.registerKeyboardAction(
          event -> IJ.setKeyDown(KeyEvent.VK_ESCAPE),
          KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
          JComponent.WHEN_IN_FOCUSED_WINDOW);
      Stream.of(java.awt.Frame.getFrames())
          .filter(earlier -> TITLE.equals(earlier.getTitle()))
          .forEach(java.awt.Frame::dispose);
      JFrame frame = new JFrame(TITLE);
      frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
      frame.setAutoRequestFocus(false);
      frame.add(panel);
      frame.pack();
      frame.setLocationByPlatform(true);
      frame.setVisible(true);
    }

    private void draw(int index, XYSeries series, Color colour) {
      NumberAxis axis = new NumberAxis(series.getKey().toString());
      axis.setAutoRangeIncludesZero(false);
      axis.setLabelPaint(colour);
      axis.setTickLabelPaint(colour);
      XYLineAndShapeRenderer line = new XYLineAndShapeRenderer(true, false);
      line.setSeriesPaint(0, colour);
      line.setSeriesStroke(0, new BasicStroke(2));
      plot.setRangeAxis(index, axis);
      plot.setRenderer(index, line);
      plot.setDataset(index, new XYSeriesCollection(series));
      plot.mapDatasetToRangeAxis(index, index);
    }

    void add(Epoch epoch) {
      chart.setNotify(false);
      redraw.start();
      if (epoch.number() == 1) {
        loss.clear();
        accuracy.clear();
      }
      chart.setTitle(epoch.phase());
      epochs.setRange(0, Math.max(epoch.number(), epoch.planned()));
      if (Double.isFinite(epoch.loss())) {
        loss.add(epoch.number(), epoch.loss());
      }
      if (!Double.isNaN(epoch.validationAccuracy())) {
        accuracy.add(epoch.number(), 100 * epoch.validationAccuracy());
      }
      plot.getRangeAxis(1).setVisible(!accuracy.isEmpty());
    }
  }
}
