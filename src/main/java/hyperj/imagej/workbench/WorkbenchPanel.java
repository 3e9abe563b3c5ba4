package hyperj.imagej.workbench;

import hyperj.render.Pictures;
import hyperj.workbench.Workbench;
import hyperj.workbench.jobs.WorkbenchObserver;
import ij.ImagePlus;
import java.awt.BorderLayout;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JPanel;

/** All panels of the window around the canvas, kept in step with the workbench. */
final class WorkbenchPanel {
  /** Stepping to a suggested place zooms in until a pixel is at least this large. */
  private static final double CLOSE_ENOUGH = 3;

  private final Workbench bench;
  private final ImagePlus view;
  private final FileBar files;
  private final ClassPanel classes;
  private final ToolPanel tools;
  private final MapPanel map;
  private final PlacePanel places;
  private final SpectrumPlot spectra;
  private final StatusLine status;
  private final PaintCanvas canvas;
  private final JPanel panel = new JPanel(new BorderLayout(2 * Widgets.GAP, Widgets.GAP + 2));

  WorkbenchPanel(Workbench bench, ImagePlus view, WindowStart start, WindowHost host) {
    this.bench = bench;
    this.view = view;
    files = new FileBar(bench, start.plane(), host);
    classes = new ClassPanel(bench.sheet());
    tools = new ToolPanel(bench, view);
    map = new MapPanel(bench, start.recipes(), host, view::draw);
    canvas = new PaintCanvas(view, bench, tools, map::opacity);
    places =
        new PlacePanel(
            bench,
            place ->
                canvas.view(
                    Math.max(CLOSE_ENOUGH, canvas.getMagnification()), place.x(), place.y()));
    spectra = new SpectrumPlot(bench);
    status = new StatusLine(bench.activity());
    int gap = 2 * Widgets.GAP;
    JPanel left = new JPanel(new BorderLayout(0, gap));
    left.add(classes.component(), BorderLayout.CENTER);
    left.add(Widgets.column(gap, tools.component(), places.component()), BorderLayout.SOUTH);
    ViewPanel colours = new ViewPanel(bench, start.bands());
    panel.setBorder(BorderFactory.createEmptyBorder(Widgets.GAP + 2, gap, Widgets.GAP, gap));
    panel.add(files.component(), BorderLayout.NORTH);
    panel.add(Widgets.wide(28, left), BorderLayout.WEST);
    panel.add(canvas.framed(), BorderLayout.CENTER);
    panel.add(
        Widgets.wide(
            39, Widgets.column(gap, colours.component(), map.component(), spectra.component())),
        BorderLayout.EAST);
    panel.add(status.component(), BorderLayout.SOUTH);
  }

  JPanel component() {
    return panel;
  }

  PaintCanvas canvas() {
    return canvas;
  }

  FileBar files() {
    return files;
  }

  ToolPanel tools() {
    return tools;
  }

  KeyBindings keys(Window window) {
    KeyBindings keys = new KeyBindings(window);
    for (int digit = 0; digit <= 9; digit++) {
      int index = (digit + 9) % 10;
      keys.bind(KeyEvent.VK_0 + digit, () -> classes.choose(index));
      keys.bindTyped(Character.forDigit(digit, 10), () -> classes.choose(index));
    }
    Stream.of(Tool.values()).forEach(tool -> keys.bind(tool.key(), () -> tools.choose(tool)));
    keys.bindTyped('[', () -> tools.growBrush(-1));
    keys.bindTyped(']', () -> tools.growBrush(1));
    keys.bind(KeyEvent.VK_ENTER, () -> tools.fillSelection(false));
    keys.bind(KeyEvent.VK_DELETE, () -> tools.fillSelection(true));
    keys.bind(KeyEvent.VK_BACK_SPACE, () -> tools.fillSelection(true));
    keys.bind(KeyEvent.VK_H, map::toggleShown);
    keys.bind(KeyEvent.VK_N, places::next);
    keys.bind(KeyEvent.VK_P, bench.hints()::previous);
    keys.bind(KeyEvent.VK_ESCAPE, bench.activity()::cancel);
    keys.bind(KeyEvent.VK_Z, bench.sheet()::undo);
    keys.bindShortcut(KeyEvent.VK_Z, 0, bench.sheet()::undo);
    keys.bindShortcut(KeyEvent.VK_Z, InputEvent.SHIFT_DOWN_MASK, bench.sheet()::redo);
    keys.bindShortcut(KeyEvent.VK_Y, 0, bench.sheet()::redo);
    keys.bindShortcut(KeyEvent.VK_S, 0, () -> files.saveLabels(() -> {}));
    return keys;
  }

  void refresh(WorkbenchObserver.Aspect aspect) {
    switch (aspect) {
      case LAYERS -> {
        classes.component().repaint();
        canvas.repaint();
      }
      case VIEW -> bench.inspector().picture().ifPresent(this::show);
      case SPECTRA -> spectra.refresh();
      case STATUS -> {
        files.refresh();
        classes.refresh();
        map.refresh();
        places.refresh();
      }
    }
  }

  private void show(BufferedImage picture) {
    view.getProcessor().setPixels(Pictures.pixels(picture));
    view.updateAndDraw();
  }

  void close() {
    status.close();
  }
}
