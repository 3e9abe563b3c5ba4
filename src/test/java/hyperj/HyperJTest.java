package hyperj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import groovy.lang.Binding;
import groovy.lang.GroovyShell;
import hyperj.cli.Run;
import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.model.Model;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HyperJTest {
  /** Four pixels in a row, whose spectra rise, rise, fall and fall. */
  private static final Cube FOUR =
      HyperJ.wrap(
          Views.translate(
              ArrayImgs.shorts(new short[] {1, 2, 9, 6, 5, 6, 5, 4, 9, 9, 1, 1}, 4, 1, 3),
              7,
              7,
              7));

  private static final Labels ENDS =
      HyperJ.labels(ArrayImgs.unsignedBytes(new byte[] {3, 0, 0, (byte) 200}, 4, 1));

  @TempDir Path folder;

  @Test
  void wrappedImagesGiveAnImageOfTheUsersClassNumbers() {
    Path file = folder.resolve("four.hyperj");
    HyperJ.save(HyperJ.train(FOUR, ENDS, "sam", Map.of()), file);
    ClassMap map = HyperJ.classify(HyperJ.load(file), FOUR);
    assertThat(map.numbers()).containsExactly(3, 3, 200, 200);
    assertThat(HyperJ.image(map).dimensionsAsLongArray()).containsExactly(4, 1);
    assertThat(HyperJ.image(map).getAt(2, 0).get()).isEqualTo(200);
  }

  @Test
  void theDefaultsGiveTheCommandLinesModel() {
    Path labels = Run.fewLabels(folder);
    Path expected = folder.resolve("expected.hyperj");
    Run.of("train", "--cube", Run.CUBE, "--labels", labels, "--model", expected).succeeded();
    try (Cube cube = HyperJ.open(Run.CUBE)) {
      HyperJ.save(HyperJ.train(cube, HyperJ.labels(labels, cube)), folder.resolve("m.hyperj"));
    }
    assertThat(folder.resolve("m.hyperj")).hasSameBinaryContentAs(expected);
  }

  @Test
  void aMapIsNotSavedOverItsCube() throws IOException {
    Files.copy(Run.CUBE.resolveSibling("sample.img"), folder.resolve("sample.img"));
    Path header = Files.copy(Run.CUBE, folder.resolve("sample.hdr"));
    try (Cube cube = HyperJ.open(header)) {
      ClassMap map = new ClassMap(1, 1, new int[1], Legend.empty());
      assertThatThrownBy(() -> HyperJ.save(map, cube, header))
          .isInstanceOf(BadInputException.class);
    }
    assertThat(header).hasSameBinaryContentAs(Run.CUBE);
  }

  @Test
  void aTaskStopsTheWork() {
    Model model = HyperJ.train(FOUR, ENDS, "sam", Map.of());
    Task task = Task.silent();
    task.cancel();
    assertThatThrownBy(() -> HyperJ.classify(model, FOUR, task))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void theManualsFirstListingMapsTheSample() throws IOException {
    Run.fewLabels(folder);
    String listing = Files.readString(Path.of("docs/java.md")).split("```(java)?", -1)[1];
    new GroovyShell(new Binding(new HashMap<>(Map.of("folder", folder))))
        .evaluate(
            listing
                .replace("Path.of(\"test-images/sample-labels", "folder.resolve(\"few labels")
                .replace("Path.of(\"sample", "folder.resolve(\"sample"));
    assertThat(Run.accuracy(folder.resolve("sample-map.tif"))).isGreaterThan(0.8);
  }

  @Test
  void theGroovyExampleMapsTheSample() throws IOException {
    StringWriter out = new StringWriter();
    Map<String, Object> inputs = new HashMap<>(Map.of("out", out));
    inputs.put("cubeFile", Run.CUBE.toFile());
    inputs.put("labelsFile", Run.fewLabels(folder).toFile());
    inputs.put("folder", folder.toFile());
    String script = Files.readString(Path.of("macros/Classify_Cube.groovy"));
    // Fiji asks for what these lines declare, and keeps them from Groovy.
    assertThat(script.lines().filter(line -> line.startsWith("#@")))
        .map(line -> line.substring(line.lastIndexOf(' ') + 1))
        .containsExactly("cubeFile", "labelsFile", "folder");
    new GroovyShell(new Binding(inputs)).evaluate(script.replaceAll("(?m)^#@.*", ""));

    assertThat(out.toString()).containsPattern("Maize: \\d{3,} pixels");
    assertThat(HyperJ.load(folder.resolve("model.hyperj")).provenance().options())
        .containsEntry("kernel", "linear");
    assertThat(Run.accuracy(folder.resolve("map.tif"))).isGreaterThan(0.7);
  }
}
