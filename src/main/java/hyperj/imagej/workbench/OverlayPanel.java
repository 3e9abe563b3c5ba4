package hyperj.imagej.workbench;

import hyperj.workbench.Workbench;
import hyperj.workbench.preview.LayerStyle;
import java.util.List;
import javax.swing.JPanel;

/** What lies over the image: the map or what is behind it, and the labels. */
final class OverlayPanel {
  private final Workbench bench;
  private final LabelledChoice<LayerStyle.Shows> shows;
  private final LabelledChoice<LayerStyle.Marks> labels;
  private final LabelledSlider opacity =
      new LabelledSlider(
          "Opacity", "How much the map hides of the cube.", 0, 100, 0, percent -> percent + "%");
  private final JPanel panel;
  private LayerStyle.Shows hidden = LayerStyle.Shows.MAP;

  OverlayPanel(Workbench bench) {
    this.bench = bench;
    shows =
        new LabelledChoice<>(
            "Show",
            "What to draw over the image. Keys: M steps through these, and H hides.",
            LayerStyle.Shows.class,
            List.of("Map", "Confidence", "Probability of the class", "Nothing"),
            chosen -> apply());
    labels =
        new LabelledChoice<>(
            "Labels",
            "How to draw what you have painted. Key: L",
            LayerStyle.Marks.class,
            List.of("Filled", "Outlines", "Hidden"),
            chosen -> apply());
    opacity.onChange(this::apply);
    panel =
        Widgets.column(Widgets.GAP / 2, shows.component(), labels.component(), opacity.component());
  }

  JPanel component() {
    return panel;
  }

  private void apply() {
    bench.setLayers(new LayerStyle(shows.value(), opacity.value(), labels.value()));
  }

  void toggleShown() {
    boolean shown = shows.value() != LayerStyle.Shows.NOTHING;
    hidden = shown ? shows.value() : hidden;
    shows.set(shown ? LayerStyle.Shows.NOTHING : hidden);
  }

  void cycleShown() {
    shows.cycle();
  }

  void cycleLabels() {
    labels.cycle();
  }

  void refresh() {
    shows.follow(bench.layers().shows());
    labels.follow(bench.layers().labels());
    opacity.follow(bench.layers().opacity());
  }
}
