package hyperj.imagej.workbench;

import hyperj.imagej.dialog.SwingParts;
import java.awt.BorderLayout;
import java.util.function.IntFunction;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.SwingConstants;

/** A slider between its name and its value. */
final class LabelledSlider {
  private final JLabel name;
  private final JSlider slider;
  private final JPanel panel = new JPanel(new BorderLayout());

  /**
   * @param text how a position is written
   */
  LabelledSlider(
      String title, String help, int lowest, int highest, int initial, IntFunction<String> text) {
    name = Widgets.wide(7, SwingParts.label(title));
    slider = Widgets.plain(new JSlider(lowest, highest, initial), help);
    slider.setName(title);
    int longest = Math.max(text.apply(lowest).length(), text.apply(highest).length());
    JLabel value = Widgets.wide(longest + 1, SwingParts.label(text.apply(initial)));
    value.setHorizontalAlignment(SwingConstants.RIGHT);
    onChange(() -> value.setText(text.apply(value())));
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

  /** As far as the slider goes. */
  void set(int value) {
    slider.setValue(value);
  }

  void rename(String title) {
    name.setText(title);
  }

  void onChange(Runnable action) {
    slider.addChangeListener(event -> action.run());
  }
}
