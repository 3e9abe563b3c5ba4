package hyperj.imagej.workbench;

import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.workbench.Workbench;
import hyperj.workbench.preview.MapPreview;
import java.util.StringJoiner;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.JTextArea;

/** Where the map comes from: the method, and what is done to the spectra before it. */
final class MethodPanel {
  private final Workbench bench;
  private final JCheckBox live;
  private final JComboBox<String> method;
  private final JButton train;
  private final JTextArea steps = Widgets.note(4);
  private final JPanel panel;

  MethodPanel(Workbench bench, WindowHost host) {
    this.bench = bench;
    MapPreview preview = bench.preview();
    live =
        Widgets.checkBox(
            "Live preview",
            "Lets the map follow each stroke: at once with auto, and after a pause with other methods.",
            preview::setLive);
    method =
        Widgets.choice(
            Methods.all().stream().map(Recipe::name).toList(),
            "",
            name -> {
              if (!name.equals(preview.recipe().name())) {
                preview.setMethod(Methods.named(name));
              }
            });
    method.setName("method");
    JButton options =
        Widgets.button(
            "Options...",
            "Changes the options of the method.",
            () -> host.askOptions(preview.recipe()).ifPresent(preview::setMethod));
    train =
        Widgets.button(
            "Train", "Trains the method on all labels, and shows its map.", preview::train);
    JButton preprocess =
        Widgets.button(
            "Preprocessing...",
            "Sets references, a mask, the bands to keep, smoothing and normalizing.",
            host::askPreprocessing);
    panel =
        Widgets.column(
            Widgets.GAP,
            Widgets.stretched(method, Widgets.row(options, train)),
            live,
            preprocess,
            steps);
  }

  JPanel component() {
    return panel;
  }

  void refresh() {
    Recipe recipe = bench.preview().recipe();
    live.setSelected(bench.preview().isLive());
    if (!recipe.name().equals(method.getSelectedItem())) {
      method.setSelectedItem(recipe.name());
    }
    method.setToolTipText(recipe.description());
    train.setEnabled(bench.sheet().classesInUse() > 1);
    StringJoiner done = new StringJoiner("; ").setEmptyValue("The spectra are used as they are.");
    bench
        .images()
        .current()
        .source()
        .correctionFiles()
        .forEach((key, file) -> done.add(key + " " + file.getFileName()));
    recipe.preprocessing().describe().forEach((key, value) -> done.add(key + " " + value));
    steps.setText(done.toString());
  }
}
