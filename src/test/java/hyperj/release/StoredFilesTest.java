package hyperj.release;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.HyperJ;
import hyperj.cli.Run;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.MapClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The labels, the split and the batch that the first release stored still mean what they meant. */
class StoredFilesTest {
  private static final Path CUBE = Run.STORED.resolve("cube.tif");
  private static final Path LABELS = Run.STORED.resolve("labels");

  @TempDir Path folder;

  /** They are three rows of eight pixels: from 2, 3, from 20, 15 and from 38, 30. */
  @ParameterizedTest
  @ValueSource(strings = {"painted.tif", "painted.hdr"})
  void savedLabelsKeepTheirPixelsNumbersNamesAndColours(String name) {
    try (Cube cube = HyperJ.open(CUBE)) {
      Labels labels = HyperJ.labels(LABELS.resolve(name), cube);

      assertThat(labels.legend().classes())
          .containsExactly(
              new MapClass(1, "Leaf", 0x27A844),
              new MapClass(2, "Blé d'hiver <dry>", 0x123456),
              new MapClass(300, "Class 300", 0xFF00FF));
      assertThat(labels.size()).isEqualTo(24);
      int[][] starts = {{2, 3, 1}, {20, 15, 2}, {38, 30, 300}};
      for (int i = 0; i < 24; i++) {
        int[] start = starts[i / 8];
        assertThat(new int[] {labels.x(i), labels.y(i), labels.numbers()[i]})
            .containsExactly(start[0] + i % 8, start[1], start[2]);
      }
    }
  }

  @Test
  void aSavedSplitTrainsOnItsThreePixelsOfEachClass() {
    Run run =
        Run.of(
            "train",
            "--cube=" + CUBE,
            "--labels=" + LABELS.resolve("painted.tif"),
            "--split-file=" + LABELS.resolve("split.tif"),
            "--method=sam",
            "--model=" + folder.resolve("m.hyperj"));
    assertThat(run.succeeded().out()).contains("on 9 pixels of 3 classes");
  }

  @Test
  void aFinishedBatchIsNotDoneAgainAndGainsItsClassNames() throws IOException {
    Path stored = Run.STORED.resolve("batch");
    Path copy = folder.resolve("batch");
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(stored.relativize(file)));
      }
    }
    Files.delete(copy.resolve("maps/areas.csv"));

    Run run =
        Run.of(
            "batch",
            "--input=" + copy.resolve("scans"),
            "--output=" + copy.resolve("maps"),
            "--model=" + Run.STORED.resolve("sam.hyperj"),
            "--overlays");

    assertThat(run.succeeded().out()).contains("0 cubes classified, 1 up to date");
    assertThat(copy.resolve("maps/plot.tif.aux.xml"))
        .content()
        .contains("<Category>Maize</Category>");
    assertThat(copy.resolve("maps/areas.csv"))
        .hasSameBinaryContentAs(stored.resolve("maps/areas.csv"));
  }
}
