package hyperj.imagej.workbench;

import hyperj.imagej.dialog.SwingParts;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.UIManager;

/**
 * Controls in one style. None takes the focus, so the image keeps ImageJ's keys, the space bar
 * above all.
 */
final class Widgets {
  static final int GAP = 6;

  private static final Color METAL_EDGE = new Color(0xB8BEC6);

  private Widgets() {}

  static JButton button(String text, String help, Runnable action) {
    JButton button = flat(plain(new JButton(text), help));
    button.addActionListener(event -> action.run());
    return button;
  }

  static JCheckBox checkBox(String text, String help, Consumer<Boolean> action) {
    JCheckBox box = plain(new JCheckBox(text, true), help);
    box.setBorder(BorderFactory.createEmptyBorder(2, 0, 2, 0));
    box.addActionListener(event -> action.accept(box.isSelected()));
    return box;
  }

  static JComboBox<String> choice(List<String> items, String help, Consumer<String> action) {
    JComboBox<String> box = plain(new JComboBox<>(items.toArray(String[]::new)), help);
    box.setMaximumRowCount(20);
    if (isMetal()) {
      box.setBackground(Color.WHITE);
    }
    box.addActionListener(event -> action.accept(box.getItemAt(box.getSelectedIndex())));
    return box;
  }

  static <C extends JComponent> C plain(C control, String help) {
    control.setFocusable(false);
    control.setToolTipText(help);
    return SwingParts.inPlainFont(control);
  }

  /** Fiji has a flat look. Plain ImageJ has Java's own, whose glossy buttons crowd a panel. */
  static <B extends AbstractButton> B flat(B button) {
    button.setMargin(new Insets(3, 6, 3, 6));
    if (isMetal()) {
      button.setBackground(Color.WHITE);
      button.setBorder(
          BorderFactory.createCompoundBorder(
              BorderFactory.createLineBorder(METAL_EDGE),
              BorderFactory.createEmptyBorder(3, 6, 3, 6)));
    }
    return button;
  }

  private static boolean isMetal() {
    return UIManager.getLookAndFeel().getID().equals("Metal");
  }

  static Color edge() {
    return isMetal()
        ? METAL_EDGE
        : Objects.requireNonNullElse(UIManager.getColor("Separator.foreground"), Color.GRAY);
  }

  /** Side by side, in equal widths. */
  static JPanel row(Component... parts) {
    JPanel row = new JPanel(new GridLayout(1, 0, GAP / 2, 0));
    List.of(parts).forEach(row::add);
    return row;
  }

  /** Side by side; the first takes the spare width. */
  static JPanel stretched(Component first, Component rest) {
    JPanel row = new JPanel(new BorderLayout(GAP / 2, 0));
    row.add(first, BorderLayout.CENTER);
    row.add(rest, BorderLayout.EAST);
    return row;
  }

  /** One below the other; the last takes the spare height. */
  static JPanel column(int gap, Component... parts) {
    JPanel column = new JPanel(new BorderLayout(0, gap));
    if (parts.length == 1) {
      column.add(parts[0], BorderLayout.CENTER);
    } else {
      column.add(parts[0], BorderLayout.NORTH);
      column.add(column(gap, Arrays.copyOfRange(parts, 1, parts.length)), BorderLayout.CENTER);
    }
    return column;
  }

  /** A {@link #column} under a heading. */
  static JPanel section(String title, Component... parts) {
    JLabel heading = new JLabel(title);
    heading.setFont(heading.getFont().deriveFont(Font.BOLD));
    heading.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 0, 1, 0, edge()),
            BorderFactory.createEmptyBorder(0, 0, 2, 0)));
    return column(GAP, heading, column(GAP, parts));
  }

  /** The width of so many digits, so that sizes follow the font. */
  static int digits(int count) {
    JLabel label = SwingParts.label("");
    return count * label.getFontMetrics(label.getFont()).charWidth('0');
  }

  static <C extends JComponent> C wide(int digits, C component) {
    component.setPreferredSize(new Dimension(digits(digits), component.getPreferredSize().height));
    return component;
  }
}
