package hyperj.imagej.workbench;

import hyperj.imagej.dialog.SwingParts;
import hyperj.live.SuggestedPlace;
import hyperj.workbench.LabellingHints;
import hyperj.workbench.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Steps through the places where a label would help most. */
final class PlacePanel {
  private final Workbench bench;
  private final Consumer<SuggestedPlace> visit;
  private final JButton previous;
  private final JButton next;
  private final JButton done;
  private final JLabel where = SwingParts.label(" ");
  private final JPanel panel;
  private Optional<SuggestedPlace> visited = Optional.empty();

  PlacePanel(Workbench bench, Consumer<SuggestedPlace> visit) {
    this.bench = bench;
    this.visit = visit;
    LabellingHints hints = bench.hints();
    previous = Widgets.button("Back", "Goes back one place. Key: P", hints::previous);
    next =
        Widgets.button(
            "Suggest", "Shows an uncertain place that is unlike the others. Key: N", hints::next);
    done = Widgets.button("Done", "Removes the marks.", hints::dismiss);
    panel = Widgets.section("Where to label next", Widgets.row(previous, next, done), where);
  }

  JPanel component() {
    return panel;
  }

  void next() {
    next.doClick(0);
  }

  void refresh() {
    List<SuggestedPlace> places = bench.hints().places();
    Optional<SuggestedPlace> place = bench.hints().place();
    int index = place.map(places::indexOf).orElse(-1);
    previous.setEnabled(index > 0);
    done.setEnabled(place.isPresent());
    next.setEnabled(bench.sheet().classesInUse() > 1);
    next.setText(index + 1 < places.size() ? "Next" : "Suggest");
    where.setEnabled(place.isPresent());
    String count = (index + 1) + " of " + places.size();
    where.setText(
        place
            .map(at -> count + ": " + at.likeliest().name() + " or " + at.rival().name() + "?")
            .orElse("Finds where a label helps most."));
    if (!place.equals(visited)) {
      visited = place;
      place.ifPresent(visit);
    }
  }
}
