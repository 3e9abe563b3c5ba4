package hyperj.imagej.workbench;

import hyperj.imagej.dialog.FileQuestions;
import hyperj.imagej.dialog.SwingParts;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.GridLayout;
import java.awt.Insets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextArea;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;

/**
 * Controls in one style. None takes the focus, so the image keeps ImageJ's keys, the space bar
 * above all.
 */
final class Widgets {
  static final int GAP = 6;

  /** The width of the name before a slider or a choice. */
  static final int NAME_DIGITS = 9;

  private static final Color METAL_EDGE = new Color(0xB8BEC6);

  private Widgets() {}

  static JButton button(String text, String help, Runnable action) {
    JButton button = flat(plain(new JButton(text), help));
    button.addActionListener(event -> action.run());
    return button;
  }

  /** A button that opens a menu, which {@code filling} makes anew each time. */
  static JButton menuButton(String text, String help, Consumer<JPopupMenu> filling) {
    JButton button = flat(plain(new JButton(text, new MenuArrow()), help));
    button.setHorizontalTextPosition(SwingConstants.LEADING);
    button.addActionListener(
        event -> {
          JPopupMenu menu = new JPopupMenu();
          // Or else it would lie under ImageJ's canvas.
          menu.setLightWeightPopupEnabled(false);
          filling.accept(menu);
          menu.show(button, 0, button.getHeight());
        });
    return button;
  }

  private record MenuArrow() implements Icon {
    @Override
    public void paintIcon(Component owner, Graphics g, int x, int y) {
      g.setColor(owner.getForeground());
      g.fillPolygon(new int[] {x, x + 8, x + 4}, new int[] {y, y, y + 4}, 3);
    }

    @Override
    public int getIconWidth() {
      return 8;
    }

    @Override
    public int getIconHeight() {
      return 4;
    }
  }

  /** Its text is never read as HTML, since it may be the name of an image. */
  static JMenuItem item(String text, boolean possible, Runnable action) {
    JMenuItem item = SwingParts.inPlainFont(new JMenuItem());
    item.putClientProperty("html.disable", true);
    item.setText(text);
    item.setEnabled(possible);
    item.addActionListener(event -> action.run());
    return item;
  }

  /** Room for so many lines of text that wraps. */
  static JTextArea note(int lines) {
    JTextArea note = SwingParts.hint("", 0);
    JLabel like = SwingParts.label("0");
    note.setFont(like.getFont());
    note.setForeground(like.getForeground());
    note.setBorder(BorderFactory.createEmptyBorder());
    note.setRows(0);
    note.setPreferredSize(new Dimension(1, lines * like.getPreferredSize().height));
    return note;
  }

  static int ask(@Nullable Component owner, String question, String... answers) {
    return SwingParts.ask(owner, WorkbenchWindow.TITLE, question, answers);
  }

  /** In the middle of the window that has this part. */
  static FileQuestions files(Component part, String title) {
    return new FileQuestions(SwingUtilities.getWindowAncestor(part), title);
  }

  static String pixels(int count) {
    return String.format(Locale.ROOT, "%,d px", count);
  }

  /** For text that matters less. It shows on a light and on a dark ground. */
  static Color faint() {
    Color ground = UIManager.getColor("List.background");
    return new Color(ground.getGreen() < 128 ? 0xA4A4A4 : 0x707070);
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
    box.setLightWeightPopupEnabled(false);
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
    return column(GAP, heading(title, Box.createGlue()), column(GAP, parts));
  }

  /** A bold title over a line, with something at its right. */
  static JPanel heading(String title, Component beside) {
    JLabel label = new JLabel(title);
    label.setFont(label.getFont().deriveFont(Font.BOLD));
    JPanel heading = stretched(label, beside);
    heading.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 0, 1, 0, edge()),
            BorderFactory.createEmptyBorder(0, 0, 2, 0)));
    return heading;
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
