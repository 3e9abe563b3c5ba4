package hyperj.imagej.status;

import hyperj.imagej.dialog.SwingParts;
import hyperj.render.TrainingCurves;
import hyperj.task.Epoch;
import ij.IJ;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.Timer;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/**
 * The loss and validation accuracy of the phase that is being trained. It is no image window, so
 * the cube stays ImageJ's current image.
 */
public final class TrainingPlot {
  public static final String TITLE = "HyperJ Training";

  private static final int REDRAW_MILLIS = 300;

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
    private final List<Epoch> phase = new ArrayList<>();
    private final ChartPanel panel = new ChartPanel(null);

    /** Drawing at every epoch would take a core from the training. */
    private final Timer redraw = new Timer(REDRAW_MILLIS, event -> draw());

    Curves() {
      redraw.setRepeats(false);
      panel.setBackground(Color.WHITE);
      panel.setPreferredSize(new Dimension(560, 340));
      SwingParts.onEscape(panel, () -> IJ.setKeyDown(KeyEvent.VK_ESCAPE));
      Stream.of(Frame.getFrames())
          .filter(earlier -> TITLE.equals(earlier.getTitle()))
          .forEach(Frame::dispose);
      JFrame frame = new JFrame(TITLE);
      frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
      frame.setAutoRequestFocus(false);
      frame.add(panel);
      frame.pack();
      frame.setLocationRelativeTo(null);
      SwingParts.keepOnScreen(frame);
      frame.setVisible(true);
    }

    void add(Epoch epoch) {
      if (epoch.number() == 1) {
        phase.clear();
      }
      phase.add(epoch);
      redraw.start();
    }

    private void draw() {
      Epoch last = phase.get(phase.size() - 1);
      JFreeChart chart = TrainingCurves.chart(phase);
      XYPlot plot = chart.getXYPlot();
      plot.getDomainAxis().setRange(0, Math.max(last.number(), last.planned()));
      ValueAxis accuracy = plot.getRangeAxis(1);
      if (accuracy != null) {
        // The last few points are what one watches for, and 0 to 100 would hide them.
        accuracy.setAutoRange(true);
      }
      panel.setChart(chart);
    }
  }
}
