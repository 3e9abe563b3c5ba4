package hyperj.imagej;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import hyperj.command.framework.Declaration;
import hyperj.imagej.dialog.SwingParts;
import hyperj.imagej.launch.PluginFolder;
import hyperj.imagej.workbench.WorkbenchWindow;
import hyperj.workbench.Workbench;
import ij.IJ;
import ij.ImageJ;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import ij.text.TextWindow;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;

/** Drives the menu and the dialogs of an ImageJ in this Java. */
final class Dialogs {
  private Dialogs() {}

  /** Skips the test without a display. No dialog remembers anything. */
  static void startImageJ() throws IOException {
    assumeFalse(GraphicsEnvironment.isHeadless(), "Needs a display; try xvfb-run");
    if (IJ.getInstance() == null) {
      PluginFolder.install();
      File recovery = Files.createTempDirectory("hyperj-recovery-").toFile();
      recovery.deleteOnExit();
      System.setProperty(WorkbenchStarts.RECOVERY_FOLDER, recovery.getPath());
      new ImageJ(ImageJ.EMBEDDED);
    }
    Stream.concat(Declaration.all().stream().map(Declaration::name), Stream.of("model"))
        .forEach(name -> ij.Prefs.set("hyperj.last." + name, ""));
  }

  /** Unsaved labels are discarded, and every other question that closing asks is cancelled. */
  static void closeAll() throws InterruptedException {
    if (IJ.getInstance() == null) {
      return;
    }
    ResultsTable.getResultsTable().reset();
    Optional.ofNullable(RoiManager.getInstance())
        .ifPresent(
            manager -> {
              manager.reset();
              manager.close();
            });
    // ImageJ's own question about an edited image cannot be dismissed safely.
    Stream.ofNullable(WindowManager.getIDList())
        .flatMapToInt(IntStream::of)
        .mapToObj(WindowManager::getImage)
        .forEach(image -> image.changes = false);
    Thread closing = new Thread(ij.plugin.Commands::closeAll);
    closing.start();
    while (closing.isAlive()) {
      Hands.look(() -> showing().filter(Dialog.class::isInstance).peek(Dialogs::dismiss).toList());
      closing.join(50);
    }
    Optional.ofNullable(Recorder.getInstance()).ifPresent(Recorder::close);
    for (Frame frame : WindowManager.getNonImageWindows()) {
      if (frame instanceof TextWindow text && List.of("Results", "Log").contains(text.getTitle())) {
        text.close(false);
      }
      WindowManager.removeWindow(frame);
    }
    Stream.of(Window.getWindows()).filter(w -> !(w instanceof ImageJ)).forEach(Window::dispose);
    // A window that came forward as another closed has joined ImageJ's list again.
    SwingParts.await(() -> Stream.of(WindowManager.getNonImageWindows()).toList())
        .forEach(WindowManager::removeWindow);
  }

  private static void dismiss(Window question) {
    parts(question, JButton.class)
        .filter(button -> List.of("Discard", "Close").contains(button.getText()))
        .forEach(JButton::doClick);
    question.dispose();
  }

  /** Fills a command's dialog with keys and their values, presses OK, and waits for the end. */
  static void run(String title, Object... keysAndValues) throws Exception {
    Thread command = choose(title + "...");
    fill(window(title), keysAndValues);
    command.join();
  }

  private static void fill(Window dialog, Object... keysAndValues) throws Exception {
    for (int i = 0; i < keysAndValues.length; i += 2) {
      set(dialog, keysAndValues[i].toString(), keysAndValues[i + 1].toString());
    }
    press(dialog, "OK");
  }

  /** The same for a command's button in the Workbench. */
  static void runButton(WorkbenchWindow window, String label, Object... keysAndValues)
      throws Exception {
    startButton(window, label, keysAndValues);
    Hands.until(window.bench().activity()::isIdle);
  }

  static void startButton(WorkbenchWindow window, String label, Object... keysAndValues)
      throws Exception {
    JButton button =
        Hands.find(
            JButton.class,
            each -> label.equals(each.getText()) && each.isEnabled() && window.isAncestorOf(each));
    CompletableFuture<Void> asked =
        CompletableFuture.runAsync(button::doClick, EventQueue::invokeLater);
    fill(dialogWith("OK"), keysAndValues);
    asked.join();
  }

  /** Takes each step on the event thread, and waits for the work that it starts. */
  static void takeSteps(Workbench bench, Runnable... steps) throws Exception {
    for (Runnable step : steps) {
      EventQueue.invokeAndWait(step);
      Hands.until(bench.activity()::isIdle);
    }
  }

  /** Answers the chooser with which opening a cube starts. */
  static void pick(Path file, boolean moreOptions) throws InterruptedException {
    JFileChooser chooser = Hands.find(JFileChooser.class, any -> true);
    EventQueue.invokeLater(
        () -> {
          ((JCheckBox) chooser.getAccessory()).setSelected(moreOptions);
          chooser.setSelectedFile(file.toAbsolutePath().toFile());
          chooser.approveSelection();
        });
    Hands.until(() -> !chooser.isShowing());
  }

  static Window dialogWith(String button) throws InterruptedException {
    return SwingUtilities.getWindowAncestor(
        Hands.find(JButton.class, each -> button.equals(each.getText())));
  }

  /** A modal dialog that is closed before its thread waits for it never lets that thread go. */
  static void dismissError(Thread shower) throws Exception {
    Window error = window("HyperJ");
    while (Stream.of(shower.getStackTrace())
            .noneMatch(frame -> frame.getClassName().equals("java.awt.WaitDispatchSupport"))
        || shower.getState() != Thread.State.WAITING) {
      Thread.sleep(10);
    }
    error.dispose();
  }

  /** As the menu does it, but on a thread that the test can wait for. */
  static Thread choose(String label) {
    Thread thread = new Thread(new ij.Executer(label));
    thread.start();
    return thread;
  }

  static Stream<Window> showing() {
    return Stream.of(Window.getWindows()).filter(Window::isShowing);
  }

  static Window window(String title) throws InterruptedException {
    while (true) {
      Optional<Window> found = showing().filter(window -> title.equals(titleOf(window))).findAny();
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(20);
    }
  }

  private static String titleOf(Window window) {
    if (window instanceof Dialog dialog) {
      return dialog.getTitle();
    }
    return window instanceof Frame frame ? frame.getTitle() : "";
  }

  static <T> Stream<T> parts(Component whole, Class<T> type) {
    Stream<T> inner =
        whole instanceof Container container
            ? Stream.of(container.getComponents()).flatMap(part -> parts(part, type))
            : Stream.empty();
    return Stream.concat(Stream.of(whole).filter(type::isInstance).map(type::cast), inner);
  }

  static void set(Window dialog, String key, String value) throws Exception {
    EventQueue.invokeAndWait(
        () -> {
          Component control =
              parts(dialog, Component.class)
                  .filter(c -> key.equals(c.getName()))
                  .findAny()
                  .orElseThrow();
          if (control instanceof JComboBox<?> choice) {
            choice.setSelectedItem(value);
          } else {
            parts(control, JTextField.class).forEach(field -> field.setText(value));
          }
        });
  }

  static void press(Window dialog, String label) throws Exception {
    EventQueue.invokeAndWait(
        () ->
            parts(dialog, JButton.class)
                .filter(b -> b.getText().equals(label))
                .forEach(JButton::doClick));
  }
}
