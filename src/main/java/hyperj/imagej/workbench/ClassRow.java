package hyperj.imagej.workbench;

import hyperj.cube.MapClass;
import hyperj.imagej.dialog.SwingParts;
import hyperj.workbench.labelling.LabelSheet;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.util.Locale;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import javax.swing.SwingConstants;

/** Draws one class of the list. */
final class ClassRow implements ListCellRenderer<MapClass> {
  private static final int KEYS = 10;
  private static final int LIGHT = 150;

  private final LabelSheet sheet;
  private final JLabel swatch = Widgets.wide(3, SwingParts.label("0"));
  private final JLabel name = SwingParts.label("");
  private final JLabel count = SwingParts.label("");
  private final JPanel row = new JPanel(new BorderLayout(Widgets.GAP, 0));

  ClassRow(LabelSheet sheet) {
    this.sheet = sheet;
    swatch.setOpaque(true);
    swatch.setHorizontalAlignment(SwingConstants.CENTER);
    row.setBorder(BorderFactory.createEmptyBorder(3, 4, 3, Widgets.GAP));
    row.add(swatch, BorderLayout.WEST);
    row.add(name, BorderLayout.CENTER);
    row.add(count, BorderLayout.EAST);
  }

  @Override
  public Component getListCellRendererComponent(
      JList<? extends MapClass> list, MapClass kind, int index, boolean selected, boolean focused) {
    Color colour = new Color(kind.rgb());
    double brightness = 0.3 * colour.getRed() + 0.59 * colour.getGreen() + 0.11 * colour.getBlue();
    swatch.setBackground(colour);
    swatch.setForeground(brightness > LIGHT ? Color.BLACK : Color.WHITE);
    swatch.setText(index < KEYS ? String.valueOf((index + 1) % KEYS) : "");
    name.setText(kind.name());
    count.setText(String.format(Locale.ROOT, "%,d px", sheet.count(kind)));
    row.setBackground(selected ? list.getSelectionBackground() : list.getBackground());
    name.setForeground(selected ? list.getSelectionForeground() : list.getForeground());
    count.setForeground(selected ? list.getSelectionForeground() : Color.GRAY);
    return row;
  }
}
