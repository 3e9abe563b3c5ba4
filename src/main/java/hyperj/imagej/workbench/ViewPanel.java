package hyperj.imagej.workbench;

import hyperj.render.SpectralAxis;
import hyperj.render.ViewBands;
import hyperj.workbench.Workbench;
import hyperj.workbench.preview.ColourView;
import hyperj.workbench.preview.CubeInspector;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JPanel;

/** How the cube is shown. Moving a band's slider turns the automatic view into one's own. */
final class ViewPanel {
  private static final String THREE = "Three bands";
  private static final String ONE = "One band";
  private static final String COMPONENTS = "Leading components";

  private final CubeInspector inspector;
  private final ViewBands automatic;
  private final JComboBox<String> kind;
  private final List<LabelledSlider> sliders;
  private final JPanel panel;
  private boolean adjusting;

  ViewPanel(Workbench bench, ViewBands automatic) {
    this.automatic = automatic;
    inspector = bench.inspector();
    SpectralAxis axis = SpectralAxis.of(bench.cube());
    int last = bench.cube().bands() - 1;
    sliders =
        Stream.of("Red", "Green", "Blue")
            .map(name -> new LabelledSlider(name, "The band to show.", 0, last, 0, axis::describe))
            .toList();
    kind =
        Widgets.choice(
            List.of(
                automatic.isTrueColour(bench.cube()) ? "True colour" : "False colour",
                THREE,
                ONE,
                COMPONENTS),
            "How to show the cube. The contrast is automatic.",
            this::show);
    kind.setName("view");
    sliders.forEach(slider -> slider.onChange(this::bandMoved));
    panel =
        Widgets.section(
            "View",
            kind,
            Widgets.column(
                2, sliders.stream().map(LabelledSlider::component).toArray(JPanel[]::new)));
    kind.setSelectedIndex(0);
  }

  JPanel component() {
    return panel;
  }

  private void bandMoved() {
    if (!adjusting) {
      kind.setSelectedIndex(Math.max(1, kind.getSelectedIndex()));
    }
  }

  private void show(String chosen) {
    if (chosen.equals(kind.getItemAt(0))) {
      adjusting = true;
      sliders.get(0).set(automatic.red());
      sliders.get(1).set(automatic.green());
      sliders.get(2).set(automatic.blue());
      adjusting = false;
    }
    int shown = chosen.equals(COMPONENTS) ? 0 : chosen.equals(ONE) ? 1 : sliders.size();
    IntStream.range(0, sliders.size())
        .forEach(i -> sliders.get(i).component().setVisible(i < shown));
    sliders.get(0).rename(shown == 1 ? "Band" : "Red");
    inspector.show(
        switch (chosen) {
          case COMPONENTS -> new ColourView.OfComponents();
          case ONE -> new ColourView.OfBands(ViewBands.grey(band(0)));
          default -> new ColourView.OfBands(new ViewBands(band(0), band(1), band(2)));
        });
  }

  private int band(int slider) {
    return sliders.get(slider).value();
  }
}
