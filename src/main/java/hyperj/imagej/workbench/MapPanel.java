package hyperj.imagej.workbench;

import hyperj.method.Recipe;
import hyperj.workbench.Workbench;
import hyperj.workbench.preview.MapPreview;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** Where the map comes from, and how strongly it is drawn. */
final class MapPanel {
  private final Workbench bench;
  private final JCheckBox live;
  private final JCheckBox shown;
  private final LabelledSlider opacity =
      new LabelledSlider(
          "Opacity", "How much the map hides of the cube.", 0, 100, 60, percent -> percent + "%");
  private final JComboBox<String> method;
  private final JButton train;
  private final JPanel panel;

  MapPanel(Workbench bench, List<Recipe> recipes, WindowHost host, Runnable redraw) {
    this.bench = bench;
    MapPreview preview = bench.preview();
    live =
        Widgets.checkBox(
            "Live preview",
            "Lets the map follow each stroke: at once with auto, and after a pause with other methods.",
            preview::setLive);
    shown = Widgets.checkBox("Show map", "Hides or shows the map. Key: H", on -> redraw.run());
    opacity.onChange(redraw);
    method =
        Widgets.choice(
            recipes.stream().map(Recipe::name).toList(),
            "",
            name ->
                recipes.stream()
                    .filter(
                        recipe ->
                            recipe.name().equals(name) && !name.equals(preview.recipe().name()))
                    .forEach(preview::setRecipe));
    method.setName("method");
    JButton options =
        Widgets.button(
            "Options...",
            "Changes the options of the method.",
            () ->
                host.askOptions(SwingUtilities.getWindowAncestor(method), preview.recipe())
                    .ifPresent(preview::setRecipe));
    train =
        Widgets.button(
            "Train", "Trains the method on all labels, and shows its map.", preview::train);
    panel =
        Widgets.section(
            "Map",
            Widgets.row(live, shown),
            opacity.component(),
            Widgets.stretched(method, Widgets.row(options, train)));
  }

  JPanel component() {
    return panel;
  }

  /** From 0, also if the map is hidden, to 1. */
  double opacity() {
    return shown.isSelected() ? opacity.value() / 100.0 : 0;
  }

  void toggleShown() {
    shown.doClick(0);
  }

  void refresh() {
    Recipe recipe = bench.preview().recipe();
    live.setSelected(bench.preview().isLive());
    if (!recipe.name().equals(method.getSelectedItem())) {
      method.setSelectedItem(recipe.name());
    }
    method.setToolTipText(recipe.description());
    train.setEnabled(bench.sheet().classesInUse() > 1);
  }
}
