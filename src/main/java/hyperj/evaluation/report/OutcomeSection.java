package hyperj.evaluation.report;

import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.evaluation.ConfusionMatrix;
import hyperj.evaluation.MapSample;
import hyperj.evaluation.MethodOutcome;
import hyperj.evaluation.Run;
import java.util.List;
import java.util.stream.Stream;

/** One method on one split: its maps, its figures by class and its confusion matrix. */
final class OutcomeSection {
  private static final Html UNDEFINED = new Html("–");

  private OutcomeSection() {}

  static Html of(MethodOutcome outcome, List<Report.Picture> scenes) {
    ConfusionMatrix matrix = outcome.pooled();
    int runs = outcome.runs().size();
    Run.Effort first = outcome.runs().get(0).effort();
    return Html.of(
        """
        <section class="outcome"><h2>%s</h2>
        %s%s<div class="whole"><h3>Classes</h3>%s
        <p class="note">Precision is the user's accuracy, recall the producer's.%s</p></div>
        <div class="whole"><h3>Confusion matrix</h3>%s
        <p class="note">Rows are the reference, columns the map, and the shade is the share of the row.%s</p></div>
        </section>
        """,
        first == null
            ? outcome.method()
            : outcome.method() + " on the " + SummarySection.title(outcome.protocol()),
        Html.each(
            outcome.maps(),
            map -> ReportPictures.maps(map, matrix.legend(), caption(outcome, map, scenes))),
        first == null ? Html.NONE : Html.paragraphs("note", first.notes()),
        classes(outcome, matrix),
        runs > 1 ? " Counts are means over the runs, and rates are of all runs together." : "",
        HeatMap.of(matrix),
        runs > 1 ? " Counts are summed over the " + runs + " runs." : "");
  }

  private static String caption(MethodOutcome outcome, MapSample map, List<Report.Picture> scenes) {
    int image = outcome.maps().indexOf(map);
    String name = image < scenes.size() ? scenes.get(image).name() : "image " + (image + 1);
    return "Predicted"
        + (outcome.maps().size() > 1 ? ", " + name : "")
        + (outcome.runs().size() > 1 ? ", first run" : "");
  }

  private static Html classes(MethodOutcome outcome, ConfusionMatrix matrix) {
    Legend legend = matrix.legend();
    List<int[]> training =
        outcome.runs().stream().map(run -> run.splits().trainingPixels(legend)).toList();
    // A finished map has no training pixels.
    int skipped = outcome.recipe() == null ? 1 : 0;
    List<String> headings = List.of("Training", "Test", "Predicted", "Precision", "Recall", "F1");
    return Html.table(
        Stream.concat(Stream.of("Class"), headings.stream().skip(skipped)).toList(),
        Html.times(
            legend.size(),
            index -> {
              long trained = training.stream().mapToLong(counts -> counts[index]).sum();
              List<Html> cells = cells(matrix, index, trained, outcome.runs().size());
              return Html.row(heading(legend.get(index)), cells.subList(skipped, cells.size()));
            }));
  }

  private static Html heading(MapClass entry) {
    return Html.of("<span class=\"number\">%d</span>%s", entry.number(), Html.swatch(entry));
  }

  private static List<Html> cells(ConfusionMatrix matrix, int index, long trained, double runs) {
    boolean tested = matrix.support(index) > 0;
    return List.of(
        Html.of("%,.0f", trained / runs),
        Html.of("%,.0f", matrix.support(index) / runs),
        Html.of("%,.0f", matrix.predicted(index) / runs),
        matrix.predicted(index) > 0 ? Html.percent(matrix.precision(index)) : UNDEFINED,
        tested ? Html.percent(matrix.recall(index)) : UNDEFINED,
        tested ? Html.of("%.3f", matrix.f1(index)) : UNDEFINED);
  }
}
