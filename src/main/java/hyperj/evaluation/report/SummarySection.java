package hyperj.evaluation.report;

import hyperj.evaluation.Evaluation;
import hyperj.evaluation.McNemar;
import hyperj.evaluation.MethodOutcome;
import hyperj.evaluation.MethodPair;
import hyperj.evaluation.Metric;
import hyperj.evaluation.Protocol;
import hyperj.evaluation.Run;
import hyperj.evaluation.RunSplits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;

/** The top of the page: which figure to quote, what to beware of, and a table for each split. */
final class SummarySection {
  private static final double SIGNIFICANT = 0.05;
  private static final double SMALLEST_P = 0.0001;

  private SummarySection() {}

  static Html of(Evaluation evaluation) {
    return Html.of(
        "%s%s%s",
        Html.paragraphs("verdict", evaluation.verdict().stream().toList()),
        Html.paragraphs("warning", evaluation.warnings()),
        Html.each(evaluation.protocols(), protocol -> protocol(evaluation, protocol)));
  }

  static String title(Protocol protocol) {
    return switch (protocol.name()) {
      case Protocol.MAP -> "finished map";
      case Protocol.FIXED -> "fixed split";
      default -> protocol.name().replaceAll("s$", "") + " split";
    };
  }

  private static Html protocol(Evaluation evaluation, Protocol protocol) {
    List<MethodOutcome> outcomes = evaluation.on(protocol.name());
    List<String> headings =
        new ArrayList<>(List.of(protocol.name().equals(Protocol.MAP) ? "Map" : "Method"));
    Arrays.stream(Metric.values()).map(Metric::title).forEach(headings::add);
    boolean trained = outcomes.get(0).recipe() != null;
    if (trained) {
      headings.addAll(List.of("Train", "Classify", "Window", "Training pixel in window"));
    }
    return Html.of(
        "<section class=\"whole\"><h2>Accuracy on the %s</h2>\n<p>%s %s</p>\n%s%s%s</section>\n",
        title(protocol),
        protocol.description(),
        sizes(protocol, trained),
        Html.table(headings, Html.each(outcomes, SummarySection::figures)),
        trained ? explanation(outcomes.get(0)) : Html.NONE,
        comparisons(evaluation.comparisons(protocol)));
  }

  private static Html sizes(Protocol protocol, boolean trained) {
    List<RunSplits> runs = protocol.runs();
    double training = runs.stream().mapToInt(RunSplits::trainingPixels).average().orElse(0);
    double test = runs.stream().mapToInt(RunSplits::testPixels).average().orElse(0);
    if (!trained) {
      return Html.of("There are %,.0f test pixels.", test);
    }
    return Html.of(
        "%s %,.0f training and %,.0f test pixels.",
        runs.size() == 1 ? "One run, with" : runs.size() + " runs, with on average",
        training,
        test);
  }

  private static Html figures(MethodOutcome outcome) {
    List<Html> cells = new ArrayList<>();
    for (Metric metric : Metric.values()) {
      String markup = metric == Metric.OVERALL_ACCURACY ? "<b>%s</b>" : "%s";
      cells.add(Html.of(markup, metric.format(outcome.spread(metric))));
    }
    if (outcome.recipe() != null) {
      IntSummaryStatistics windows =
          outcome.efforts().mapToInt(Run.Effort::window).summaryStatistics();
      cells.add(Html.of("%.2f s", outcome.mean(Run.Effort::trainSeconds)));
      cells.add(Html.of("%.2f s", outcome.mean(Run.Effort::classifySeconds)));
      String range = windows.getMin() == windows.getMax() ? "%d px" : "%d–%d px";
      cells.add(Html.of(range, windows.getMin(), windows.getMax()));
      cells.add(Html.percent(outcome.mean(Run.Effort::trainingInWindow)));
    }
    return Html.row(outcome.method(), cells);
  }

  private static Html explanation(MethodOutcome any) {
    return Html.of(
        """
        <p class="note">%sThe last column is the share of test pixels with a training pixel in the
        square window that the model looks at; for a smoothing filter, the window is one standard
        deviation of its widest scale each way. %s of the test pixels touch a training pixel.</p>
        """,
        any.runs().size() > 1
            ? "Figures are the mean ± the sample standard deviation of the runs. "
            : "",
        Html.percent(any.mean(Run.Effort::trainingAdjacent)));
  }

  private static Html comparisons(List<MethodPair> pairs) {
    if (pairs.isEmpty()) {
      return Html.NONE;
    }
    return Html.of(
        """
        <h3>McNemar's test</h3>%s<p class="note">Exact and two-sided; counts and p are those of the
        first run. The test takes pixels as independent, which neighbours are not, so it overstates
        the evidence: trust a difference that holds in every run.</p>
        """,
        Html.table(
            List.of(
                "A against B",
                "Only A right",
                "Only B right",
                "p",
                "A better at p < 0.05",
                "B better at p < 0.05"),
            Html.each(pairs, SummarySection::comparison)));
  }

  private static Html comparison(MethodPair pair) {
    List<McNemar> tests = pair.tests();
    McNemar first = tests.get(0);
    List<McNemar> decided = tests.stream().filter(test -> test.p() < SIGNIFICANT).toList();
    long wins = decided.stream().filter(test -> test.onlyFirst() > test.onlySecond()).count();
    String ofRuns = " of " + tests.size() + (tests.size() == 1 ? " run" : " runs");
    return Html.row(
        pair.first().method() + " against " + pair.second().method(),
        List.of(
            Html.of("%,d", first.onlyFirst()),
            Html.of("%,d", first.onlySecond()),
            first.p() < SMALLEST_P ? Html.of("&lt; %.4f", SMALLEST_P) : Html.of("%.4f", first.p()),
            wins + ofRuns,
            (decided.size() - wins) + ofRuns));
  }
}
