package hyperj.imagej.workbench;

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
  private final List<LabelledSlider> dials;
  private final JPanel panel;
  private boolean adjusting;

  ViewPanel(Workbench bench, ViewBands automatic, boolean trueColour) {
    this.automatic = automatic;
    inspector = bench.inspector();
    BandScale scale = BandScale.of(bench.cube());
    dials =
        Stream.of("Red", "Green", "Blue")
            .map(
                colour ->
                    new LabelledSlider(
                        colour,
                        "The band to show.",
                        0,
                        bench.cube().bands() - 1,
                        0,
                        scale::describe))
            .toList();
    kind =
        Widgets.choice(
            List.of(trueColour ? "True colour" : "False colour", THREE, ONE, COMPONENTS),
            "How to show the cube. The contrast is automatic.",
            this::show);
    kind.setName("view");
    dials.forEach(dial -> dial.onChange(this::bandMoved));
    panel =
        Widgets.section(
            "View",
            kind,
            Widgets.column(
                2, dials.stream().map(LabelledSlider::component).toArray(JPanel[]::new)));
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
      dials.get(0).set(automatic.red());
      dials.get(1).set(automatic.green());
      dials.get(2).set(automatic.blue());
      adjusting = false;
    }
    int shown = chosen.equals(COMPONENTS) ? 0 : chosen.equals(ONE) ? 1 : dials.size();
    IntStream.range(0, dials.size()).forEach(i -> dials.get(i).component().setVisible(i < shown));
    dials.get(0).rename(shown == 1 ? "Band" : "Red");
    inspector.show(
        switch (chosen) {
          case COMPONENTS -> new ColourView.OfComponents();
          case ONE -> new ColourView.OfBands(ViewBands.grey(dials.get(0).value()));
          default ->
              new ColourView.OfBands(
                  new ViewBands(dials.get(0).value(), dials.get(1).value(), dials.get(2).value()));
        });
  }
}
