package hyperj.imagej.workbench;

import hyperj.cube.MapClass;
import hyperj.live.StrokeAccuracy;
import hyperj.task.Wording;
import hyperj.workbench.Workbench;
import hyperj.workbench.labelling.LabelSheet;
import java.awt.BorderLayout;
import java.awt.Color;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** The list of classes, with their keys, colours, pixel counts and held-out accuracies. */
final class ClassPanel {
  private static final int KEYS = 10;

  private final Workbench bench;
  private final LabelSheet sheet;
  private final ChoiceList<MapClass> list;
  private final JTextArea verdict = Widgets.note(3);
  private final JPanel panel;

  ClassPanel(Workbench bench) {
    this.bench = bench;
    sheet = bench.sheet();
    list = new ChoiceList<>(this::row, bench::choose, this::rename);
    verdict.setName("accuracy");
    verdict.setToolTipText(
        "A class's percentage is how much of its strokes is classified rightly when they are held out of training.");
    JButton more =
        Widgets.menuButton(
            "Change",
            "Renames, recolours or removes the chosen class.",
            menu -> {
              menu.add(Widgets.item("Rename...", true, this::rename));
              menu.add(Widgets.item("Colour...", true, this::recolour));
              menu.add(Widgets.item("Remove class", true, () -> sheet.remove(sheet.chosen())));
            });
    JPanel buttons =
        Widgets.row(Widgets.button("Add class", "Adds a class.", sheet::addClass), more);
    JPanel body = new JPanel(new BorderLayout(0, Widgets.GAP / 2));
    body.add(list.component(), BorderLayout.CENTER);
    body.add(Widgets.column(Widgets.GAP / 2, buttons, verdict), BorderLayout.SOUTH);
    panel = Widgets.section("Classes", body);
  }

  private ChoiceList.Row row(MapClass kind) {
    int index = sheet.classes().indexOf(kind.number());
    String score =
        bench
            .preview()
            .accuracy()
            .map(tested -> tested.of(kind))
            .map(share -> share.isPresent() ? Wording.percent(share.getAsDouble()) : "–")
            .orElse(null);
    return new ChoiceList.Row(
        new Color(kind.rgb()),
        index < KEYS ? String.valueOf((index + 1) % KEYS) : "",
        kind.name(),
        Widgets.pixels(sheet.count(kind)),
        score);
  }

  JPanel component() {
    return panel;
  }

  /** By its place in the list, from 0; nothing happens if there is none. */
  void choose(int index) {
    if (index < sheet.classes().size()) {
      bench.choose(sheet.classes().get(index));
    }
  }

  void refresh() {
    list.show(sheet.classes().classes(), sheet.chosen());
    String untold = bench.preview().isQuick() ? "" : "Accuracy is shown with auto's live preview.";
    verdict.setText(bench.preview().accuracy().map(StrokeAccuracy::describe).orElse(untold));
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
