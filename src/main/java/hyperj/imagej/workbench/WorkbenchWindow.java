package hyperj.imagej.workbench;

import hyperj.command.framework.Arguments;
import hyperj.imagej.convert.DrawnLabels;
import hyperj.imagej.dialog.SwingParts;
import hyperj.workbench.Workbench;
import hyperj.workbench.images.WorkImage;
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
import java.util.HashSet;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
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
  private final Workbench bench;
  private final LinkedWindows windows;
  private final WorkbenchPanel panels;
  private final KeyBindings keys;
  private final IJEventListener toolbar;

  /** Opens the window. Call it on the event thread. */
  public WorkbenchWindow(WindowStart start, Function<WorkbenchWindow, WindowHost> hosting) {
    super(TITLE);
    ij = IJ.getInstance();
    host = hosting.apply(this);
    bench =
        new Workbench(
            start.project(), start.recovery(), EventQueue::invokeLater, observer(host), host);
    windows = new LinkedWindows(bench);
    for (WorkImage image : bench.images().all()) {
      Optional.ofNullable(start.windows().get(image.source().name()))
          .ifPresent(open -> windows.link(image, open));
      if (start.saved()) {
        bench.labels().cameWith(image);
      }
    }
    WorkImage shown = bench.images().current();
    imp = ViewImage.of(shown.series(), windowOf(shown).orElse(null));
    imp.lockSilently();
    DrawnLabels.attach(imp, () -> windows.labels(bench.images()::current));
    panels = new WorkbenchPanel(bench, imp, windows, host);
    ic = panels.canvas();
    keys = panels.keys(this);
    toolbar =
        event -> {
          if (event == IJEventListener.TOOL_CHANGED) {
            EventQueue.invokeLater(() -> panels.tools().choose(Tool.SELECT));
          }
        };
    if (start.file() != null) {
      bench.projects().openedFrom(start.file().path(), start.file().contents());
    }
    host.comesForward();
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
        if (aspect == Aspect.IMAGES) {
          followImage();
        }
        panels.refresh(aspect);
      }

      @Override
      public void failed(Throwable cause) {
        host.report(cause);
      }
    };
  }

  private void followImage() {
    windows.prune();
    WorkImage shown = bench.images().current();
    ViewImage.standFor(imp, shown.series(), windowOf(shown).orElse(null));
    host.comesForward();
  }

  /** ImageJ would fit the window to an image of another size. Here the canvas follows. */
  @Override
  public void updateImage(ImagePlus view) {}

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
    int top =
        ij == null || screen.height - ij.getHeight() < Widgets.digits(70) ? 0 : ij.getHeight();
    Dimension size =
        new Dimension(
            Math.min(screen.width, Math.max(Widgets.digits(166), screen.width * 3 / 4)),
            Math.min(screen.height - top, Math.max(Widgets.digits(88), screen.height * 3 / 4)));
    setMinimumSize(
        new Dimension(
            Math.min(size.width, Widgets.digits(110)), Math.min(size.height, Widgets.digits(70))));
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
        .filter(open -> open.isShowing() && open.imageOf(image).isPresent())
        .findFirst();
  }

  @Override
  public void windowActivated(WindowEvent event) {
    host.comesForward();
    super.windowActivated(event);
  }

  /** It belongs to the event thread. */
  public Workbench bench() {
    return bench;
  }

  /** The entry of the list that a window is read for, or that this window's own image shows. */
  private Optional<WorkImage> imageOf(@Nullable ImagePlus image) {
    return image != null && image.equals(imp)
        ? Optional.of(bench.images().current())
        : windows.imageOf(image);
  }

  /** The open window from which an image of the list is read. */
  public Optional<ImagePlus> windowOf(WorkImage image) {
    return windows.windowOf(image);
  }

  /** What makes a command read the window of an image as the workbench does. */
  public Arguments choiceOf(WorkImage image) {
    String axes = windows.axesOf(image);
    return axes.isEmpty() ? Arguments.none() : Arguments.none().and("axes", axes);
  }

  /** The same by an image that this is the workbench {@link #of}, from any thread. */
  public Arguments choiceOf(@Nullable ImagePlus image) {
    return SwingParts.await(() -> choiceOf(imageOf(image).orElseThrow()));
  }

  /** A file with its labels as they are now, saved beside another if none has them. It blocks. */
  public Path labelsFile(@Nullable ImagePlus image, Path beside) {
    return SwingParts.await(
            () -> bench.labels().fileOf(imageOf(image).orElseThrow(), beside, new HashSet<>()))
        .get();
  }

  /** Shows one of its images, and loads any labels onto that. From any thread. */
  public void comeForward(@Nullable ImagePlus image, @Nullable Path labels) {
    EventQueue.invokeLater(
        () -> {
          imageOf(image).ifPresent(entry -> bench.images().show(entry.shown()));
          Optional.ofNullable(labels).ifPresent(bench.labels()::load);
          toFront();
        });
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

  /** Makes way for another project, unless that would need a question. */
  public void closeIfSaved() {
    if (!bench.projects().hasUnsavedWork() && !bench.isBusyWithFiles()) {
      close();
    }
  }

  /** Asks first if labels would be lost. ImageJ calls it on any thread. */
  @Override
  public boolean close() {
    if (closed) {
      return true;
    }
    boolean exiting = isExiting();
    try {
      if (!SwingParts.await(() -> releaseIfAllowed(exiting))) {
        return false;
      }
    } catch (CancellationException interrupted) {
      return false;
    }
    imp.changes = false;
    imp.unlock();
    return super.close();
  }

  /** Fiji closes its windows when the system ends it, and a question would then keep it alive. */
  private static boolean isExiting() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread());
      return false;
    } catch (IllegalStateException exiting) {
      return true;
    }
  }

  private boolean mayStopWriting() {
    return !bench.isBusyWithFiles()
        || Widgets.ask(
                this,
                "A file or a result is still being made. Close without it?",
                "Close",
                "Cancel")
            == 0;
  }

  /** Saving takes a moment, so it says no, and closes the window itself afterwards. */
  private boolean mayDropWork() {
    if (!bench.projects().hasUnsavedWork()) {
      return true;
    }
    int answer =
        Widgets.ask(this, "Save your work before closing?", "Save...", "Discard", "Cancel");
    if (answer == 0) {
      panels.files().save(() -> EventQueue.invokeLater(this::close));
    }
    return answer == 1;
  }

  private boolean releaseIfAllowed(boolean exiting) {
    panels.canvas().endStroke();
    if (exiting) {
      bench.abandon();
    } else if (mayStopWriting() && mayDropWork()) {
      bench.close();
    } else {
      return false;
    }
    IJ.removeEventListener(toolbar);
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(keys);
    windows.close();
    panels.close();
    return true;
  }
}
