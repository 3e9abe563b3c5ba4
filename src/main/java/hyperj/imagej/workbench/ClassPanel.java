package hyperj.imagej.workbench;

import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.workbench.labelling.LabelSheet;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.GridLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.BorderFactory;
import javax.swing.JColorChooser;
import javax.swing.JList;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ListSelectionModel;

/** The list of classes, with their keys, colours and pixel counts. */
final class ClassPanel {
  private final LabelSheet sheet;
  private final JList<MapClass> list = new JList<>();
  private final JPanel panel;
  private Legend shown = Legend.empty();
  private boolean refreshing;

  ClassPanel(LabelSheet sheet) {
    this.sheet = sheet;
    list.setFocusable(false);
    list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
    list.setCellRenderer(new ClassRow(sheet));
    // Or else a long name would push the counts out of sight.
    list.setFixedCellWidth(1);
    list.addListSelectionListener(
        event -> {
          if (!refreshing) {
            choose(list.getSelectedIndex());
          }
        });
    list.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent event) {
            if (event.getClickCount() == 2) {
              rename();
            }
          }
        });
    JScrollPane scroller = new JScrollPane(list);
    scroller.setBorder(BorderFactory.createLineBorder(Widgets.edge()));
    JPanel buttons = new JPanel(new GridLayout(2, 2, Widgets.GAP / 2, Widgets.GAP / 2));
    buttons.add(Widgets.button("Add", "Adds a class.", sheet::addClass));
    buttons.add(
        Widgets.button(
            "Remove",
            "Removes the chosen class and its labels.",
            () -> sheet.remove(sheet.chosen())));
    buttons.add(Widgets.button("Rename...", "Renames the chosen class.", this::rename));
    buttons.add(
        Widgets.button("Colour...", "Changes the colour of the chosen class.", this::recolour));
    JPanel body = new JPanel(new BorderLayout(0, Widgets.GAP));
    body.add(scroller, BorderLayout.CENTER);
    body.add(buttons, BorderLayout.SOUTH);
    panel = Widgets.section("Classes", body);
  }

  JPanel component() {
    return panel;
  }

  /** By its place in the list, from 0; nothing happens if there is none. */
  void choose(int index) {
    if (index >= 0 && index < sheet.classes().size()) {
      sheet.choose(sheet.classes().get(index));
    }
    refresh();
  }

  void refresh() {
    refreshing = true;
    if (!shown.equals(sheet.classes())) {
      shown = sheet.classes();
      list.setListData(shown.classes().toArray(MapClass[]::new));
    }
    list.setSelectedValue(sheet.chosen(), true);
    list.repaint();
    refreshing = false;
  }

  private void rename() {
    MapClass kind = sheet.chosen();
    Object typed =
        JOptionPane.showInputDialog(
            panel, "Name:", "Rename Class", JOptionPane.PLAIN_MESSAGE, null, null, kind.name());
    if (typed instanceof String name && !name.isBlank()) {
      sheet.restyle(new MapClass(kind.number(), name.strip(), kind.rgb()));
    }
  }

  private void recolour() {
    MapClass kind = sheet.chosen();
    Color colour = JColorChooser.showDialog(panel, "Class Colour", new Color(kind.rgb()), false);
    if (colour != null) {
      sheet.restyle(kind.withRgb(colour.getRGB()));
    }
  }
}
