package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import hyperj.SyntheticScene;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.FrontEnd;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.Operation;
import hyperj.command.framework.Result;
import hyperj.command.framework.Syntax;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.SampleType;
import hyperj.cube.Scene;
import hyperj.io.LabelRasters;
import hyperj.io.RasterWriter;
import hyperj.task.Listener;
import hyperj.task.Outputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvaluateCommandTest {
  @TempDir Path folder;

  private final Scene scene = SyntheticScene.generate(64, 48, 10, 1);
  private final List<String> warnings = new ArrayList<>();
  private final List<Result> shown = new ArrayList<>();

  @BeforeEach
  void saveTheScene() {
    Cube cube = scene.cube();
    try (Outputs outputs = Outputs.protecting(List.of())) {
      RasterWriter.write(folder.resolve("cube.hdr"), outputs, cube, SampleType.INT16);
      outputs.commit();
    }
    save("labels.hdr", scene.labels());
  }

  private void save(String name, Labels labels) {
    try (Outputs outputs = Outputs.protecting(List.of())) {
      RasterWriter.write(folder.resolve(name), outputs, labels, Metadata.none());
      outputs.commit();
    }
  }

  /** In the line, @ stands for the test's folder. */
  private void run(Class<? extends Operation> command, String line) {
    List<String> words =
        Stream.of(line.split(" ", -1)).map(word -> word.replace("@", folder + "/")).toList();
    new Invocation(Declaration.of(command), Syntax.parseWords(words), Syntax.COMMAND_LINE)
        .run(
            new FrontEnd() {
              @Override
              public void show(Result result) {
                shown.add(result);
              }

              @Override
              public Listener listener() {
                return new Listener() {
                  @Override
                  public void warning(String message) {
                    warnings.add(message);
                  }
                };
              }
            });
  }

  private void evaluate(String options) {
    run(EvaluateCommand.class, "--cube @cube.hdr --labels @labels.hdr --report @report " + options);
  }

  private JsonArray results(String report) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve(report + "/metrics.json")))
        .getAsJsonObject()
        .getAsJsonArray("results");
  }

  private JsonObject figures(String report, int result, int run) throws IOException {
    return results(report)
        .get(result)
        .getAsJsonObject()
        .getAsJsonArray("runs")
        .get(run)
        .getAsJsonObject();
  }

  private String[] savedSplits() {
    return folder.resolve("report/splits").toFile().list();
  }

  @Test
  void withNoSplitEveryMethodGetsTheRandomAndThenTheBlockSplit() throws IOException {
    evaluate("--method sam,pca-1nn --runs 2");
    assertThat(results("report").asList())
        .map(
            e ->
                e.getAsJsonObject().get("method").getAsString()
                    + " "
                    + e.getAsJsonObject().get("split").getAsString())
        .containsExactly("sam random", "pca-1nn random", "sam blocks", "pca-1nn blocks");
    assertThat(savedSplits())
        .containsExactlyInAnyOrder("random-1.tif", "random-2.tif", "blocks-1.tif", "blocks-2.tif");
    assertThat(Files.readAllLines(folder.resolve("report/metrics.csv"))).hasSize(1 + 8);
    assertThat(shown)
        .anyMatch(
            result ->
                result instanceof Result.Text line
                    && line.text().contains("quote the block figure"));
    assertThat(folder.resolve("report/report.html"))
        .content()
        .contains("sam against pca-1nn", "--runs 2")
        .doesNotContain("http", "<script");
  }

  @Test
  void theReportAndTheTerminalLeadWithTheBlockSplitInShortSentences() throws IOException {
    evaluate("--method sam --runs 1");
    String opening =
        String.format(
            Locale.ROOT,
            "For your results, quote the block figure: %.2f%% for sam.",
            100 * figures("report", 1, 0).get("overall_accuracy").getAsDouble());

    assertThat(((Result.Text) shown.get(0)).text()).startsWith(opening);
    assertThat(((Result.Text) shown.get(1)).text()).containsSubsequence("blocks", "random");
    assertThat(folder.resolve("report/report.html"))
        .content()
        .containsSubsequence(
            opening,
            "Accuracy on the block split",
            "Accuracy on the random split",
            "sam on the block split",
            "sam on the random split");
  }

  @Test
  void theOpeningSaysWhenFewPixelsTrained() {
    evaluate("--method sam --runs 1 --train-per-class 3");
    evaluate("--method sam --runs 1");

    assertThat(shown)
        .filteredOn(
            result -> result instanceof Result.Text line && line.text().contains("Both come"))
        .singleElement()
        .asString()
        .contains("only 24 training pixels");
  }

  @Test
  void ofManyMethodsTheOpeningNamesTheWorstAndTheBest() throws IOException {
    evaluate("--method sam,pca-1nn,max-likelihood,random-forest --trees 5 --runs 1");
    List<String> rising =
        results("report").asList().subList(4, 8).stream()
            .map(JsonElement::getAsJsonObject)
            .sorted(
                Comparator.comparingDouble(
                    each -> each.getAsJsonObject("mean").get("overall_accuracy").getAsDouble()))
            .map(each -> each.get("method").getAsString())
            .toList();

    assertThat(((Result.Text) shown.get(0)).text())
        .containsPattern(
            "figure: between \\S+ for %s and \\S+ for %s\\."
                .formatted(rising.get(0), rising.get(3)));
  }

  @Test
  void trainingOnASavedSplitGivesTheReportedFigures() throws IOException {
    String method = " --method random-forest --trees 5 --seed 7";
    evaluate("--split blocks --runs 2" + method);
    String split = " --split-file @report/splits/blocks-2.tif";
    run(
        TrainCommand.class,
        "--cube @cube.hdr --labels @labels.hdr --model @m.hyperj" + split + method);
    run(ClassifyCommand.class, "--cube @cube.hdr --model @m.hyperj --map @map.hdr");
    run(EvaluateCommand.class, "--map @map.hdr --labels @labels.hdr --report @again" + split);
    assertThat(figures("again", 0, 0).get("confusion_matrix"))
        .isEqualTo(figures("report", 0, 1).get("confusion_matrix"))
        .isNotEqualTo(figures("report", 0, 0).get("confusion_matrix"));
  }

  @Test
  void aLabelledPixelThatAMapLeavesAtZeroIsWrong() throws IOException {
    save("truth.hdr", Labels.of("", 6, 1, new int[] {1, 1, 1, 4, 4, 0}, Legend.empty()));
    save("map.hdr", Labels.of("", 6, 1, new int[] {1, 0, 4, 4, 4, 9}, Legend.empty()));
    run(EvaluateCommand.class, "--map @map.hdr --labels @truth.hdr --report @report");
    JsonObject figures = figures("report", 0, 0);
    assertThat(new Gson().toJson(figures.get("confusion_matrix")))
        .isEqualTo("[[0,0,0],[1,1,1],[0,0,2]]");
    assertThat(figures.get("overall_accuracy").getAsDouble()).isEqualTo(0.6);
    assertThat(figures.get("kappa").getAsDouble()).isCloseTo((0.6 - 0.36) / 0.64, within(1e-12));
  }

  @Test
  void aMapsClassesAreMatchedByNameUnlessNoNameIsShared() throws IOException {
    save("truth.hdr", named(new int[] {1, 2, 2}, "corn", "soy"));
    save("swapped.hdr", named(new int[] {2, 1, 1}, "soy", "corn"));
    save("foreign.hdr", named(new int[] {1, 2, 2}, "Region #1", "Region #2"));
    for (String map : List.of("swapped", "foreign")) {
      run(EvaluateCommand.class, "--map @" + map + ".hdr --labels @truth.hdr --report @report");
      assertThat(figures("report", 0, 0).get("overall_accuracy").getAsDouble())
          .as(map)
          .isEqualTo(1);
    }
  }

  private static Labels named(int[] row, String first, String second) {
    return Labels.of(
        "",
        row.length,
        1,
        row,
        new Legend(List.of(MapClass.named(1, first), MapClass.named(2, second))));
  }

  @Test
  void aFixedSplitTestsNoTrainingPixelAndNamesAnUntrainedClass() throws IOException {
    Labels all = scene.labels();
    Labels training = all.where(label -> label % 9 == 0 && all.numbers()[label] != 7);
    save("train.hdr", training);
    run(
        EvaluateCommand.class,
        "--cube @cube.hdr --labels @train.hdr --test-labels @labels.hdr --method sam --report @report");
    assertThat(figures("report", 0, 0).get("test_pixels").getAsInt())
        .isEqualTo(all.size() - training.size());
    assertThat(warnings).anyMatch(text -> text.contains("no training pixel of Water"));
  }

  @Test
  void aSplitByImagesTestsOnTheOtherCube() throws IOException {
    evaluate("--cube @cube.hdr --labels @labels.hdr --split images --runs 1 --method sam");
    assertThat(savedSplits()).containsExactlyInAnyOrder("images-1-cube1.tif", "images-1-cube2.tif");
    assertThat(figures("report", 0, 0).get("test_pixels").getAsInt())
        .isEqualTo(scene.labels().size());
  }

  @Test
  void aNewReportRemovesOldSplitsButAFailedOneChangesNothing() throws IOException {
    evaluate("--method sam --runs 2");
    Files.writeString(folder.resolve("report/splits/mine.tif"), "not ours");
    evaluate("--method sam --runs 1 --split regions");
    String before = Files.readString(folder.resolve("report/metrics.json"));
    assertThatThrownBy(() -> evaluate("--method sam --split blocks --buffer 99"))
        .hasMessageContainingAll("labels.hdr", "no pixel to test", "--buffer");
    assertThat(savedSplits()).containsExactlyInAnyOrder("regions-1.tif", "mine.tif");
    assertThat(folder.resolve("report/metrics.json")).hasContent(before);
    assertThat(folder.resolve("report").toFile().list()).hasSize(6);
  }

  @Test
  void aBlockSplitThatTestsFewClassesIsNotRecommended() throws IOException {
    Labels all = scene.labels();
    save(
        "labels.hdr",
        all.where(
            i ->
                all.numbers()[i] == 7
                    || (Math.abs(all.x(i) - 24) < 3 && Math.abs(all.y(i) - 13) < 3)));
    evaluate("--method sam --runs 1 --buffer 6");
    assertThat(folder.resolve("report/report.html")).content().contains("quote neither");
  }

  @Test
  void classNamesStayTextInThePageAndInTables() throws IOException {
    Labels all = scene.labels();
    Legend names = new Legend(List.of(MapClass.named(1, "<b>corn</b>"), MapClass.named(2, "=1+1")));
    save("labels.hdr", new Labels("", 64, 48, all.pixels(), all.numbers(), names));
    evaluate("--method sam --runs 1");
    run(TrainCommand.class, "--cube @cube.hdr --labels @labels.hdr --model @m.hyperj --method sam");
    run(
        ClassifyCommand.class,
        "--cube @cube.hdr --model @m.hyperj --map @map.hdr --areas @areas.csv");
    assertThat(folder.resolve("report/report.html"))
        .content()
        .contains("&lt;b&gt;corn&lt;/b&gt;")
        .doesNotContain("<b>corn");
    assertThat(folder.resolve("report/classes.csv")).content().contains(",'=1+1,");
    long pixels =
        Arrays.stream(LabelRasters.read(folder.resolve("map.hdr")).numbers())
            .filter(n -> n == 2)
            .count();
    assertThat(Files.readAllLines(folder.resolve("areas.csv")).get(2))
        .startsWith("2,'=1+1," + pixels + ",")
        .endsWith("," + 25 * pixels + ",m^2");
  }

  @Test
  void optionsThatContradictEachOtherAreRefused() {
    assertThatThrownBy(() -> evaluate("--train-fraction 0.1 --train-per-class 5"))
        .hasMessageContaining("do not go together");
    assertThatThrownBy(() -> evaluate("--train-fraction 10")).hasMessageContaining("give 0.1");
    assertThatThrownBy(() -> evaluate("--split images")).hasMessageContaining("at least two cubes");
    assertThatThrownBy(() -> evaluate("--split-file @labels.hdr"))
        .hasMessageContaining("a split has only 1");
  }
}
