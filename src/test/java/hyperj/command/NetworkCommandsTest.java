package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.Cubes;
import hyperj.batch.Scans;
import hyperj.cli.Main;
import hyperj.cli.Run;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.deeplearning4j.util.ModelSerializer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nd4j.linalg.factory.Nd4j;

class NetworkCommandsTest {
  private static final int SIDE = 18;
  private static final int BANDS = 24;

  @TempDir Path folder;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private final RandomGenerator noise = new SplittableRandom(1);
  private final Cube cube =
      Cubes.of(
          "cube",
          SIDE,
          SIDE,
          BANDS,
          (x, y, band) ->
              900 + 300 * Math.sin(2 * (x / 6) + band / 4.0) + 30 * noise.nextGaussian());

  @BeforeEach
  void writeScene() {
    int[] stripes =
        IntStream.range(0, SIDE * SIDE).map(i -> i % 5 == 0 ? 1 + i % SIDE / 6 : 0).toArray();
    Scans.write(folder.resolve("cube.hdr"), cube);
    Run.write(
        folder.resolve("labels.hdr"), Labels.of("labels", SIDE, SIDE, stripes, Legend.empty()));
  }

  /** A word that starts with @ is a file in the test's folder. */
  private int run(String line) {
    PrintStream stream = new PrintStream(printed, true, StandardCharsets.UTF_8);
    List<String> words =
        Stream.of(line.strip().split(" +"))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toList();
    return Main.run(words, stream, stream, false);
  }

  private int train(String options) {
    return run("train --cube @cube.hdr --labels @labels.hdr --model @m.hyperj --method " + options);
  }

  private float[] read(String file) {
    return Run.values(folder.resolve(file));
  }

  @ParameterizedTest
  @CsvSource({
    "sae-lr --engine dl4j --layers 12 --pretrain-epochs 1, 1",
    "sae-lr-spatial --pretrain-epochs 1, 7",
    "spectral-cnn --dense 20, 3",
    "sae-2dcnn --engine dl4j --filters 4 --dense 20 --window 5 --batch-size 16 --pretrain-epochs 1, 5",
    "pca-2dcnn --filters 4 --dense 20, 11"
  })
  void bothEnginesAndTheExportedZipGiveTheSameProbabilities(String options, int window)
      throws IOException {
    assertThat(train(options + " --epochs 2")).as("%s", printed).isZero();
    for (String engine : List.of("blas", "dl4j")) {
      run(
          "classify --cube @cube.hdr --model @m.hyperj --map @ENGINE.hdr --probabilities @p-ENGINE.hdr --engine ENGINE"
              .replace("ENGINE", engine));
    }
    assertThat(read("dl4j.hdr")).isEqualTo(read("blas.hdr"));
    float[] probabilities = read("p-blas.hdr");
    assertThat(read("p-dl4j.hdr")).containsExactly(probabilities, within(1e-4f));

    assertThat(run("export --model @m.hyperj --output @network.zip")).isZero();
    MultiLayerNetwork loaded =
        ModelSerializer.restoreMultiLayerNetwork(folder.resolve("network.zip").toFile());
    float[] patch = cube.read(new Region(6, 8, 1, 1).grow(window / 2));
    int first = 3 * (8 * SIDE + 6);
    assertThat(loaded.output(Nd4j.create(new float[][] {patch})).toFloatVector())
        .containsExactly(Arrays.copyOfRange(probabilities, first, first + 3), within(1e-4f));
  }

  @Test
  void exportingAModelWithoutANetworkNamesMethodsThatHaveOne() {
    train("svm");
    assertThat(run("export --model @m.hyperj --output @network.zip")).isEqualTo(2);
    assertThat(printed.toString(StandardCharsets.UTF_8))
        .contains("m.hyperj holds no network", "sae-lr");
    assertThat(folder.resolve("network.zip")).doesNotExist();
  }

  @Test
  void aLossThatTurnsNanLeavesNoModel() {
    assertThat(train("pca-2dcnn --filters 4 --optimizer sgd --learning-rate 1e8")).isEqualTo(2);
    assertThat(printed.toString(StandardCharsets.UTF_8)).contains("NaN", "lower learning-rate");
    assertThat(folder.resolve("m.hyperj")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "sae-lr-spatial --pretrain-epochs 1, filters reconstructions training-curves",
    "spectral-cnn --dense 20, filters training-curves"
  })
  void trainingDrawsThePicturesThatTheMethodHas(String options, String names) throws IOException {
    assertThat(train(options + " --epochs 2 --pictures @pictures")).isZero();
    try (Stream<Path> files = Files.list(folder.resolve("pictures"))) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrderElementsOf(
              Stream.of(names.split(" ")).map(name -> name + ".png").toList());
    }
    assertThat(ImageIO.read(folder.resolve("pictures/filters.png").toFile()).getWidth())
        .isGreaterThan(500);
  }

  @Test
  void theDefaultEngineLoadsNoClassOfNd4j() throws IOException, InterruptedException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "train",
                "--cube",
                "cube.hdr",
                "--labels",
                "labels.hdr",
                "--model",
                "m.hyperj",
                "--method",
                "sae-lr",
                "--epochs",
                "1",
                "--pretrain-epochs",
                "1")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    List<String> classes =
        new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    assertThat(java.waitFor()).isZero();
    assertThat(classes)
        .anyMatch(line -> line.contains(" hyperj.nn.blas."))
        .noneMatch(line -> line.contains(" org.nd4j."));
  }
}
