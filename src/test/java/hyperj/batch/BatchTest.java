package hyperj.batch;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.cli.Run;
import hyperj.cube.Cube;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  @TempDir static Path shared;
  private static Path model;
  @TempDir Path folder;
  private Path input;
  private Path output;

  @BeforeAll
  static void train() {
    model = Scans.train(shared.resolve("m.hyperj"));
  }

  @BeforeEach
  void layOut() throws IOException {
    input = Files.createDirectory(folder.resolve("my scans"));
    output = folder.resolve("new/maps");
  }

  private Path cube(String name, long seed) {
    return Scans.write(input.resolve(name), 30, 20, seed);
  }

  private Path classify(Path cube, Path with, Object... options) {
    Path map = folder.resolve("single.tif");
    Run.of("classify", "--cube", cube, "--model", with, "--map", map, options).succeeded();
    return map;
  }

  private static Cube flat(int bands, double value) {
    return Cubes.of("flat", 30, 20, bands, (x, y, band) -> value);
  }

  @Test
  void writesWhatClassifyWritesForSmallAndLargeCubes() throws IOException {
    List<Path> cubes =
        List.of(
            cube("a.hdr", 2), cube("b.tif", 3), Scans.write(input.resolve("c.hdr"), 300, 230, 4));
    Object[] options = {"--reject", "--min-confidence", 0.7};
    Run run = Scans.batch(input, model, output, "--overlays", options).succeeded();
    assertThat(run.out()).contains("3 cubes classified");
    Path overlay = folder.resolve("single.png");
    for (Path cube : cubes) {
      String stem = cube.getFileName().toString().substring(0, 1);
      assertThat(output.resolve(stem + ".tif"))
          .hasSameBinaryContentAs(classify(cube, model, "--overlay", overlay, options));
      assertThat(output.resolve(stem + "-overlay.png")).hasSameBinaryContentAs(overlay);
    }
    assertThat(Run.values(output.resolve("a.tif")))
        .isNotEqualTo(Run.values(classify(cubes.get(0), model)));
  }

  @Test
  void theAreasAreThoseOfTheMapsAndNamesStayText() throws IOException {
    cube("=1+1.hdr", 2);
    cube("b.hdr", 3);
    Scans.batch(input, model, output).succeeded();
    List<String> rows = Files.readAllLines(output.resolve("areas.csv"));
    assertThat(rows).hasSize(1 + 2 * 8).startsWith("cube,class,name,pixels,share,area,unit");
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      assertThat(cells[0]).isIn("'=1+1.hdr", "b.hdr");
      float[] map = Run.values(output.resolve(cells[0].replace("'", "").replace(".hdr", ".tif")));
      long pixels =
          IntStream.range(0, map.length).filter(i -> map[i] == Integer.parseInt(cells[1])).count();
      assertThat(List.of(cells[3], cells[5], cells[6]))
          .containsExactly("" + pixels, "" + 5 * 5 * pixels, "m^2");
    }
  }

  @Test
  void onlyTheCubesOfAFolderGetMaps() throws IOException {
    cube("leaf.hdr", 2);
    cube("stem.img.hdr", 3);
    cube("root.tif", 4);
    Files.copy(input.resolve("leaf.hdr"), input.resolve("root.hdr"));
    Files.copy(input.resolve("leaf.hdr"), input.resolve("root.tif.hdr"));
    Files.move(cube("x.hdr", 5), input.resolve("SEED.HDR"));
    Files.move(input.resolve("x.img"), input.resolve("SEED.hsi"));
    for (String name : List.of("leaf.tif", "stem_RGB.tif", "SEED.tif")) {
      Scans.write(input.resolve(name), flat(3, 1));
    }
    Scans.write(input.resolve("labels.hdr"), flat(1, 1));
    cube("DARKREF_leaf.hdr", 6);
    cube("whiteReference.hdr", 7);
    cube("old/deep.hdr", 8);
    for (String name :
        "leaf.png leaf.img.aux.xml ._leaf.hdr .DS_Store notes.txt SEED.dat new.czi library.hdr library.sli"
            .split(" ", -1)) {
      Files.writeString(input.resolve(name), "other");
    }
    Run run = Scans.batch(input, model, output).succeeded();
    assertThat(Scans.visible(output)).isEqualTo(Scans.outputsOf("SEED", "leaf", "root", "stem"));
    assertThat(run.err())
        .contains("labels.hdr", "DARKREF_leaf.hdr", "whiteReference.hdr", "reads: new.czi.");
  }

  @Test
  void cubesOfOneNameKeepTheirExtensions() {
    List<Path> cubes = List.of(cube("a.hdr", 2), cube("a.tif", 3), cube("a.hdr.tif", 4));
    Scans.batch(input, model, output).succeeded();
    assertThat(Scans.visible(output)).isEqualTo(Scans.outputsOf("a.hdr", "a.hdr.tif", "a.tif"));
    for (Path cube : cubes) {
      assertThat(output.resolve(cube.getFileName() + ".tif"))
          .hasSameBinaryContentAs(classify(cube, model));
    }
  }

  @Test
  void badCubesAreReportedAndSkipped() throws IOException {
    List.of("a", "cut", "headless", "lone", "z").forEach(name -> cube(name + ".hdr", 2));
    Files.write(input.resolve("cut.img"), new byte[100]);
    Files.delete(input.resolve("headless.hdr"));
    Files.delete(input.resolve("lone.img"));
    Files.writeString(input.resolve("junk.tif"), "junk");
    Files.createFile(input.resolve("empty.mat"));
    Scans.write(input.resolve("other.hdr"), flat(5, 1));
    Run run = Scans.batch(input, model, output);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err())
        .contains(
            "cut.hdr, empty.mat, headless.img, junk.tif, lone.hdr, other.hdr", "has 100 bytes")
        .doesNotContain("Exception");
    assertThat(Scans.visible(output)).isEqualTo(Scans.outputsOf("a", "z"));
    assertThat(Files.readAllLines(output.resolve("areas.csv"))).hasSize(1 + 2 * 8);
    assertThat(Scans.leftovers(output)).isEmpty();
  }

  @Test
  void mapsAmongTheCubesReplaceNoneAndAreNotTakenForCubes() throws IOException {
    cube("a.tif", 2);
    cube("b.hdr", 3);
    byte[] cube = Files.readAllBytes(cube("b-map.tif", 4));
    for (int again = 0; again < 2; again++) {
      assertThat(Scans.batch(input, model, input).err())
          .contains("The map of b.hdr would overwrite")
          .doesNotContain("a-map");
      assertThat(Scans.visible(input))
          .containsExactly(
              "a-map.tif",
              "a-map.tif.aux.xml",
              "a.tif",
              "areas.csv",
              "b-map-map.tif",
              "b-map-map.tif.aux.xml",
              "b-map.tif",
              "b.hdr",
              "b.img");
    }
    assertThat(input.resolve("b-map.tif")).hasBinaryContent(cube);
  }

  @Test
  void theOutputFolderMayLieInsideTheInputFolder() {
    cube("a.hdr", 2);
    Scans.batch(input, model, input.resolve("maps")).succeeded();
    assertThat(Scans.batch(input, model, input.resolve("maps")).succeeded().out())
        .contains("0 cubes classified, 1 up to date");
  }

  @Test
  void aScansOwnReferenceTakesThePlaceOfTheModels() {
    Path stored = Scans.write(folder.resolve("stored.hdr"), flat(Scans.BANDS, 9000));
    Path corrected = Scans.train(folder.resolve("w.hyperj"), "--method", "svm", "--white", stored);
    Path a = cube("a.hdr", 2);
    Path b = cube("b.hdr", 2);
    Path own = Scans.write(input.resolve("WHITEREF_a.hdr"), flat(Scans.BANDS, 3000));
    Scans.batch(input, corrected, output).succeeded();
    assertThat(output.resolve("a.tif"))
        .hasSameBinaryContentAs(classify(a, corrected, "--white", own));
    assertThat(output.resolve("b.tif")).hasSameBinaryContentAs(classify(b, corrected));
    assertThat(Run.values(output.resolve("a.tif")))
        .isNotEqualTo(Run.values(output.resolve("b.tif")));

    Path given = Scans.write(input.resolve("panel.hdr"), flat(Scans.BANDS, 20_000));
    assertThat(Scans.batch(input, corrected, output, "--white", given).succeeded().out())
        .contains("2 cubes classified");
    assertThat(output.resolve("a.tif"))
        .hasSameBinaryContentAs(classify(a, corrected, "--white", given));
  }

  @Test
  void mistakesAreRefusedBeforeAnythingIsWritten() throws IOException {
    assertRefused(Scans.batch(input, model, output), "my scans holds no cubes");
    assertRefused(Scans.batch(folder.resolve("absent"), model, output), "no such file or folder");
    Path cube = cube("a.hdr", 2);
    assertRefused(Scans.batch(cube, model, output), "a.hdr is a file");
    assertRefused(Scans.batch(input, model, cube), "a.hdr is a file");
    assertRefused(Scans.batch(input, cube, output), "not a HyperJ model");
    assertRefused(Scans.batch(input, model, output, "--dark", "absent.hdr"), "absent.hdr");
    for (String shard : List.of("3/2", "0/0", "1", "a/b", "-1/2")) {
      assertRefused(Scans.batch(input, model, output, "--shard=" + shard), "--shard must be I/N");
    }
    assertThat(output).doesNotExist();
    assertRefused(Scans.batch(input, model, output, "--spark", "local"), "spark-submit");
    assertRefused(Scans.batch(input, model, output, "--spark", "head:7077"), "not a Spark master");
  }

  private static void assertRefused(Run run, String message) {
    assertThat(run.exitCode()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
