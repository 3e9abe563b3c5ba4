package hyperj.batch;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.SyntheticScene;
import hyperj.cli.Run;
import hyperj.cube.Cube;
import hyperj.cube.Scene;
import hyperj.io.CubeFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Folders and VRTs as the cubes of a batch, and the references of a Specim capture. */
class FolderCubesTest {
  private static final int WIDTH = 30;
  private static final int HEIGHT = 20;
  private static final Scene SCENE = SyntheticScene.generate(WIDTH, HEIGHT, Scans.BANDS, 2);
  private static final float[] SPECTRA = SCENE.cube().read(SCENE.cube().bounds());

  @TempDir static Path shared;
  private static Path model;
  private static Path plain;
  private static float[] expected;

  @TempDir Path folder;
  private Path input;
  private Path output;

  @BeforeAll
  static void train() {
    model = Scans.train(shared.resolve("m.hyperj"), "--method", "svm");
    plain = Scans.write(shared.resolve("plain.hdr"), SCENE.cube());
    expected = classify(plain, model);
  }

  @BeforeEach
  void layOut() {
    input = folder.resolve("scans");
    output = input.resolve("out");
  }

  private static float[] classify(Path cube, Path with) {
    Path map = shared.resolve("single.tif");
    Run.of("classify", "--cube", cube, "--model", with, "--map", map).succeeded();
    return Run.values(map);
  }

  private static double value(int x, int y, int band) {
    return SPECTRA[(y * WIDTH + x) * Scans.BANDS + band];
  }

  private Path bands(String name, int first, int count) {
    return Scans.write(
        input.resolve(name),
        Cubes.of("", WIDTH, HEIGHT, count, (x, y, b) -> value(x, y, first + b)));
  }

  private void bandImages(String prefix, int count) {
    IntStream.range(0, count).forEach(band -> bands(prefix + band + ".tif", band, 1));
  }

  /** With a source, as a file and a band, for each band. */
  private void vrt(String name, int count, IntFunction<List<Object>> source) throws IOException {
    String band =
        "<VRTRasterBand dataType='Float32'><SimpleSource><SourceFilename relativeToVRT='1'>%s</SourceFilename><SourceBand>%s</SourceBand></SimpleSource></VRTRasterBand>";
    Files.writeString(
        input.resolve(name),
        IntStream.range(0, count)
            .mapToObj(b -> band.formatted(source.apply(b).toArray()))
            .collect(
                Collectors.joining(
                    "", "<VRTDataset rasterXSize='30' rasterYSize='20'>", "</VRTDataset>")));
  }

  private void assertMaps(String... stems) {
    assertThat(Scans.visible(output)).isEqualTo(Scans.outputsOf(stems));
    for (String stem : stems) {
      assertThat(Run.values(output.resolve(stem + ".tif"))).as(stem).isEqualTo(expected);
    }
  }

  @Test
  void eachBandFolderAndStackGetsOneMap() throws IOException {
    bandImages("leaf/b", 12);
    bandImages("loose_", 12);
    vrt("loose.vrt", 12, b -> List.of("loose_" + b + ".tif", 1));
    vrt("view.vrt", 3, b -> List.of("loose_" + b + ".tif", 1));
    bandImages("parts/b", 12);
    vrt("stem.vrt", 12, b -> List.of("parts/b" + b + ".tif", 1));
    bands("vnir.hdr", 0, 6);
    bands("swir.tif", 6, 6);
    vrt("both.vrt", 12, b -> List.of(b < 6 ? "vnir.img" : "swir.tif", b % 6 + 1));
    bandImages("labels/scan", 5);
    Scans.batch(input, model, output).succeeded();
    assertMaps("both", "leaf", "loose", "stem");
    assertThat(Scans.batch(input, model, output).succeeded().out()).contains("4 up to date");
  }

  @Test
  void besideScansOnlyWhatFitsIsTakenAndNoMapChangesItsName() throws IOException {
    bands("a.hdr", 0, 12);
    vrt("a.vrt", 12, b -> List.of("a.img", b + 1));
    Files.writeString(input.resolve("warped.vrt"), "<VRTDataset subClass='VRTWarpedDataset'/>");
    bandImages("a/b", 12);
    bandImages("figures/figure", 5);
    bands("old/1.tif", 0, 12);
    bands("old/2.tif", 0, 12);
    bands("ENMAP01-QL_PIXELMASK.TIF", 0, 12);
    Run run = Scans.batch(input, model, output).succeeded();
    assertMaps("a", "a.folder");
    assertThat(run.err()).contains("Left out a.vrt", "Left out figures", "VRTWarpedDataset");
  }

  @Test
  void theFilesOfAnEsriOrEnmapCubeGiveOneMap() throws IOException {
    Files.delete(bands("esri.bsq.hdr", 0, 12));
    Files.writeString(
        input.resolve("esri.hdr"),
        "NROWS 20\nNCOLS 30\nNBANDS 12\nNBITS 32\nPIXELTYPE FLOAT\nLAYOUT BSQ\nBYTEORDER I");
    Files.writeString(input.resolve("esri.bqw"), "5\n0\n0\n-5\n0\n0\n");
    bands("product/ENMAP01-SPECTRAL_IMAGE.TIF", 0, 12);
    bands("product/ENMAP01-QL_PIXELMASK.TIF", 0, 12);
    Scans.batch(input, model, output).succeeded();
    assertMaps("esri", "product");
  }

  @Test
  void aFolderThatChangesIsMappedAgainAndOneThatMovesIsNot() throws IOException {
    bandImages("a/b", 12);
    bandImages("b/b", 12);
    Scans.batch(input, model, output).succeeded();
    input = Files.move(input, folder.resolve("moved"));
    output = input.resolve("out");
    assertThat(Scans.batch(input, model, output).out()).contains("2 up to date");
    bands("a/b3.tif", 4, 1);
    assertThat(Scans.batch(input, model, output).out()).contains("1 cube classified, 1 up to date");
    bands("b/b12.tif", 0, 1);
    Run run = Scans.batch(input, model, output);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("b has 13 bands");
  }

  /**
   * Counts are dark + exposure * lamp * the scene, under a lamp that varies with column and band.
   */
  private Path capture(String name, double lamp, int whiteExposure) throws IOException {
    Path capture = input.resolve(name).resolve("capture");
    Cubes.Formula light = (x, y, b) -> lamp * (1 + (x * 7 + b * 3) % 5);
    int whitesDark = 100 * whiteExposure;
    exposed(
        capture.resolve(name + ".hdr"),
        HEIGHT,
        1,
        (x, y, b) -> 100 + light.at(x, y, b) * value(x, y, b));
    exposed(capture.resolve("DARKREF_" + name + ".hdr"), 2, 1, (x, y, b) -> 100);
    exposed(
        capture.resolve("WHITEREF_" + name + ".hdr"),
        2,
        whiteExposure,
        (x, y, b) -> whitesDark + whiteExposure * light.at(x, y, b));
    if (whiteExposure != 1) {
      exposed(
          capture.resolve("WHITEDARKREF_" + name + ".hdr"),
          1,
          whiteExposure,
          (x, y, b) -> whitesDark);
      bands(name + "/results/REFLECTANCE_" + name + ".hdr", 0, 12);
    }
    return input.resolve(name);
  }

  private static void exposed(Path header, int rows, int exposure, Cubes.Formula counts)
      throws IOException {
    Scans.write(header, Cubes.of("", WIDTH, rows, Scans.BANDS, counts));
    Files.writeString(header, "\ntint = " + 10 * exposure + "\n", StandardOpenOption.APPEND);
  }

  private Path trainOn(Path cube) {
    Path labels = Run.write(folder.resolve("labels.hdr"), SCENE.labels().where(i -> i % 3 == 0));
    Path trained = folder.resolve(cube.getFileName() + ".hyperj");
    Run.of("train", "--cube", cube, "--labels", labels, "--method", "sam", "--model", trained)
        .succeeded();
    return trained;
  }

  @Test
  void aCaptureIsCorrectedWithItsOwnReferences() throws IOException {
    Path lumo = capture("lumo", 2, 1);
    capture("iq", 5, 4);
    Path trained = trainOn(lumo);
    float[] right = classify(plain, trainOn(plain));
    assertThat(classify(lumo.resolve("capture"), trained)).isEqualTo(right);
    Scans.write(input.resolve("whiteReference.hdr"), Cubes.of("", WIDTH, 1, 12, (x, y, b) -> 900));
    assertThat(Scans.batch(input, trained, output).succeeded().err())
        .contains("its own reference WHITEREF_iq");
    assertThat(Run.values(output.resolve("iq.tif"))).isEqualTo(right);
    assertThat(Run.values(output.resolve("lumo.tif"))).isEqualTo(right);
  }

  @Test
  void aWhiteOfAnotherExposureIsBroughtToTheScans() throws IOException {
    Path iq = capture("iq", 5, 4);
    try (Cube cube = CubeFiles.open(iq)) {
      assertThat(cube.corrections().found().white().spectra().data()).startsWith(105, 120, 110);
      assertThat(cube.files()).contains(iq.resolve("capture/WHITEDARKREF_iq.img"));
    }
  }

  @Test
  void aModelOfUncorrectedScansGetsNoReferencesFromACapture() throws IOException {
    Path lumo = capture("lumo", 2, 1);
    Path scan = lumo.resolve("capture/lumo.hdr");
    Path trained = trainOn(scan);
    assertThat(classify(lumo, trained)).isEqualTo(classify(scan, trained));
  }
}
