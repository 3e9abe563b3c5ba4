package hyperj.imagej.workbench;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.imagej.dialog.SwingParts;
import hyperj.workbench.Workbench;
import hyperj.workbench.jobs.WorkbenchObserver;
import ij.IJ;
import ij.IJEventListener;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.KeyboardFocusManager;
import java.awt.Rectangle;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JOptionPane;
import javax.swing.JRootPane;
import org.jspecify.annotations.Nullable;

/**
 * The Spectral Workbench. It is an image window, so ImageJ's zoom, selection tools and ROI Manager
 * work on it. Its image is only a colour view of the cube, and is locked against editing.
 */
@SuppressWarnings("serial")
public final class WorkbenchWindow extends ImageWindow {
  static final String TITLE = "Spectral Workbench";

  private final WindowHost host;
  private final WindowStart start;
  private final Workbench bench;
  private final WorkbenchPanel panels;
  private final KeyBindings keys;
  private final IJEventListener toolbar;

  /** Opens the window. Call it on the event thread. */
  public WorkbenchWindow(WindowStart start, WindowHost host) {
    super(TITLE);
    Cube cube = start.cube();
    ij = IJ.getInstance();
    this.host = host;
    this.start = start;
    imp = start.view();

    imp.lockSilently();
    bench = new Workbench(cube, start.labels(), EventQueue::invokeLater, observer(host), host);
    panels = new WorkbenchPanel(bench, imp, start, host);
    ic = panels.canvas();
    keys = panels.keys(this);
    toolbar =
        event -> {
          if (event == IJEventListener.TOOL_CHANGED) {
            EventQueue.invokeLater(() -> panels.tools().choose(Tool.SELECT));
          }
        };
    joinImageJ();
    layOut();
    bench.start();
    setVisible(true);
    ic.requestFocus();
  }

  private WorkbenchObserver observer(WindowHost host) {
    return new WorkbenchObserver() {
      @Override
      public void changed(Aspect aspect) {
        panels.refresh(aspect);
      }

      @Override
      public void failed(Throwable cause) {
        host.report(cause);
      }
    };
  }

  /** What ImageWindow's other constructors do, but they also show the window before it is built. */
  private void joinImageJ() {
    addWindowListener(this);
    addFocusListener(this);
    addKeyListener(ij);
    ic.addMouseWheelListener(this);
    WindowManager.addWindow(this);
    imp.setWindow(this);
    if (ij != null) {
      setIconImages(ij.getIconImages());
    }
    IJ.addEventListener(toolbar);

    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(keys);
  }

  private void layOut() {
    // Swing's panels buffer their painting and place their popups through a root pane.
    JRootPane root = new JRootPane();
    root.setContentPane(panels.component());
    setLayout(new BorderLayout());
    add(root, BorderLayout.CENTER);
    Rectangle screen = GUI.getMaxWindowBounds(ij);
    int top = ij == null || screen.height < Widgets.digits(90) ? 0 : ij.getHeight();
    Dimension size =
        new Dimension(
            Math.min(screen.width, Math.max(Widgets.digits(166), screen.width * 3 / 4)),
            Math.min(screen.height - top, Math.max(Widgets.digits(84), screen.height * 3 / 4)));
    setMinimumSize(
        new Dimension(
            Math.min(size.width, Widgets.digits(110)), Math.min(size.height, Widgets.digits(62))));
    setBounds(
        screen.x + (screen.width - size.width) / 2,
        screen.y + (screen.height + top - size.height) / 2,
        size.width,
        size.height);
  }

  /** The open workbench of an image, if there is one. */
  public static Optional<WorkbenchWindow> of(@Nullable ImagePlus image) {
    return Stream.of(getFrames())
        .filter(WorkbenchWindow.class::isInstance)
        .map(WorkbenchWindow.class::cast)
        .filter(
            open ->
                open.isShowing()
                    && (open.start.source().equals(image) || Objects.equals(open.imp, image)))
        .findFirst();
  }

  @Override
  public void windowActivated(WindowEvent event) {
    host.comesForward();
    super.windowActivated(event);
  }

  public WindowStart start() {
    return start;
  }

  /** A file with the labels as they are now, saved beside another if none has them. It blocks. */
  public Path labelsFile(Path beside) {
    return SwingParts.onEventThread(() -> bench.files().labelsFile(beside)).join().get();
  }

  /** The labels as they are now, from any thread. */
  public Labels labels() {
    return SwingParts.onEventThread(bench.sheet()::labels).join();
  }

  /** Without the room that ImageJ keeps for a line of text above an image. */
  @Override
  @SuppressWarnings("deprecation")
  public Insets getInsets() {
    return insets();
  }

  @Override
  public void paint(Graphics graphics) {
    paintComponents(graphics);
  }

  /** ImageJ packs a window around its image after some commands; this one keeps its size. */
  @Override
  public void pack() {
    validate();
  }

  /** Asks first if labels would be lost. ImageJ calls it on any thread. */
  @Override
  public boolean close() {
    if (closed) {
      return true;
    }
    if (!SwingParts.onEventThread(this::releaseIfAllowed).join()) {
      return false;
    }
    imp.changes = false;
    imp.unlock();
    return super.close();
  }

  private boolean mayStopWriting() {
    return !bench.files().isBusy()
        || ask("A file is still being made. Close without it?", "Close", "Cancel") == 0;
  }

  /** Saving takes a moment, so it says no, and closes the window itself afterwards. */
  private boolean mayDropLabels() {
    if (!bench.files().hasUnsavedLabels()) {
      return true;
    }
    int answer = ask("Save the labels before closing?", "Save...", "Discard", "Cancel");
    if (answer == 0) {
      panels.files().saveLabels(() -> EventQueue.invokeLater(this::close));
    }
    return answer == 1;
  }

  private int ask(String question, String... answers) {
    return JOptionPane.showOptionDialog(
        this,
        question,
        TITLE,
        JOptionPane.DEFAULT_OPTION,
        JOptionPane.QUESTION_MESSAGE,
        null,
        answers,
        answers[0]);
  }

  private boolean releaseIfAllowed() {
    if (!mayStopWriting() || !mayDropLabels()) {
      return false;
    }
    IJ.removeEventListener(toolbar);
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(keys);
    panels.close();
    bench.close();
    return true;
  }
}
