package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.cube.Legend;
import hyperj.evaluation.ConfusionMatrix;
import hyperj.evaluation.Evaluation;
import hyperj.evaluation.MethodOutcome;
import hyperj.evaluation.Metric;
import hyperj.evaluation.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An evaluation as tables: for a terminal, for ImageJ's Results and for CSV files. */
final class MetricTables {
  private record Line(MethodOutcome outcome, int run, int row, int column) {
    Run figures() {
      return outcome.runs().get(run);
    }

    ConfusionMatrix matrix() {
      return figures().matrix();
    }

    double effort(ToDoubleFunction<Run.Effort> figure) {
      Run.Effort effort = figures().effort();
      return effort == null ? Double.NaN : figure.applyAsDouble(effort);
    }

    Line at(int otherRow, int otherColumn) {
      return new Line(outcome, run, otherRow, otherColumn);
    }

    /** Column -1 is for the pixels without a class. */
    long count() {
      return column < 0 ? matrix().unclassified(row) : matrix().count(row, column);
    }
  }

  private final Evaluation evaluation;
  private final Legend legend;

  MetricTables(Evaluation evaluation) {
    this.evaluation = evaluation;
    legend = evaluation.legend();
  }

  /** One line for each method on each split. */
  String text() {
    int width =
        evaluation.outcomes().stream().mapToInt(o -> o.method().length()).reduce(6, Math::max);
    String format = "%-" + width + "s  %-7s  %4s  %-16s  %-16s  %-14s  %s";
    List<Stream<String>> lines = new ArrayList<>();
    lines.add(
        Stream.concat(
            Stream.of("Method", "Split", "Runs"),
            Arrays.stream(Metric.values()).map(Metric::title)));
    for (MethodOutcome outcome : evaluation.forReaders().outcomes()) {
      lines.add(
          Stream.concat(
              Stream.of(
                  outcome.method(),
                  outcome.protocol().name(),
                  String.valueOf(outcome.runs().size())),
              // Not every terminal can show the sign.
              Arrays.stream(Metric.values())
                  .map(m -> m.format(outcome.spread(m)).replace("±", "+-"))));
    }
    return lines.stream()
        .map(cells -> String.format(Locale.ROOT, format, cells.toArray()))
        .collect(Collectors.joining("\n"));
  }

  /** One row for each method on each split. */
  Result.Table summary() {
    TableBuilder<MethodOutcome> rows =
        new TableBuilder<>(evaluation.outcomes())
            .words("method", MethodOutcome::method)
            .words("split", outcome -> outcome.protocol().name())
            .numbers("runs", outcome -> outcome.runs().size());
    for (Metric metric : Metric.values()) {
      rows.numbers(metric.key(), outcome -> outcome.spread(metric).mean());
      rows.numbers(metric.key() + "_sd", outcome -> outcome.spread(metric).deviation());
    }
    return rows.numbers("training_in_window", outcome -> outcome.mean(Run.Effort::trainingInWindow))
        .table();
  }

  /** One row a run. */
  Result.Table runs() {
    TableBuilder<Line> rows = keyed(byRun());
    for (Metric metric : Metric.values()) {
      rows.numbers(metric.key(), line -> metric.of(line.figures()));
    }
    return rows.numbers("training_pixels", line -> line.figures().splits().trainingPixels())
        .numbers("test_pixels", line -> line.figures().splits().testPixels())
        .numbers("window", line -> line.effort(Run.Effort::window))
        .numbers("training_in_window", line -> line.effort(Run.Effort::trainingInWindow))
        .numbers("train_seconds", line -> line.effort(Run.Effort::trainSeconds))
        .numbers("classify_seconds", line -> line.effort(Run.Effort::classifySeconds))
        .table();
  }

  /** One row for each class in each run. */
  Result.Table classes() {
    return keyed(byClass())
        .numbers("class", line -> legend.get(line.row()).number())
        .words("name", line -> legend.get(line.row()).name())
        .numbers("precision", line -> line.matrix().precision(line.row()))
        .numbers("recall", line -> line.matrix().recall(line.row()))
        .numbers("f1", line -> line.matrix().f1(line.row()))
        .numbers("test_pixels", line -> line.matrix().support(line.row()))
        .table();
  }

  /** One row for each cell of each run's confusion matrix that is not 0. */
  Result.Table confusion() {
    return keyed(byClass().flatMap(this::cells).filter(line -> line.count() > 0))
        .numbers("reference", line -> legend.get(line.row()).number())
        .numbers("predicted", line -> line.column() < 0 ? 0 : legend.get(line.column()).number())
        .numbers("pixels", Line::count)
        .table();
  }

  private Stream<Line> cells(Line line) {
    return IntStream.range(-1, legend.size()).mapToObj(column -> line.at(line.row(), column));
  }

  private Stream<Line> byRun() {
    return evaluation.outcomes().stream().flatMap(MetricTables::runsOf);
  }

  private static Stream<Line> runsOf(MethodOutcome outcome) {
    return IntStream.range(0, outcome.runs().size()).mapToObj(run -> new Line(outcome, run, 0, 0));
  }

  private Stream<Line> byClass() {
    return byRun()
        .flatMap(line -> IntStream.range(0, legend.size()).mapToObj(row -> line.at(row, 0)));
  }

  private static TableBuilder<Line> keyed(Stream<Line> lines) {
    return new TableBuilder<>(lines.toList())
        .words("method", line -> line.outcome().method())
        .words("split", line -> line.outcome().protocol().name())
        .numbers("run", line -> line.run() + 1);
  }
}
