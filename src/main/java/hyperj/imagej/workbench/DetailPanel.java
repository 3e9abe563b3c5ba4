package hyperj.imagej.workbench;

import hyperj.workbench.preview.MapPreview;
import java.awt.BorderLayout;
import java.util.Locale;
import java.util.OptionalDouble;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JPanel;

/** The method's detail, and whether it is left to the method. */
final class DetailPanel {
  private static final int STEPS = 20;

  private final MapPreview preview;
  private final LabelledSlider slider =
      new LabelledSlider(
          "Detail",
          "From 0, for whole regions, to 1, for single pixels.",
          0,
          STEPS,
          STEPS,
          step -> String.format(Locale.ROOT, "%.2f", (double) step / STEPS));
  private final JCheckBox automatic;
  private final JPanel panel;

  DetailPanel(MapPreview preview) {
    this.preview = preview;
    automatic =
        Widgets.checkBox(
            "Automatic detail",
            "Lets auto choose the detail that does best on held-out strokes.",
            this::apply);
    slider.onChange(() -> apply(false));
    JPanel under = new JPanel(new BorderLayout());
    under.add(Box.createHorizontalStrut(Widgets.digits(Widgets.NAME_DIGITS)), BorderLayout.WEST);
    under.add(automatic, BorderLayout.CENTER);
    panel = Widgets.column(0, slider.component(), under);
  }

  JPanel component() {
    return panel;
  }

  private void apply(boolean leftToMethod) {
    preview.setDetail(
        leftToMethod ? OptionalDouble.empty() : OptionalDouble.of((double) slider.value() / STEPS));
  }

  void refresh() {
    slider.follow((int) Math.round(preview.detail() * STEPS));
    slider.setEnabled(!preview.isLoaded());
    automatic.setSelected(preview.recipe().detail().isEmpty());
    automatic.setEnabled(!preview.isLoaded());
  }
}
