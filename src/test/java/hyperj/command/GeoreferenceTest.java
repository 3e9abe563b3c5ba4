package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import hyperj.Cubes;
import hyperj.HyperJ;
import hyperj.batch.Scans;
import hyperj.cli.Run;
import hyperj.cube.ClassMap;
import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Legend;
import hyperj.cube.Metadata;
import hyperj.io.CubeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A cube of one row, 8 pixels long, with class 1 on its left half and class 2 on its right. */
class GeoreferenceTest {
  private static final int UTM = 32633;
  private static final int NEXT_ZONE = 32634;

  @TempDir Path folder;
  private Path cube;
  private Path model;
  private Path map;

  @BeforeEach
  void writeCube() throws IOException {
    cube = cube(Files.createDirectory(folder.resolve("in")).resolve("cube.tif"), UTM);
    model = folder.resolve("model.hyperj");
    map = folder.resolve("map.tif");
  }

  private static Path cube(Path file, int code) {
    return write(file, code, 0, halves());
  }

  private static Cube halves() {
    return Cubes.of("", 8, 1, 4, (x, y, b) -> 1 + (x < 4 ? b : 3 - b));
  }

  private static Path write(Path file, int code, int firstColumn, Cube image) {
    Georeference place =
        Georeference.northUp(500_000 + 10 * firstColumn, 5_400_000, 10, 10, Crs.ofEpsg(code, 1));
    return Scans.write(file, image.withMetadata(Metadata.none().withGeoreference(place)));
  }

  private Path raster(String name, int code, int firstColumn, String digits) {
    Cube image = Cubes.of(name, digits.length(), 1, 1, (x, y, b) -> digits.charAt(x) - '0');
    return write(folder.resolve(name), code, firstColumn, image);
  }

  private Run train(Path labels, Object... more) {
    return Run.of(
        "train", "--cube", cube, "--labels", labels, "--method", "sam", "--model", model, more);
  }

  private void train() {
    train(raster("labels.tif", UTM, 2, "1122")).succeeded();
  }

  private Run classify(Object... more) {
    return Run.of("classify", "--cube", cube, "--model", model, "--map", map, more);
  }

  private static String digits(Path file) {
    StringBuilder digits = new StringBuilder();
    for (float value : Run.values(file)) {
      digits.append((int) value);
    }
    return digits.toString();
  }

  private static void assertNoOverlap(Run run) {
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("does not overlap", "--pixel-for-pixel");
  }

  @Test
  void labelsAndMasksArePlaced() {
    train(raster("labels.tif", UTM, 3, "12222211")).succeeded();
    classify("--mask", raster("mask.hdr", UTM, -2, "11011110")).succeeded();
    assertThat(digits(map)).isEqualTo("01112000");
  }

  @Test
  void labelsAndMasksOfAnotherPlaceAreRefusedUnlessMatchedPixelForPixel() {
    Path labels = raster("labels.tif", UTM, 10_000, "22000011");
    assertNoOverlap(train(labels));
    assertThat(model).doesNotExist();
    train(labels, "--pixel-for-pixel").succeeded();
    Path mask = raster("mask.tif", NEXT_ZONE, 0, "01111110");
    assertNoOverlap(classify("--mask", mask));
    assertThat(map).doesNotExist();
    classify("--mask", mask, "--pixel-for-pixel").succeeded();
    assertThat(digits(map)).isEqualTo("02221110");
  }

  @Test
  void aSplitIsPlaced() {
    Path labels = raster("labels.tif", UTM, 0, "22112211");
    train(labels, "--split-file", raster("split.tif", UTM, 2, "1111")).succeeded();
    classify().succeeded();
    assertThat(digits(map)).isEqualTo("11112222");
  }

  @Test
  void aFinishedMapIsScoredWhereItLies() throws IOException {
    Path report = folder.resolve("report");
    Object[] rest = {"--labels", raster("labels.tif", UTM, 0, "00112200"), "--report", report};
    Path far = raster("far.tif", NEXT_ZONE, 0, "11112222");
    assertNoOverlap(Run.of("evaluate", rest, "--map", far));
    Run.of("evaluate", rest, "--map", far, "--pixel-for-pixel").succeeded();
    Run.of("evaluate", rest, "--map", raster("near.tif", UTM, 2, "11222211")).succeeded();
    assertThat(Files.readString(report.resolve("metrics.json")))
        .containsPattern("\"overall_accuracy\": 1\\b(\\.0)?,");
  }

  @Test
  void aBatchMakesItsMapsAgainOnceTheMaskIsMatchedPixelForPixel() {
    train();
    Path mask = raster("mask.tif", UTM, 2, "11110000");
    Path out = folder.resolve("out");
    Scans.batch(cube.getParent(), model, out, "--mask", mask).succeeded();
    assertThat(digits(out.resolve("cube.tif"))).isEqualTo("00112200");
    Scans.batch(cube.getParent(), model, out, "--mask", mask, "--pixel-for-pixel").succeeded();
    assertThat(digits(out.resolve("cube.tif"))).isEqualTo("11110000");
  }

  @Test
  void anEnviMapWarnsThatItOnlyNamesARecentSystem() {
    train();
    cube = cube(folder.resolve("recent.tif"), 9377);
    assertThat(classify().succeeded().err()).doesNotContain("9377");
    map = folder.resolve("map.hdr");
    assertThat(classify().succeeded().err())
        .containsPattern("Warning: .*map.hdr.*EPSG:9377.*\\.tif");
    try (Cube saved = CubeFiles.open(map)) {
      assertThat(saved.metadata().georeference().crs().epsg()).isEqualTo(9377);
    }
  }

  @Test
  void aStoredMaskIsNotAppliedAtTheSameCoordinatesOfAnotherZone() {
    train(raster("labels.tif", UTM, 2, "1122"), "--mask", raster("mask.tif", UTM, 0, "01111110"))
        .succeeded();
    classify().succeeded();
    assertThat(digits(map)).isEqualTo("01112220");
    cube = cube(folder.resolve("east.tif"), NEXT_ZONE);
    assertThat(classify().succeeded().err()).contains("mask.tif", "was not applied");
    assertThat(digits(map)).isEqualTo("11112222");
  }

  @Test
  void areasInGradsAreMeasuredAndThoseInAnUnknownUnitGetAWarning() throws IOException {
    train();
    Path areas = folder.resolve("areas.csv");
    cube = inAngles(Crs.ofEpsg(4807, 0));
    assertThat(classify("--areas", areas).succeeded().err()).doesNotContain("in pixels");
    // At the equator, 0.01 grads are 1,001.9 m across and 995.1 m down on Clarke's ellipsoid.
    String[] first = Files.readAllLines(areas).get(1).split(",", -1);
    assertThat(Double.parseDouble(first[4])).isCloseTo(4 * 1001.9 * 995.1, withinPercentage(0.05));
    cube = inAngles(null);
    assertThat(classify("--areas", areas).succeeded().err()).contains("angles.tif are in pixels");
  }

  private Path inAngles(@Nullable Crs crs) {
    Metadata place = Metadata.none().withGeoreference(Georeference.northUp(1, 0, 0.01, 0.01, crs));
    return Scans.write(folder.resolve("angles.tif"), halves().withMetadata(place));
  }

  @Test
  void aScriptsEnviMapLogsThatItOnlyNamesARecentSystem() {
    List<String> logged = new ArrayList<>();
    Logger log = Logger.getLogger("hyperj");
    log.setFilter(entry -> !logged.add(entry.getMessage()));
    try (Cube recent = CubeFiles.open(cube(folder.resolve("recent.tif"), 9377))) {
      HyperJ.save(new ClassMap(8, 1, new int[8], Legend.empty()), recent, folder.resolve("a.hdr"));
    } finally {
      log.setFilter(null);
    }
    assertThat(logged).singleElement().asString().contains("a.hdr", "EPSG:9377");
  }
}
