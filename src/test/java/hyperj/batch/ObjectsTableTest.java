package hyperj.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hyperj.cli.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The table of objects that a batch writes for its folder. */
class ObjectsTableTest {
  @TempDir Path folder;
  private Path input;
  private Path output;
  private Path model;

  @BeforeEach
  void layOut() {
    input = folder.resolve("scans");
    output = folder.resolve("maps");
    model = Scans.train(folder.resolve("m.hyperj"), "--method", "sam", "--bands", "2-4");
    Scans.write(input.resolve("a.hdr"), 30, 20, 2);
    Scans.write(input.resolve("b.hdr"), 25, 25, 3);
  }

  private String batch(Object... options) {
    return Scans.batch(input, model, output, "--objects", options).succeeded().out();
  }

  private List<String> table() throws IOException {
    return Files.readAllLines(output.resolve("objects.csv"));
  }

  /** What the command gives for each map, with the cube's name and its only plane. */
  private List<String> oneByOne(int minSize) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String stem : List.of("a", "b")) {
      Path csv = folder.resolve("one.csv");
      Run.of(
              "objects",
              "--map",
              output.resolve(stem + ".tif"),
              "--cube",
              input.resolve(stem + ".hdr"),
              "--bands",
              "2-4",
              "--min-size",
              minSize,
              "--output",
              csv)
          .succeeded();
      for (String line : Files.readAllLines(csv)) {
        boolean headings = line.startsWith("object,");
        if (!headings || lines.isEmpty()) {
          lines.add(
              line.replaceFirst(
                  "^((?:[^,]*,){14})", headings ? "cube,$1slice,frame," : stem + ".hdr,$1\\1,1,"));
        }
      }
    }
    return lines;
  }

  @Test
  void cubesAreMeasuredOnceAndAgainWhenTheyOrTheSizeChange() throws IOException {
    assertThat(Scans.batch(input, model, output).succeeded().out()).contains("2 cubes classified");
    Map<String, String> maps = Scans.versions(output);

    assertThat(batch()).contains("0 cubes classified", "2 cubes measured, 0 up to date");
    assertThat(table()).hasSizeGreaterThan(4).isEqualTo(oneByOne(1));
    assertThat(batch("--overlays")).contains("0 cubes measured, 2 up to date");

    assertThat(batch("--min-size", 30)).contains("2 cubes measured");
    assertThat(table()).isEqualTo(oneByOne(30)).isNotEqualTo(oneByOne(1));
    assertThat(Scans.versions(output)).isEqualTo(maps);

    Scans.write(input.resolve("b.hdr"), 25, 25, 4);
    assertThat(Scans.batch(input, model, output).err())
        .contains("objects.csv is from an earlier run");
    assertThat(batch("--min-size", 30)).contains("1 cube measured, 1 up to date");
    assertThat(table()).isEqualTo(oneByOne(30));

    Files.writeString(output.resolve(".hyperj/a.tif.csv"), "cut short");
    assertThat(batch("--min-size", 30)).contains("1 cube measured, 1 up to date");
    assertThat(table()).isEqualTo(oneByOne(30));
  }

  @Test
  void theTableIsWholeAfterTheLastShard() throws IOException {
    assertThat(batch("--shard", "2/2")).contains("1 cube measured");
    assertThat(table().stream().skip(1)).isNotEmpty().allMatch(line -> line.startsWith("b.hdr,"));
    assertThat(batch("--shard", "1/2")).contains("1 cube measured");
    assertThat(table()).isEqualTo(oneByOne(1));
  }

  @Test
  void oneNameBeyondAsciiMarksTheWholeFileOnce() throws IOException {
    assumeTrue(StandardCharsets.UTF_8.name().equals(System.getProperty("sun.jnu.encoding")));
    Scans.write(input.resolve("aé.hdr"), 10, 10, 5);
    batch();
    assertThat(output.resolve("objects.csv"))
        .content(StandardCharsets.UTF_8)
        .startsWith("\uFEFFcube,")
        .containsOnlyOnce("\uFEFF")
        .containsOnlyOnce("object,")
        .contains("\naé.hdr,1,");
  }

  @Test
  void theMapsOfTheFirstReleaseAreMeasuredAndNotMadeAgain() throws IOException {
    Files.createDirectories(output.resolve(".hyperj"));
    for (String name : List.of("plot.tif", ".hyperj/plot.tif.json")) {
      Files.copy(Run.STORED.resolve("batch/maps").resolve(name), output.resolve(name));
    }
    assertThat(
            Scans.batch(
                    Run.STORED.resolve("batch/scans"),
                    Run.STORED.resolve("sam.hyperj"),
                    output,
                    "--objects")
                .succeeded()
                .out())
        .contains("0 cubes classified, 1 up to date", "1 cube measured");
  }

  @Test
  void aSizeAloneIsRefused() {
    assertThat(Scans.batch(input, model, output, "--min-size", 5).err())
        .contains("Give --objects too");
  }
}
