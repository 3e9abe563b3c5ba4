package hyperj.imagej.workbench;

import hyperj.imagej.dialog.SwingParts;
import hyperj.render.Pictures;
import hyperj.workbench.Workbench;
import hyperj.workbench.jobs.WorkbenchObserver;
import ij.ImagePlus;
import java.awt.BorderLayout;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;

/** All panels of the window around the canvas, kept in step with the workbench. */
final class WorkbenchPanel {
  /** Stepping to a suggested place zooms in until a pixel is at least this large. */
  private static final double CLOSE_ENOUGH = 3;

  private final Workbench bench;
  private final ImagePlus view;
  private final FileBar files;
  private final ImagePanel images;
  private final ClassPanel classes;
  private final ToolPanel tools;
  private final OverlayPanel overlay;
  private final DetailPanel detail;
  private final ViewPanel colours;
  private final MethodPanel method;
  private final PlacePanel places;
  private final SpectrumPanel spectra;
  private final PlaneBar planes;
  private final StatusLine status;
  private final PaintCanvas canvas;
  private final JPanel panel = new JPanel(new BorderLayout(2 * Widgets.GAP, Widgets.GAP));

  WorkbenchPanel(Workbench bench, ImagePlus view, LinkedWindows windows, WindowHost host) {
    this.bench = bench;
    this.view = view;
    files = new FileBar(bench, host);
    images = new ImagePanel(bench, windows);
    classes = new ClassPanel(bench);
    tools = new ToolPanel(bench, view);
    overlay = new OverlayPanel(bench);
    detail = new DetailPanel(bench.preview());
    colours = new ViewPanel(bench);
    method = new MethodPanel(bench, host);
    planes = new PlaneBar(bench);
    canvas = new PaintCanvas(view, bench, tools, planes::say);
    places =
        new PlacePanel(
            bench,
            place ->
                canvas.view(
                    Math.max(CLOSE_ENOUGH, canvas.getMagnification()), place.x(), place.y()));
    spectra = new SpectrumPanel(bench, host);
    status = new StatusLine(bench.activity());
    layOut();
  }

  private void layOut() {
    int gap = 2 * Widgets.GAP;
    JPanel left = new JPanel(new BorderLayout(0, Widgets.GAP + 2));
    left.add(images.component(), BorderLayout.NORTH);
    left.add(classes.component(), BorderLayout.CENTER);
    left.add(tools.component(), BorderLayout.SOUTH);
    JPanel middle = new JPanel(new BorderLayout(0, Widgets.GAP / 2));
    middle.add(canvas.framed(), BorderLayout.CENTER);
    middle.add(planes.component(), BorderLayout.SOUTH);
    JTabbedPane tabs = SwingParts.inPlainFont(new JTabbedPane());
    tabs.setFocusable(false);
    tabs.addTab(
        "Map",
        page(
            Widgets.column(
                Widgets.GAP, overlay.component(), detail.component(), places.component())));
    tabs.addTab("Image", page(colours.component()));
    tabs.addTab("Method", page(method.component()));
    panel.setBorder(BorderFactory.createEmptyBorder(Widgets.GAP + 2, gap, Widgets.GAP / 2, gap));
    panel.add(files.component(), BorderLayout.NORTH);
    panel.add(Widgets.wide(32, left), BorderLayout.WEST);
    panel.add(middle, BorderLayout.CENTER);
    panel.add(
        Widgets.wide(39, Widgets.column(Widgets.GAP, tabs, spectra.component())),
        BorderLayout.EAST);
    panel.add(status.component(), BorderLayout.SOUTH);
  }

  private static JPanel page(JPanel contents) {
    JPanel page = new JPanel(new BorderLayout());
    int gap = Widgets.GAP;
    page.setBorder(BorderFactory.createEmptyBorder(gap, gap, gap, gap));
    page.add(contents, BorderLayout.NORTH);
    return page;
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
    keys.bind(KeyEvent.VK_H, overlay::toggleShown);
    keys.bind(KeyEvent.VK_M, overlay::cycleShown);
    keys.bind(KeyEvent.VK_L, overlay::cycleLabels);
    keys.bind(KeyEvent.VK_PAGE_UP, () -> images.step(-1));
    keys.bind(KeyEvent.VK_PAGE_DOWN, () -> images.step(1));
    keys.bindTyped(',', () -> planes.step(-1, 0));
    keys.bindTyped('.', () -> planes.step(1, 0));
    keys.bindTyped('<', () -> planes.step(0, -1));
    keys.bindTyped('>', () -> planes.step(0, 1));
    keys.bind(KeyEvent.VK_N, places::next);
    keys.bind(KeyEvent.VK_P, bench.hints()::previous);
    keys.bind(KeyEvent.VK_ESCAPE, bench.activity()::cancel);
    keys.bind(KeyEvent.VK_Z, bench.sheet()::undo);
    keys.bindShortcut(KeyEvent.VK_Z, 0, bench.sheet()::undo);
    keys.bindShortcut(KeyEvent.VK_Z, InputEvent.SHIFT_DOWN_MASK, bench.sheet()::redo);
    keys.bindShortcut(KeyEvent.VK_Y, 0, bench.sheet()::redo);
    keys.bindShortcut(KeyEvent.VK_S, 0, () -> files.save(() -> {}));
    return keys;
  }

  void refresh(WorkbenchObserver.Aspect aspect) {
    switch (aspect) {
      case IMAGES -> {
        canvas.followImage();
        planes.refresh();
        tools.followImage();
        if (bench.images().scene() < 0) {
          show(new int[bench.cube().bounds().pixels()]);
        }
      }
      case LAYERS -> {
        classes.component().repaint();
        canvas.repaint();
        canvas.describePointer();
      }
      case VIEW -> {
        colours.refresh();
        bench.picture().picture().map(Pictures::pixels).ifPresent(this::show);
      }
      case SPECTRA -> spectra.refresh();
      case STATUS -> {
        files.refresh();
        images.refresh();
        classes.refresh();
        overlay.refresh();
        detail.refresh();
        method.refresh();
        places.refresh();
      }
    }
  }

  private void show(int[] pixels) {
    view.getProcessor().setPixels(pixels);
    view.updateAndDraw();
  }

  void close() {
    status.close();
  }
}
