package hyperj.imagej.workbench;

import hyperj.workbench.Workbench;
import hyperj.workbench.preview.SpectrumInspector;
import java.awt.BorderLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JToggleButton;

/** The plot of spectra, in which a drag either zooms or chooses the bands to keep. */
final class SpectrumPanel extends MouseAdapter {
  /** A shorter drag, in dots, is a click. */
  private static final int SHORTEST = 4;

  private static final double ZOOM_STEP = 1.25;

  private final Workbench bench;
  private final SpectrumPlot plot = new SpectrumPlot();
  private final JToggleButton keep =
      toggle("Keep", "Dragging in the plot chooses the bands to use. With Shift it adds a range.");
  private final JButton table;
  private final JPanel panel;
  private int pressedAt;

  SpectrumPanel(Workbench bench, WindowHost host) {
    this.bench = bench;
    JToggleButton zoom = toggle("Zoom", "Dragging in the plot zooms in. The wheel zooms too.");
    ButtonGroup drags = new ButtonGroup();
    List.of(zoom, keep).forEach(drags::add);
    zoom.setSelected(true);
    JButton all =
        Widgets.button("All", "Shows all bands again or, with Keep, uses all.", this::reset);
    table =
        Widgets.button(
            "Table", "Puts each class's spectrum into ImageJ's Results.", host::showSpectra);
    JCheckBox preprocessed =
        Widgets.checkBox(
            "Preprocessed",
            "Shows the spectra as the method gets them.",
            bench.spectra()::setPreprocessed);
    preprocessed.setSelected(false);
    plot.component().addMouseListener(this);
    plot.component().addMouseMotionListener(this);
    plot.component().addMouseWheelListener(this);
    JPanel body = new JPanel(new BorderLayout(0, Widgets.GAP / 2));
    body.add(plot.component(), BorderLayout.CENTER);
    body.add(Widgets.row(zoom, keep, all, table), BorderLayout.SOUTH);
    panel = Widgets.column(Widgets.GAP, Widgets.heading("Spectra", preprocessed), body);
  }

  private static JToggleButton toggle(String text, String help) {
    return Widgets.flat(Widgets.plain(new JToggleButton(text), help));
  }

  JPanel component() {
    return panel;
  }

  private void reset() {
    if (keep.isSelected()) {
      bench.changes().keepAllBands();
    }
    plot.unzoom();
  }

  @Override
  public void mousePressed(MouseEvent event) {
    pressedAt = event.getX();
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    plot.mark(plot.placeAt(pressedAt), plot.placeAt(event.getX()));
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    plot.mark(0, 0);
    double from = plot.placeAt(pressedAt);
    double to = plot.placeAt(event.getX());
    if (Math.abs(event.getX() - pressedAt) < SHORTEST) {
      return;
    }
    if (keep.isSelected()) {
      bench.changes().keepBands(plot.scale(), from, to, event.isShiftDown());
    } else {
      plot.zoomTo(from, to);
    }
  }

  @Override
  public void mouseClicked(MouseEvent event) {
    if (event.getClickCount() == 2) {
      plot.unzoom();
    }
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    plot.zoom(Math.pow(ZOOM_STEP, event.getPreciseWheelRotation()), plot.placeAt(event.getX()));
  }

  void refresh() {
    SpectrumInspector spectra = bench.spectra();
    spectra.profiles().ifPresent(profiles -> plot.show(profiles, spectra.pointed()));
    table.setEnabled(bench.sheet().classesInUse() > 0);
  }
}
