package hyperj.imagej.workbench;

import java.awt.Component;
import java.awt.KeyEventDispatcher;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.HashMap;
import java.util.Map;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/** The workbench's keys, which come before ImageJ's own while its window has the focus. */
final class KeyBindings implements KeyEventDispatcher {
  private final Window window;
  private final Map<KeyStroke, Runnable> actions = new HashMap<>();

  KeyBindings(Window window) {
    this.window = window;
  }

  void bind(int key, Runnable action) {
    actions.put(KeyStroke.getKeyStroke(key, 0), action);
  }

  /** With Ctrl, or Cmd on a Mac, and any further modifiers. */
  void bindShortcut(int key, int modifiers, Runnable action) {
    int command = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
    actions.put(KeyStroke.getKeyStroke(key, command | modifiers), action);
  }

  /** By the character, on whichever key a keyboard has it. */
  void bindTyped(char typed, Runnable action) {
    actions.put(KeyStroke.getKeyStroke(typed), action);
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    Component source = event.getComponent();
    boolean here =
        window.equals(source instanceof Window ? source : SwingUtilities.getWindowAncestor(source));
    if (!here || event.getID() != KeyEvent.KEY_PRESSED) {
      return false;
    }
    Runnable action = actions.get(KeyStroke.getKeyStrokeForEvent(event));
    if (action == null && !event.isMetaDown() && (!event.isControlDown() || event.isAltDown())) {
      action = actions.get(KeyStroke.getKeyStroke(event.getKeyChar()));
    }
    if (action != null) {
      action.run();
    }
    return action != null;
  }
}
