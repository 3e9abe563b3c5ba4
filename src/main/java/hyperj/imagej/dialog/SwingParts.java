package hyperj.imagej.dialog;

import ij.gui.GUI;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;

/** What all of HyperJ's windows do alike. */
public final class SwingParts {
  private SwingParts() {}

  /** Java's own look sets every control in bold. */
  public static <C extends JComponent> C inPlainFont(C control) {
    control.setFont(control.getFont().deriveFont(Font.PLAIN));
    return control;
  }

  /** Its text is never read as HTML, since it may be the user's. */
  public static JLabel label(String text) {
    JLabel label = inPlainFont(new JLabel());
    label.putClientProperty("html.disable", true);
    label.setText(text);
    return label;
  }

  /** That of a {@link #label}. */
  public static Font plainFont() {
    return label("").getFont();
  }

  /** Three lines of help, which wrap and cannot be edited. */
  public static JTextArea hint(String text, int columns) {
    JTextArea hint = new JTextArea(text, 3, columns);
    hint.setEditable(false);
    hint.setFocusable(false);
    hint.setOpaque(false);
    hint.setLineWrap(true);
    hint.setWrapStyleWord(true);
    return hint;
  }

  /** Returns the place of the answer, or -1. The question wraps, and is never read as HTML. */
  public static int ask(
      @Nullable Component owner, String title, String question, String... answers) {
    JTextArea text = hint(question, 40);
    text.setFont(plainFont());
    text.setRows(1 + question.length() / 50);
    return JOptionPane.showOptionDialog(
        owner,
        text,
        title,
        JOptionPane.DEFAULT_OPTION,
        JOptionPane.QUESTION_MESSAGE,
        null,
        answers,
        answers[0]);
  }

  /** For Esc anywhere in the window of a component. */
  public static void onEscape(JComponent component, Runnable action) {
    component.registerKeyboardAction(
        event -> action.run(),
        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
        JComponent.WHEN_IN_FOCUSED_WINDOW);
  }

  /** Works at once if this is the event thread, so that waiting for the result is safe on any. */
  private static <T> CompletableFuture<T> onEventThread(Supplier<T> work) {
    return EventQueue.isDispatchThread()
        ? CompletableFuture.completedFuture(work.get())
        : CompletableFuture.supplyAsync(work, EventQueue::invokeLater);
  }

  /**
   * Works, or asks the user, on the event thread, and waits. What that throws is thrown here, and
   * an interrupt cancels.
   */
  public static <T> T await(Supplier<T> question) {
    try {
      return onEventThread(question).get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  /** Moves a window wholly onto its screen, and shrinks one that is larger. */
  public static void keepOnScreen(Window window) {
    Rectangle screen = GUI.getMaxWindowBounds(window);
    int width = Math.min(window.getWidth(), screen.width);
    int height = Math.min(window.getHeight(), screen.height);
    if (!screen.contains(window.getBounds())) {
      window.setBounds(
          Math.max(screen.x, Math.min(window.getX(), screen.x + screen.width - width)),
          Math.max(screen.y, Math.min(window.getY(), screen.y + screen.height - height)),
          width,
          height);
    }
  }
}
