package hyperj.evaluation.report;

import com.google.gson.stream.JsonWriter;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.evaluation.ConfusionMatrix;
import hyperj.evaluation.Evaluation;
import hyperj.evaluation.McNemar;
import hyperj.evaluation.MethodOutcome;
import hyperj.evaluation.MethodPair;
import hyperj.evaluation.Metric;
import hyperj.evaluation.Protocol;
import hyperj.evaluation.Run;
import hyperj.evaluation.Spread;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** An evaluation for programs. A figure that is not defined is null. */
public final class MetricsJson {
  private final JsonWriter json;

  private MetricsJson(JsonWriter json) {
    this.json = json;
  }

  /** Writes the text, given the names of the files in which each run's split is saved. */
  public static void write(
      Evaluation evaluation, BiFunction<Protocol, Integer, List<String>> splitFiles, Writer out)
      throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.setIndent("  ");
    new MetricsJson(json).evaluation(evaluation, splitFiles);
    out.write('\n');
    out.flush();
  }

  private void evaluation(
      Evaluation evaluation, BiFunction<Protocol, Integer, List<String>> splitFiles)
      throws IOException {
    json.beginObject().name("results").beginArray();
    for (MethodOutcome outcome : evaluation.outcomes()) {
      json.beginObject().name("method").value(outcome.method());
      json.name("split").value(outcome.protocol().name());
      json.name("description").value(outcome.protocol().description());
      spreads("mean", outcome, Spread::mean);
      spreads("deviation", outcome, Spread::deviation);
      json.name("runs").beginArray();
      for (int run = 0; run < outcome.runs().size(); run++) {
        run(outcome.runs().get(run), splitFiles.apply(outcome.protocol(), run));
      }
      json.endArray().endObject();
    }
    json.endArray().name("mcnemar").beginArray();
    for (Protocol protocol : evaluation.protocols()) {
      for (MethodPair pair : evaluation.comparisons(protocol)) {
        comparison(pair);
      }
    }
    json.endArray().name("verdict").value(evaluation.verdict().orElse(null));
    texts("warnings", evaluation.warnings());
    json.endObject();
  }

  private void spreads(String name, MethodOutcome outcome, ToDoubleFunction<Spread> part)
      throws IOException {
    json.name(name).beginObject();
    for (Metric metric : Metric.values()) {
      number(metric.key(), part.applyAsDouble(outcome.spread(metric)));
    }
    json.endObject();
  }

  private void run(Run run, List<String> splitFiles) throws IOException {
    json.beginObject();
    for (Metric metric : Metric.values()) {
      number(metric.key(), metric.of(run));
    }
    matrix(run.matrix());
    json.name("test_pixels").value(run.splits().testPixels());
    Run.Effort effort = run.effort();
    if (effort != null) {
      json.name("training_pixels").value(run.splits().trainingPixels());
      json.name("seed").value(run.splits().seed());
      texts("split_files", splitFiles);
      json.name("window").value(effort.window());
      number("training_in_window", effort.trainingInWindow());
      number("train_seconds", effort.trainSeconds());
      number("classify_seconds", effort.classifySeconds());
      texts("notes", effort.notes());
    }
    classes(run.matrix());
    json.endObject();
  }

  /**
   * Square as in scikit-learn, where unclassified pixels add a first row and column for class 0.
   */
  private void matrix(ConfusionMatrix matrix) throws IOException {
    Legend legend = matrix.legend();
    int first = matrix.unclassified() > 0 ? -1 : 0;
    json.name("confusion_matrix").beginArray();
    for (int row = first; row < legend.size(); row++) {
      long[] counts = new long[legend.size() - first];
      for (int column = first; row >= 0 && column < legend.size(); column++) {
        counts[column - first] = column < 0 ? matrix.unclassified(row) : matrix.count(row, column);
      }
      json.jsonValue(Arrays.toString(counts));
    }
    int[] labels =
        IntStream.range(first, legend.size())
            .map(i -> i < 0 ? 0 : legend.get(i).number())
            .toArray();
    json.endArray().name("labels").jsonValue(Arrays.toString(labels));
  }

  private void classes(ConfusionMatrix matrix) throws IOException {
    json.name("classes").beginArray();
    for (int index = 0; index < matrix.legend().size(); index++) {
      MapClass entry = matrix.legend().get(index);
      json.beginObject().name("number").value(entry.number()).name("name").value(entry.name());
      number("precision", matrix.precision(index));
      number("recall", matrix.recall(index));
      number("f1", matrix.f1(index));
      json.name("test_pixels").value(matrix.support(index)).endObject();
    }
    json.endArray();
  }

  private void comparison(MethodPair pair) throws IOException {
    json.beginObject().name("split").value(pair.first().protocol().name());
    json.name("first").value(pair.first().method()).name("second").value(pair.second().method());
    json.name("runs").beginArray();
    for (McNemar test : pair.tests()) {
      json.beginObject().name("only_first_right").value(test.onlyFirst());
      json.name("only_second_right").value(test.onlySecond()).name("p").value(test.p()).endObject();
    }
    json.endArray().endObject();
  }

  private void number(String name, double value) throws IOException {
    json.name(name).value(Double.isFinite(value) ? Double.valueOf(value) : null);
  }

  private void texts(String name, List<String> values) throws IOException {
    json.name(name).beginArray();
    for (String value : values) {
      json.value(value);
    }
    json.endArray();
  }
}
