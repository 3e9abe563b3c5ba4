package hyperj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import hyperj.model.ModelFile;
import hyperj.model.Provenance;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  private static final int WIDTH = 144;
  private static final int HEIGHT = 108;

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path labels;
  private static Path model;

  @BeforeAll
  static void train() {
    labels = Run.fewLabels(shared);
    model = shared.resolve("a model.hyperj");
    Run.of("train", "--cube", Run.CUBE, "--labels", labels, "--model", model).succeeded();
  }

  @Test
  void infoGivesTheValuesThatAreStoredInTheFile() throws IOException {
    Run run = Run.of("info", "--cube", Run.CUBE, "--pixel", "70,50", "--json").succeeded();
    JsonObject json = JsonParser.parseString(run.out()).getAsJsonObject();
    ByteBuffer bsq =
        ByteBuffer.wrap(Files.readAllBytes(Run.CUBE.resolveSibling("sample.img")))
            .order(ByteOrder.LITTLE_ENDIAN);
    assertThat(Stream.of("width", "height", "bands").map(key -> json.get(key).getAsInt()))
        .containsExactly(WIDTH, HEIGHT, 60);
    assertThat(json.getAsJsonArray("wavelengths").get(59).getAsDouble()).isEqualTo(990);
    assertThat(json.getAsJsonArray("spectrum").get(7).getAsInt())
        .isEqualTo(bsq.getShort(2 * ((7 * HEIGHT + 50) * WIDTH + 70)));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void infoGivesNullForNaNAndForAbsentWavelengths() throws IOException {
    Path cube = envi("gaps", 1, 1, 1.5f, Float.NaN);
    assertThat(Run.of("info", "--cube", cube, "--pixel=0,0", "--json").out())
        .contains("\"wavelengths\":null", "\"spectrum\":[1.5,null]");
  }

  @Test
  void classifyWritesAMapThatAgreesWithTheTruthAndItsProbabilities() throws IOException {
    Path map = folder.resolve("new folder/map.hdr");
    Path probabilities = folder.resolve("p.hdr");
    Path confidence = folder.resolve("c.hdr");
    Path overlay = folder.resolve("o.png");
    Run.of(
            "classify",
            "--cube",
            Run.CUBE,
            "--model",
            model,
            "--map",
            map,
            "--threads=1",
            "--overlay=" + overlay,
            "--probabilities=" + probabilities,
            "--confidence=" + confidence)
        .succeeded();
    float[] numbers = Run.values(map);
    float[] truth = Run.values(Run.TRUTH);
    float[] all = Run.values(probabilities);
    float[] best = Run.values(confidence);
    int right = 0;
    for (int pixel = 0; pixel < truth.length; pixel++) {
      assertThat(Float.isNaN(numbers[pixel])).isEqualTo(Float.isNaN(truth[pixel]));
      if (numbers[pixel] > 0) {
        assertThat(all[8 * pixel + (int) numbers[pixel] - 1]).isEqualTo(best[pixel]);
        right += numbers[pixel] == truth[pixel] ? 1 : 0;
      }
    }
    assertThat(right).isGreaterThan(truth.length * 8 / 10);
    assertThat(ImageIO.read(overlay.toFile()).getWidth()).isGreaterThan(WIDTH);
  }

  @Test
  void theDemoNamesItsFilesAndPrintsAnAccuracy() {
    Run run = Run.of("demo", "--output", folder).succeeded();
    assertThat(run.out()).containsPattern("accuracy on the other [\\d,]+ pixels: [89]\\d\\.\\d%");
    for (String name : List.of("sample-map.tif", "sample-overlay.png")) {
      assertThat(folder.resolve(name)).isNotEmptyFile();
      assertThat(run.out()).contains(folder.resolve(name).toString());
    }
  }

  @Test
  void theModelRecordsTheMethodsOptionsAndTheSeed() {
    Path file = folder.resolve("svm.hyperj");
    Run.of(
            "train",
            "--cube",
            Run.CUBE,
            "--labels",
            labels,
            "--model",
            file,
            "--kernel=linear",
            "--method=svm",
            "--seed",
            "-7")
        .succeeded();
    Provenance made = ModelFile.load(file).provenance();
    assertThat(made.options()).containsEntry("kernel", "linear");
    assertThat(made.seed()).isEqualTo(-7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          trian                                                       | Did you mean 'train'?
          train CUBE                                                  | needs an option before it
          train --cube CUBE --labels LABELS                           | --model is missing
          train --cube CUBE --model OUT                               | --labels is missing
          train --cube CUBE --lables LABELS --model OUT               | Did you mean '--labels'?
          train --cube CUBE --labels LABELS --model OUT --method smv  | Did you mean 'svm'?
          train --cube CUBE --labels LABELS --model OUT --engine dlj4 | Did you mean 'dl4j'?
          train --cube CUBE --labels LABELS --model OUT --seed 1.5    | --seed must be a whole number
          train --cube CUBE --labels LABELS --model OUT --threads -1  | --threads must be at least 0
          train --cube CUBE --labels LABELS --model OUT --seed        | --seed needs a value
          train --cube CUBE --labels LABELS --model OUT MODEL         | --model takes one value
          train --cube absent.hdr --labels LABELS --model OUT         | absent.hdr
          train --cube CUBE --labels LABELS --model LABELS            | is also an input
          train --cube CUBE --labels LABELS --model LABELS_DATA       | is also an input
          classify --cube CUBE --model MODEL                          | --map is missing
          classify --cube CUBE --model MODEL --map OUT                | .tif
          classify --cube CUBE --model MODEL --map CUBE               | is also an input
          classify --cube CUBE --model MODEL --map MAP --overlay OUT  | .png
          classify --cube CUBE --model MODEL --map MAP --confidence MAP | two outputs
          classify --cube CUBE --model OUT --map MAP                  | earlier.hyperj
          info --cube CUBE --json maybe                               | --json is a switch
          evaluate --map LABELS --labels CUBE --report FOLDER         | 60 bands
          evaluate --map CUBE --labels LABELS --report FOLDER         | 60 bands
          evaluate --cube CUBE --labels LABELS --report OUT           | earlier.hyperj
          suggest --cube CUBE --labels LABELS --output LABELS_DATA    | is also an input
          info --cube CUBE --pixel 144,0                              | X from 0 to 143
          info --cube CUBE --pixel 3                                  | such as 10,25
          """)
  void aMistakeGetsOneMessageAndChangesNoFile(String line, String expected) throws IOException {
    Map<String, Path> files = new HashMap<>(Map.of("LABELS", labels, "MODEL", model));
    files.put("LABELS_DATA", labels.resolveSibling("few labels.img"));
    files.put("CUBE", Files.copy(Run.CUBE, folder.resolve("sample.hdr")));
    Files.copy(Run.CUBE.resolveSibling("sample.img"), folder.resolve("sample.img"));
    files.put("OUT", folder.resolve("earlier.hyperj"));
    files.put("FOLDER", folder.resolve("new/report"));
    files.put("MAP", folder.resolve("map.tif"));
    assertRefused(
        Stream.of(line.split(" ")).map(w -> files.containsKey(w) ? files.get(w) : w).toArray(),
        expected);
  }

  @Test
  void aShortCubeIsRefusedWithBothSizes() throws IOException {
    Path cube = envi("short", 1, 1, 1, 2, 3);
    Files.write(folder.resolve("short.img"), new byte[11]);
    assertRefused(new Object[] {"info", "--cube", cube}, "short.img", "11", "12");
  }

  @Test
  void aModelForOtherBandsIsRefusedWithBothCounts() throws IOException {
    Path cube = envi("three", 1, 1, 1, 2, 3);
    assertRefused(
        new Object[] {
          "classify", "--cube", cube, "--model", model, "--map", folder.resolve("m.tif")
        },
        "three.hdr",
        "3 bands",
        "a model.hyperj",
        "60");
  }

  @Test
  void unusableLabelsAreRefusedByName() throws IOException {
    assertLabelsRefused(envi("small", 2, 1, 1, 2), "small.hdr", "2 x 1", "144 x 108");
    float[] numbers = new float[WIDTH * HEIGHT];
    assertLabelsRefused(envi("blank", WIDTH, HEIGHT, numbers), "blank.hdr", "no labelled pixels");
    numbers[5000] = 3;
    assertLabelsRefused(envi("one", WIDTH, HEIGHT, numbers), "one.hdr", "only one class");
  }

  @Test
  void aClassOfOnePixelWorksAndALabelWithoutDataIsWarnedOf() throws IOException {
    float[] numbers = new float[WIDTH * HEIGHT];
    numbers[0] = 1;
    numbers[5000] = 1;
    numbers[9000] = 2;
    Path few = envi("few", WIDTH, HEIGHT, numbers);
    Run run = Run.of("train", "--cube", Run.CUBE, "--labels", few, "--model", folder.resolve("m"));
    assertThat(run.succeeded().err()).contains("Warning: 1 of 3 labelled pixels have no data");
  }

  @Test
  void helpListsTheOptionsOfTheChosenMethod() {
    assertThat(Run.of().succeeded().out()).contains("classify", "macro");
    assertThat(Run.of("train", "--help").succeeded().out()).doesNotContain("--kernel");
    assertThat(Run.of("train", "--method", "svm", "-h").succeeded().out()).contains("--kernel");
  }

  @Test
  void everyWordOfTheOverviewHasHelp() {
    for (String name : Help.commands().keySet()) {
      assertThat(Run.of("help", name).succeeded().out()).startsWith(Help.commands().get(name));
    }
  }

  @Test
  void theDataFileOfASplitIsNotOverwritten() throws IOException {
    float[] sides = new float[WIDTH * HEIGHT];
    Arrays.fill(sides, 1);
    Path split = envi("split", WIDTH, HEIGHT, sides);
    Path data = folder.resolve("split.img");
    assertRefused(
        new Object[] {
          "train", "--cube", Run.CUBE, "--labels", labels, "--split-file", split, "--model", data
        },
        "is also an input");
  }

  @Test
  void theReferencePageIsCurrent() throws IOException {
    assertThat(Files.readAllLines(Path.of("docs/commands.md")))
        .as("Run: ./hyperj help --markdown > docs/commands.md")
        .isEqualTo(Run.of("help", "--markdown").succeeded().out().lines().toList());
  }

  private void assertLabelsRefused(Path file, String... expected) throws IOException {
    Path output = folder.resolve("earlier.hyperj");
    assertRefused(
        new Object[] {"train", "--cube", Run.CUBE, "--labels", file, "--model", output}, expected);
  }

  private void assertRefused(Object[] words, String... expected) throws IOException {
    Path earlier = Files.writeString(folder.resolve("earlier.hyperj"), "earlier");
    String[] before = folder.toFile().list();
    Run run = Run.of(words);
    assertThat(run.exitCode()).as(run.err()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("Error: ").contains(expected).hasLineCount(1);
    assertThat(earlier).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
  }

  private Path envi(String name, int width, int height, float... values) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Float.BYTES);
    bytes.asFloatBuffer().put(values);
    Files.write(folder.resolve(name + ".img"), bytes.array());
    return Files.writeString(
        folder.resolve(name + ".hdr"),
        "ENVI\nsamples = %s\nlines = %s\nbands = %s\ndata type = 4\ninterleave = bip\nbyte order = 1\n"
            .formatted(width, height, values.length / width / height));
  }
}
