package hyperj.imagej;

import hyperj.cube.Labels;
import hyperj.imagej.dialog.SwingParts;
import hyperj.imagej.workbench.WorkbenchWindow;
import hyperj.workbench.Workbench;
import ij.gui.ImageCanvas;
import java.awt.AWTException;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import javax.swing.SwingUtilities;

/** A real mouse and keyboard. Each step waits for its effect, however slow the machine is. */
final class Hands {
  private final Robot robot;

  Hands() throws AWTException {
    robot = new Robot();
  }

  static <T> T look(Supplier<T> question) {
    return CompletableFuture.supplyAsync(question, EventQueue::invokeLater).join();
  }

  /** Those of the plane that a workbench shows. */
  static Labels labels(WorkbenchWindow window) {
    Workbench bench = window.bench();
    return SwingParts.await(() -> bench.sheet().labels(List.of(bench.images().shown())).get(0));
  }

  /** The test's timeout ends the wait. */
  static void until(BooleanSupplier condition) throws InterruptedException {
    while (!look(condition::getAsBoolean)) {
      Thread.sleep(20);
    }
  }

  /** The first component on the screen that fits, once there is one. */
  static <T> T find(Class<T> type, Predicate<T> test) throws InterruptedException {
    Supplier<Optional<T>> search =
        () ->
            Dialogs.showing()
                .flatMap(window -> Dialogs.parts(window, Component.class))
                .filter(Component::isShowing)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(test)
                .findFirst();
    until(() -> search.get().isPresent());
    return look(search).orElseThrow();
  }

  /** Until the pointer is there and no other window is over it, as one that is just closing. */
  private void moveTo(Component target, Supplier<Point> place) throws InterruptedException {
    until(
        () -> {
          Point wanted = place.get();
          Point origin = target.getLocationOnScreen();
          // Without a window manager, Java at times takes a new dialog to be at the screen's
          // corner.
          if (SwingUtilities.getWindowAncestor(target) instanceof Dialog dialog
              && dialog.getLocationOnScreen().equals(new Point())) {
            dialog.setLocation(1, 1);
          }
          robot.mouseMove(origin.x + wanted.x, origin.y + wanted.y);
          return wanted.equals(target.getMousePosition());
        });
  }

  void click(String label) throws InterruptedException {
    click(find(AbstractButton.class, each -> label.equals(each.getText()) && each.isEnabled()));
  }

  private void click(AbstractButton button) throws InterruptedException {
    moveTo(button, () -> new Point(button.getWidth() / 2, button.getHeight() / 2));
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    until(() -> button.getModel().isPressed() || button.getModel().isArmed());
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    until(
        () ->
            !button.getModel().isPressed() || Dialogs.showing().anyMatch(Dialog.class::isInstance));
  }

  /** From the middle of one pixel of the image to that of another. */
  void drag(ImageCanvas canvas, int fromX, int fromY, int toX, int toY)
      throws InterruptedException {
    moveTo(canvas, () -> new Point(canvas.screenXD(fromX + 0.5), canvas.screenYD(fromY + 0.5)));
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    moveTo(canvas, () -> new Point(canvas.screenXD(toX + 0.5), canvas.screenYD(toY + 0.5)));
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    // A stroke shows at once, but is an edit only when it has ended.
    robot.waitForIdle();
  }

  /** Presses the keys together. Without a window manager, no one else would pass on the focus. */
  void type(Component target, int... keys) throws InterruptedException {
    until(
        () -> {
          target.requestFocus();
          return target.hasFocus();
        });
    Arrays.stream(keys).forEach(robot::keyPress);
    for (int i = keys.length - 1; i >= 0; i--) {
      robot.keyRelease(keys[i]);
    }
  }

  Color colourAt(ImageCanvas canvas, int x, int y) {
    Point origin = canvas.getLocationOnScreen();
    return robot.getPixelColor(
        origin.x + canvas.screenXD(x + 0.5), origin.y + canvas.screenYD(y + 0.5));
  }

  /** Answers a file chooser. The path is set, since its keys depend on the keyboard's layout. */
  void saveAs(Path file) throws InterruptedException {
    JFileChooser chooser = find(JFileChooser.class, any -> true);
    EventQueue.invokeLater(() -> chooser.setSelectedFile(file.toFile()));
    click(
        find(
            JButton.class,
            each ->
                "Save".equals(each.getText()) && SwingUtilities.isDescendingFrom(each, chooser)));
    until(() -> Files.exists(file));
  }
}
