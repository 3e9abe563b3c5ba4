package hyperj.examples;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.HyperJ;
import hyperj.cli.Run;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.io.LabelRasters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExampleFilesTest {
  private static final Path EXAMPLES = Path.of("examples");

  @TempDir Path folder;

  @Test
  void theCommittedRastersAreWhatTheGeneratorMakes() throws IOException {
    ExampleFiles.write(folder);

    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile))
          .hasSize(21)
          .allSatisfy(
              file ->
                  assertThat(EXAMPLES.resolve(folder.relativize(file)))
                      .hasSameBinaryContentAs(file));
    }
  }

  @Test
  void theFarmsPolygonsLieOnTheClassesThatTheyName() {
    Labels truth = LabelRasters.read(Run.TRUTH);
    try (Cube farm = HyperJ.open(EXAMPLES.resolve("farm/farm.tif"))) {
      Labels fields = HyperJ.labels(EXAMPLES.resolve("farm/fields.shp"), farm);

      assertThat(IntStream.range(0, fields.size()))
          .hasSizeGreaterThan(1000)
          .allMatch(
              i ->
                  nameAt(fields, fields.x(i), fields.y(i))
                      .equals(nameAt(truth, fields.x(i), fields.y(i))));
    }
  }

  private static String nameAt(Labels labels, int x, int y) {
    return labels.legend().get(labels.legend().indexOf(labels.numberAt(x, y))).name();
  }

  @Test
  void aBatchCountsTheMouldySeedsOfATrayWithAnotherLamp() throws IOException {
    Path scans = EXAMPLES.resolve("seeds/scans");
    Path model = folder.resolve("seeds.hyperj");
    Run.of(
            "train",
            "--cube=" + scans.resolve("tray-1.hdr"),
            "--labels=" + EXAMPLES.resolve("seeds/tray-1-labels.tif"),
            "--dark=" + scans.resolve("DARKREF.hdr"),
            "--white=" + scans.resolve("WHITEREF_tray-1.hdr"),
            "--model=" + model)
        .succeeded();
    Run.of(
            "batch",
            "--input",
            scans,
            "--model",
            model,
            "--output",
            folder,
            "--objects",
            "--min-size=20")
        .succeeded();

    List<String> rows = Files.readAllLines(folder.resolve("objects.csv"));
    assertThat(rows).filteredOn(row -> row.matches("tray-3.*,mouldy,.*")).hasSize(9);
    assertThat(rows).filteredOn(row -> row.matches("tray-3.*,sound,.*")).hasSize(15);
  }
}
