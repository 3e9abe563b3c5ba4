package hyperj.imagej.workbench;

import hyperj.cube.Cube;
import hyperj.render.SpectralAxis;
import hyperj.render.ViewBands;
import hyperj.workbench.Workbench;
import hyperj.workbench.preview.ColourView;
import java.awt.Component;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JPanel;

/** How the cube is shown. Moving a band's slider turns the automatic view into one's own. */
final class ViewPanel {
  private final Workbench bench;
  private final LabelledChoice<ColourView.Kind> kind;
  private final List<LabelledSlider> bands;
  private final LabelledSlider contrast = adjustment("Contrast", "At 0 it is automatic.");
  private final LabelledSlider brightness = adjustment("Brightness", "At 0 it is automatic.");
  private final JPanel panel;

  ViewPanel(Workbench bench) {
    this.bench = bench;
    bands =
        Stream.of("Red", "Green", "Blue")
            .map(name -> new LabelledSlider(name, "The band to show.", 0, 1, 0, band -> ""))
            .toList();
    kind =
        new LabelledChoice<>(
            "Colours",
            "How to show the cube.",
            ColourView.Kind.class,
            List.of("False colour", "Three bands", "One band", "Leading components"),
            chosen -> show());
    for (LabelledSlider band : bands) {
      band.onChange(
          () ->
              kind.set(
                  kind.value() == ColourView.Kind.AUTOMATIC
                      ? ColourView.Kind.THREE_BANDS
                      : kind.value()));
    }
    Component[] sliders =
        Stream.concat(Stream.of(contrast, brightness), bands.stream())
            .map(LabelledSlider::component)
            .toArray(Component[]::new);
    panel = Widgets.column(Widgets.GAP, kind.component(), Widgets.column(2, sliders));
  }

  private LabelledSlider adjustment(String name, String help) {
    LabelledSlider slider = new LabelledSlider(name, help, -10, 10, 0, String::valueOf);
    slider.onChange(this::show);
    return slider;
  }

  JPanel component() {
    return panel;
  }

  private void show() {
    bench
        .picture()
        .show(
            new ColourView(
                kind.value(),
                new ViewBands(bands.get(0).value(), bands.get(1).value(), bands.get(2).value()),
                10 * contrast.value(),
                10 * brightness.value()));
  }

  /** A picture has been drawn. */
  void refresh() {
    ColourView view = bench.picture().view();
    Cube cube = bench.cube();
    if (view.kind() == ColourView.Kind.AUTOMATIC) {
      kind.rename(view.kind(), view.bands().isTrueColour(cube) ? "True colour" : "False colour");
    }
    kind.follow(view.kind());
    contrast.follow(view.contrast() / 10);
    brightness.follow(view.brightness() / 10);
    int shown =
        switch (view.kind()) {
          case COMPONENTS -> 0;
          case ONE_BAND -> 1;
          default -> bands.size();
        };
    int[] chosen = {view.bands().red(), view.bands().green(), view.bands().blue()};
    for (int i = 0; i < chosen.length; i++) {
      bands.get(i).reach(cube.bands() - 1, SpectralAxis.of(cube)::describe);
      bands.get(i).follow(chosen[i]);
      bands.get(i).component().setVisible(i < shown);
    }
    bands.get(0).rename(shown == 1 ? "Band" : "Red");
  }
}
