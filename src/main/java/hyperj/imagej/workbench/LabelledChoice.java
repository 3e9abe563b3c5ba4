package hyperj.imagej.workbench;

import hyperj.imagej.dialog.SwingParts;
import java.awt.BorderLayout;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComboBox;
import javax.swing.JPanel;

/** One of an enum's values, in a drop-down list after its name. */
final class LabelledChoice<E extends Enum<E>> {
  private final List<E> values;
  private final JComboBox<String> box;
  private final JPanel panel = new JPanel(new BorderLayout());
  private boolean following;

  /**
   * @param texts one for each value, in their order
   * @param action gets the choices that the user makes
   */
  LabelledChoice(String title, String help, Class<E> type, List<String> texts, Consumer<E> action) {
    values = List.of(type.getEnumConstants());
    box = Widgets.choice(texts, help, text -> {});
    box.setName(title);
    box.addActionListener(
        event -> {
          if (!following) {
            action.accept(value());
          }
        });
    panel.add(Widgets.wide(Widgets.NAME_DIGITS, SwingParts.label(title)), BorderLayout.WEST);
    panel.add(box, BorderLayout.CENTER);
  }

  JPanel component() {
    return panel;
  }

  E value() {
    return values.get(box.getSelectedIndex());
  }

  /** As the user would. */
  void set(E value) {
    box.setSelectedIndex(values.indexOf(value));
  }

  /** Goes on to the next value, and after the last to the first. */
  void cycle() {
    box.setSelectedIndex((box.getSelectedIndex() + 1) % values.size());
  }

  /** Shows a value that was chosen elsewhere, and tells no one. */
  void follow(E value) {
    if (value != value()) {
      following = true;
      set(value);
      following = false;
    }
  }

  void rename(E value, String text) {
    int index = values.indexOf(value);
    if (!text.equals(box.getItemAt(index))) {
      int chosen = box.getSelectedIndex();
      following = true;
      box.insertItemAt(text, index);
      box.removeItemAt(index + 1);
      box.setSelectedIndex(chosen);
      following = false;
    }
  }
}
