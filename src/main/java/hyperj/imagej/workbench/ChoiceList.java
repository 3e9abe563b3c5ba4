package hyperj.imagej.workbench;

import hyperj.imagej.dialog.SwingParts;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.DefaultListModel;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;
import org.jspecify.annotations.Nullable;

/** A list of which one entry is always chosen. Each row has a name and figures about it. */
final class ChoiceList<T> {
  private static final int LIGHT = 150;

  private final JList<T> list = new JList<>();
  private final JScrollPane scroller = new JScrollPane(list);
  private final JLabel swatch = Widgets.wide(3, SwingParts.label("0"));
  private final JLabel name = SwingParts.label("");
  private final JLabel amount = SwingParts.label("");
  private final JLabel score = Widgets.wide(5, SwingParts.label("0"));
  private final JPanel cell = new JPanel(new BorderLayout(Widgets.GAP, 0));
  private List<T> shown = List.of();
  private boolean refreshing;

  /**
   * The texts of one row.
   *
   * @param colour of a swatch with the key in it; null for none
   * @param score for a last column; null for none
   */
  record Row(
      @Nullable Color colour, String key, String name, String amount, @Nullable String score) {
    static Row plain(String name, String amount) {
      return new Row(null, "", name, amount, null);
    }
  }

  /**
   * @param open runs at a double click
   */
  ChoiceList(Function<T, Row> rows, Consumer<T> choose, Runnable open) {
    list.setFocusable(false);
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setCellRenderer((any, entry, index, chosen, focused) -> draw(rows.apply(entry), chosen));
    // Or else a long name would push the figures out of sight.
    list.setFixedCellWidth(1);
    list.addListSelectionListener(
        event -> {
          if (!refreshing && list.getSelectedIndex() >= 0) {
            choose.accept(list.getSelectedValue());
          }
        });
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2) {
              open.run();
            }
          }
        });
    scroller.setBorder(BorderFactory.createLineBorder(Widgets.edge()));
    swatch.setOpaque(true);
    swatch.setHorizontalAlignment(SwingConstants.CENTER);
    score.setHorizontalAlignment(SwingConstants.RIGHT);
    JPanel figures = Widgets.stretched(amount, score);
    figures.setOpaque(false);
    cell.setBorder(BorderFactory.createEmptyBorder(2, 4, 2, Widgets.GAP));
    cell.add(swatch, BorderLayout.WEST);
    cell.add(name, BorderLayout.CENTER);
    cell.add(figures, BorderLayout.EAST);
  }

  private Component draw(Row row, boolean chosen) {
    Color colour = row.colour;
    swatch.setVisible(colour != null);
    if (colour != null) {
      double light = 0.3 * colour.getRed() + 0.59 * colour.getGreen() + 0.11 * colour.getBlue();
      swatch.setBackground(colour);
      swatch.setForeground(light > LIGHT ? Color.BLACK : Color.WHITE);
      swatch.setText(row.key);
    }
    name.setText(row.name);
    amount.setText(row.amount);
    score.setVisible(row.score != null);
    score.setText(row.score);
    Color text = chosen ? list.getSelectionForeground() : list.getForeground();
    cell.setBackground(chosen ? list.getSelectionBackground() : list.getBackground());
    name.setForeground(text);
    score.setForeground(text);
    amount.setForeground(chosen ? text : Widgets.faint());
    return cell;
  }

  JScrollPane component() {
    return scroller;
  }

  void setRows(int rows) {
    if (rows != list.getVisibleRowCount()) {
      list.setVisibleRowCount(rows);
      scroller.getParent().revalidate();
    }
  }

  void show(List<T> entries, T chosen) {
    refreshing = true;
    if (!shown.equals(entries)) {
      shown = entries;
      DefaultListModel<T> model = new DefaultListModel<>();
      model.addAll(entries);
      list.setModel(model);
    }
    if (!chosen.equals(list.getSelectedValue())) {
      list.setSelectedValue(chosen, true);
    }
    list.repaint();
    refreshing = false;
  }
}
