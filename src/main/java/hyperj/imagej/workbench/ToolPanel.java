package hyperj.imagej.workbench;

import hyperj.imagej.roi.RoiLabels;
import hyperj.method.Clusters;
import hyperj.workbench.Workbench;
import hyperj.workbench.labelling.Brush;
import ij.ImagePlus;
import ij.gui.Roi;
import java.awt.CardLayout;
import java.awt.Component;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.ButtonGroup;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;

/** The choice of a tool, and the settings of the chosen one. */
final class ToolPanel {
  private final Workbench bench;
  private final ImagePlus view;
  private final Map<Tool, JToggleButton> buttons = new EnumMap<>(Tool.class);
  private final CardLayout cards = new CardLayout();
  private final JPanel settings = new JPanel(cards);
  private final LabelledSlider radius =
      new LabelledSlider(
          "Size", "The brush's width. Keys: [ and ]", 0, 30, 1, r -> (2 * r + 1) + " px");
  private final LabelledSlider tolerance =
      new LabelledSlider(
          "Tolerance",
          "How far a spectrum may differ from the clicked one. At 100% that suits the noise there.",
          1,
          40,
          10,
          tenths -> 10 * tenths + "%");
  private final LabelledSlider clusters =
      new LabelledSlider(
          "Clusters", "How many clusters to find.", 2, 40, Clusters.USUAL, String::valueOf);
  private final JPanel panel;
  private Tool tool = Tool.BRUSH;

  ToolPanel(Workbench bench, ImagePlus view) {
    this.bench = bench;
    this.view = view;
    ButtonGroup group = new ButtonGroup();
    for (Tool each : Tool.values()) {
      JToggleButton button = new JToggleButton(each.label(), new ToolIcon(each), each == tool);
      button.setHorizontalTextPosition(SwingConstants.CENTER);
      button.setVerticalTextPosition(SwingConstants.BOTTOM);
      button.setIconTextGap(0);
      button.addActionListener(event -> choose(each));
      group.add(button);
      buttons.put(each, Widgets.flat(Widgets.plain(button, each.help())));
    }
    JPanel grid =
        Widgets.column(
            Widgets.GAP / 2,
            row(Tool.BRUSH, Tool.ERASER, Tool.WAND),
            row(Tool.SELECT, Tool.CLUSTERS));
    settings.add(radius.component(), Tool.BRUSH.name());
    settings.add(tolerance.component(), Tool.WAND.name());
    settings.add(
        Widgets.row(
            Widgets.button(
                "Label it",
                "Gives the selection the chosen class. Key: Enter",
                () -> fillSelection(false)),
            Widgets.button(
                "Erase it",
                "Removes the labels in the selection. Key: Delete",
                () -> fillSelection(true))),
        Tool.SELECT.name());
    settings.add(clusters.component(), Tool.CLUSTERS.name());
    clusters.onChange(() -> bench.hints().cluster(clusters.value()));
    panel = Widgets.section("Tools", grid, settings);
  }

  private JPanel row(Tool... tools) {
    return Widgets.row(Stream.of(tools).map(buttons::get).toArray(Component[]::new));
  }

  JPanel component() {
    return panel;
  }

  Tool tool() {
    return tool;
  }

  void choose(Tool chosen) {
    tool = chosen;
    Objects.requireNonNull(buttons.get(chosen)).setSelected(true);
    cards.show(settings, (chosen.hasBrush() ? Tool.BRUSH : chosen).name());
    if (chosen == Tool.CLUSTERS && bench.hints().clusters().isEmpty()) {
      bench.hints().cluster(clusters.value());
    } else if (chosen == Tool.SELECT) {
      bench
          .activity()
          .say("Draw a selection with any of ImageJ's tools, then press Enter to label it.");
    }
    view.draw();
  }

  Brush brush() {
    return new Brush(2 * radius.value() + 1);
  }

  double tolerance() {
    return tolerance.value() / 10.0;
  }

  /** Another plane is shown, which has clusters of its own. */
  void followImage() {
    if (tool == Tool.CLUSTERS) {
      choose(tool);
    }
  }

  void growBrush(int steps) {
    radius.set(radius.value() + steps);
    view.draw();
  }

  void fillSelection(boolean erase) {
    Roi roi = view.getRoi();
    if (roi == null) {
      choose(Tool.SELECT);
    } else if (roi.getState() != Roi.CONSTRUCTING) {
      bench.fill(RoiLabels.pixels(roi), erase);
      view.deleteRoi();
    }
  }
}
