package hyperj.imagej.workbench;

import hyperj.imagej.dialog.SwingParts;
import java.awt.BorderLayout;
import java.util.List;
import java.util.function.IntFunction;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.SwingConstants;

/** A slider between its name and its value. */
final class LabelledSlider {
  private final JLabel name;
  private final JLabel value = SwingParts.label("0");
  private final JSlider slider;
  private final JPanel panel = new JPanel(new BorderLayout());
  private IntFunction<String> text;
  private boolean following;

  /**
   * @param text how a position is written
   */
  LabelledSlider(
      String title, String help, int lowest, int highest, int initial, IntFunction<String> text) {
    name = Widgets.wide(Widgets.NAME_DIGITS, SwingParts.label(title));
    slider = Widgets.plain(new JSlider(lowest, highest, initial), help);
    slider.setName(title);
    this.text = text;
    value.setHorizontalAlignment(SwingConstants.RIGHT);
    slider.addChangeListener(event -> value.setText(this.text.apply(value())));
    reach(highest, text);
    panel.add(name, BorderLayout.WEST);
    panel.add(slider, BorderLayout.CENTER);
    panel.add(value, BorderLayout.EAST);
  }

  JPanel component() {
    return panel;
  }

  int value() {
    return slider.getValue();
  }

  /** As the user would, as far as the slider goes. */
  void set(int position) {
    slider.setValue(position);
  }

  /** Shows a position that was chosen elsewhere, and tells no one. A drag under way goes on. */
  void follow(int position) {
    if (!slider.getValueIsAdjusting()) {
      quietly(() -> slider.setValue(position));
    }
  }

  /** Changes the upper end and the texts, and tells no one. */
  void reach(int highest, IntFunction<String> texts) {
    text = texts;
    quietly(() -> slider.setMaximum(highest));
    value.setText(texts.apply(value()));
    int longest =
        Math.max(texts.apply(slider.getMinimum()).length(), texts.apply(highest).length());
    Widgets.wide(Math.max(6, longest + 1), value);
  }

  private void quietly(Runnable change) {
    following = true;
    change.run();
    following = false;
  }

  void rename(String title) {
    name.setText(title);
  }

  void setEnabled(boolean on) {
    List.of(name, slider, value).forEach(part -> part.setEnabled(on));
  }

  /** Of the changes that the user makes. */
  void onChange(Runnable action) {
    slider.addChangeListener(
        event -> {
          if (!following) {
            action.run();
          }
        });
  }
}
