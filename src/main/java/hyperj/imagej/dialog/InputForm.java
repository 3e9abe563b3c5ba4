package hyperj.imagej.dialog;

import hyperj.command.framework.Arguments;
import hyperj.command.framework.Input;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;

/** One tab of a dialog: a label and a control for each input. */
public final class InputForm {
  private static final int TALLEST = 360;
  private static final int MOST_IN_ONE_COLUMN = 7;

  private final Map<Input, InputControl> controls = new LinkedHashMap<>();
  private final JPanel panel = new JPanel(new GridBagLayout());
  private final JScrollPane scroller = new JScrollPane(panel);
  private final Consumer<String> explain;

  /**
   * @param explain gets the help of the input that the user turns to
   */
  public InputForm(List<Input> inputs, Arguments offered, Consumer<String> explain) {
    this.explain = explain;
    panel.setBorder(BorderFactory.createEmptyBorder(10, 8, 10, 8));
    boolean two = inputs.size() > MOST_IN_ONE_COLUMN && inputs.stream().noneMatch(Input::isFile);
    int rows = two ? (inputs.size() + 1) / 2 : inputs.size();
    for (int i = 0; i < inputs.size(); i++) {
      Input input = inputs.get(i);
      add(input, InputControl.of(input, offered.get(input.key())), i % rows, i / rows);
    }
    GridBagConstraints rest = new GridBagConstraints();
    rest.gridy = rows;
    rest.gridwidth = 2;
    rest.weighty = 1;
    panel.add(
        inputs.isEmpty() ? SwingParts.label("There is nothing to set.") : Box.createGlue(), rest);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.getVerticalScrollBar().setUnitIncrement(16);
    Dimension size = panel.getPreferredSize();
    scroller.setPreferredSize(new Dimension(size.width + 24, Math.min(TALLEST, size.height)));
  }

  private void add(Input input, InputControl control, int row, int column) {
    JLabel label = SwingParts.label(input.label() + ":");
    label.setLabelFor(control.component());
    control.component().setName(input.key());
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridy = row;
    cell.gridx = 2 * column;
    cell.insets = new Insets(3, 4, 3, 4);
    cell.anchor = GridBagConstraints.BASELINE_TRAILING;
    panel.add(label, cell);
    cell.anchor = GridBagConstraints.BASELINE_LEADING;
    cell.fill = input.isFile() ? GridBagConstraints.HORIZONTAL : GridBagConstraints.NONE;
    cell.weightx = 1;
    cell.gridx++;
    panel.add(control.component(), cell);
    controls.put(input, control);
    explainOnAttention(label, () -> control.help(input));
    explainOnAttention(control.component(), () -> control.help(input));
  }

  private void explainOnAttention(Component component, Supplier<String> help) {
    component.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            explain.accept(help.get());
          }
        });
    component.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseEntered(MouseEvent event) {
            explain.accept(help.get());
          }
        });
    if (component instanceof JPanel parts) {
      List.of(parts.getComponents()).forEach(part -> explainOnAttention(part, help));
    }
  }

  public JComponent component() {
    return scroller;
  }

  void focus() {
    controls.values().stream()
        .findFirst()
        .ifPresent(first -> first.component().requestFocusInWindow());
  }

  void onMethodChange(Runnable listener) {
    controls.forEach(
        (input, control) -> {
          if (input.namesMethods()) {
            control.onChange(
                () -> {
                  listener.run();
                  explain.accept(control.help(input));
                });
          }
        });
  }

  /** The method, and whatever else is not at its default. */
  public Arguments arguments() {
    Arguments changed = Arguments.none();
    for (Map.Entry<Input, InputControl> entry : controls.entrySet()) {
      Input input = entry.getKey();
      List<String> values = entry.getValue().values().stream().filter(v -> !v.isEmpty()).toList();
      if (!values.isEmpty() && (input.namesMethods() || !values.equals(List.of(input.initial())))) {
        changed = changed.and(input.key(), values);
      }
    }
    return changed;
  }
}
