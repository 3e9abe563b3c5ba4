package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hyperj.Cubes;
import hyperj.batch.Scans;
import hyperj.cli.Run;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.FrontEnd;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.Result;
import hyperj.command.framework.Syntax;
import hyperj.cube.Cube;
import hyperj.cube.MapClass;
import hyperj.cube.PixelSize;
import hyperj.io.CubeFiles;
import hyperj.render.SpectraChart;
import hyperj.stage.unmix.Dyes;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnmixCommandTest {
  private static final List<String> NAMES = List.of("=dapi", "gfp, <b>", "rød");

  @TempDir Path folder;
  private Path cube;
  private Path model;
  private Run first;

  private Path file(String name) {
    return folder.resolve(name);
  }

  private Run unmix(Path scan, Object... more) {
    return Run.of("unmix", "--cube", scan, "--abundances", file("again.tif"), more);
  }

  @BeforeEach
  void unmixWithControls() throws IOException {
    Cube mixture = Dyes.scan("mixture", Dyes::mixed);
    cube =
        Scans.write(
            Files.createDirectory(file("scans")).resolve("mixture.hdr"),
            mixture.withMetadata(
                mixture.metadata().withPixelSize(new PixelSize(0.25, 0.25, "µm"))));
    model = file("m.hyperj");
    List<Object> words = new ArrayList<>(List.of("unmix", "--cube", cube, "--controls"));
    for (int i = 0; i < 3; i++) {
      int dye = i;
      words.add(
          Scans.write(
              file(NAMES.get(i) + ".hdr"), Dyes.scan("", (x, y, b) -> Dyes.alone(dye, x, y, b))));
    }
    words.addAll(
        List.of("--abundances", file("a.tif"), "--residual", file("r.hdr"), "--save-model", model));
    words.addAll(
        List.of("--spectra", file("s.csv"), "--plot", file("s.png"), "--overlay", file("o.png")));
    first = Run.of(words.toArray()).succeeded();
  }

  @Test
  void controlsGiveANamedBandForEachDyeAndItSaysWhatItChose() throws IOException {
    assertThat(Dyes.error(Run.values(file("a.tif")))).isLessThan(0.01);
    assertThat(Run.values(file("r.hdr"))).containsOnly(new float[] {0}, within(0.01f));
    try (Cube abundances = CubeFiles.open(file("a.tif"))) {
      assertThat(abundances.metadata().bandNames()).isEqualTo(NAMES);
      assertThat(abundances.metadata().pixelSize()).isEqualTo(new PixelSize(0.25, 0.25, "µm"));
    }
    assertThat(IJ.openImage(file("a.tif").toString()).getCalibration().pixelWidth)
        .isCloseTo(0.25, within(1e-6));
    assertThat(first.out()).contains("Amounts: intensity", "Noise: ");
    assertThat(Files.readAllLines(file("s.csv")).get(0))
        .endsWith("wavelength (nm),'=dapi,\"gfp, <b>\",rød");
    assertThat(ImageIO.read(file("s.png").toFile()).getWidth()).isGreaterThan(SpectraChart.WIDTH);
  }

  @Test
  void aPurePixelHasItsMaterialsColourInTheOverlay() throws IOException {
    BufferedImage overlay = ImageIO.read(file("o.png").toFile());
    int zoom = overlay.getHeight() / Dyes.SIDE;

    for (int dye = 0; dye < 3; dye++) {
      assertThat(overlay.getRGB(5, dye * zoom + 5) & 0xFFFFFF)
          .isEqualTo(MapClass.numbered(dye + 1).rgb());
    }
  }

  @Test
  void theTableOfSpectraServesAsALibrary() {
    Run run = unmix(cube, "--labels", file("s.csv"), "--amounts", "intensity").succeeded();

    assertThat(Dyes.error(Run.values(file("again.tif")))).isLessThan(0.01);
    assertThat(run.err()).doesNotContain("Warning");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTableOfACubeWithEmptyBandsServesAsALibrary(boolean withWavelengths) {
    Cubes.Formula gaps =
        (x, y, band) -> band == 9 || band == 10 ? Double.NaN : Dyes.mixed(x, y, band);
    Path scan =
        Scans.write(
            file("gaps.hdr"),
            withWavelengths
                ? Dyes.scan("", gaps)
                : Cubes.of("", Dyes.SIDE, Dyes.SIDE, Dyes.BANDS, gaps));
    unmix(scan, "--find", 3, "--spectra", file("gaps.csv")).succeeded();
    float[] found = Run.values(file("again.tif"));

    Run run = unmix(scan, "--labels", file("gaps.csv")).succeeded();

    assertThat(Run.values(file("again.tif"))).containsExactly(found, within(0.01f));
    assertThat(run.err()).doesNotContain("only one cell");
  }

  @Test
  void aSavedModelUnmixesAScanWithOtherBandsAndNoData() {
    Cube finer =
        Cubes.of(
            "",
            Dyes.SIDE,
            Dyes.SIDE,
            51,
            (x, y, b) -> x + y == 0 ? Double.NaN : Dyes.mixed(x, y, b / 2.0 - 1));
    Path other =
        Scans.write(file("finer.hdr"), Cubes.at(finer, "um", Cubes.steps(0.49, 0.005, 51)));

    unmix(other, "--model", model).succeeded();

    float[] amounts = Run.values(file("again.tif"));
    assertThat(Arrays.copyOf(amounts, 3)).containsOnly(Float.NaN);
    System.arraycopy(new float[] {900, 0, 0}, 0, amounts, 0, 3);
    assertThat(Dyes.error(amounts)).isLessThan(0.01);
  }

  @Test
  void aScanWithFewerBandsIsFittedOnThoseAlone() {
    IntFunction<Path> everyThird =
        bands ->
            Scans.write(
                file("coarse.hdr"),
                Cubes.at(
                    Cubes.of(
                        "", Dyes.SIDE, Dyes.SIDE, bands, (x, y, b) -> Dyes.mixed(x, y, 1 + 3 * b)),
                    "nm",
                    Cubes.steps(510, 30, bands)));

    Run run = unmix(everyThird.apply(6), "--model", model).succeeded();

    assertThat(Dyes.error(Run.values(file("again.tif")))).isLessThan(0.01);
    assertThat(run.err()).contains("coarse.hdr does not reach 6 of the bands of m.hyperj");
    assertThat(unmix(everyThird.apply(2), "--model", model).err()).contains("which do not cover");
  }

  @Test
  void aPlotThatIsNotNamedAsAPngIsRefused() {
    Run run = unmix(cube, "--model", model, "--plot", file("s.pdf"));

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("s.pdf will be a PNG picture. End its name in .png.");
    assertThat(file("s.pdf")).doesNotExist();
    assertThat(file("again.tif")).doesNotExist();
  }

  @Test
  void spectraThatAreNamedAsAPngArePlotted() {
    unmix(cube, "--model", model, "--spectra", file("named.png")).succeeded();

    assertThat(file("named.png")).hasSameBinaryContentAs(file("s.png"));
  }

  @Test
  void aDialogWithoutMaterialsIsToldEveryWayToGiveThem() {
    Invocation unmix =
        new Invocation(
            Declaration.of(UnmixCommand.class),
            Syntax.parseWords(List.of("--cube=" + cube)),
            Syntax.MACRO);
    FrontEnd windows =
        new FrontEnd() {
          @Override
          public void show(Result result) {}

          @Override
          public boolean hasWindows() {
            return true;
          }
        };

    assertThatThrownBy(() -> unmix.run(windows))
        .hasMessageContainingAll(
            "ROIs", "Or fill in 'Controls' or 'Materials to find' or 'Model'.");
  }

  @Test
  void aSavedModelTakesOtherAmounts() {
    assertThat(unmix(cube, "--model", model, "--amounts", "shape").succeeded().out())
        .contains("Amounts: shape");

    assertThat(Arrays.copyOf(Run.values(file("again.tif")), 3))
        .containsExactly(new float[] {1, 0, 0}, within(1e-5f));
  }

  @Test
  void fractionsWarnOfACubeOnAnotherScale() {
    Path scaled =
        Scans.write(file("scaled.hdr"), Dyes.scan("", (x, y, b) -> 1e4 * Dyes.mixed(x, y, b)));

    assertThat(unmix(scaled, "--labels", file("s.csv"), "--amounts", "fraction").err())
        .contains("lie far outside");
    assertThat(unmix(scaled, "--labels", file("s.csv")).succeeded().err())
        .doesNotContain("Warning");
  }

  @Test
  void eachPlaneOfASeriesIsUnmixed() {
    Path series = file("series.tif");
    IJ.saveAsTiff(SeriesFixture.hyperstack(), series.toString());

    unmix(series, "--find", 2, "--amounts", "shape").succeeded();

    ImagePlus result = IJ.openImage(file("again.tif").toString());
    assertThat(result.getDimensions()).containsExactly(12, 8, 2, 2, 3);
    ToDoubleBiFunction<Integer, Integer> share =
        (x, frame) -> result.getStack().getProcessor(result.getStackIndex(1, 1, frame)).getf(x, 4);
    // The halves swap their materials from the first frame to the second.
    assertThat(Math.abs(share.applyAsDouble(0, 1) - share.applyAsDouble(11, 1)))
        .isGreaterThan(0.95);
    assertThat(share.applyAsDouble(0, 2)).isCloseTo(share.applyAsDouble(11, 1), within(0.05));
  }

  @Test
  void controlsOfOneNameAreToldApartByTheirFolders() throws IOException {
    List<Path> scans = new ArrayList<>();
    for (String dye : List.of("dapi", "gfp")) {
      int index = scans.size();
      Cube control = Dyes.scan("", (x, y, band) -> Dyes.alone(index, x, y, band));
      scans.add(Scans.write(Files.createDirectory(file(dye)).resolve("scan.hdr"), control));
    }

    assertThat(unmix(cube, "--controls", scans.get(0), scans.get(1)).succeeded().out())
        .contains("Materials: dapi scan, gfp scan");
    assertThat(unmix(cube, "--controls", scans.get(0), scans.get(1), "--classes", "a,a").out())
        .contains("Materials: a" + System.lineSeparator());
  }

  @Test
  void controlsNeedNotHaveTheAxesOfASeries() {
    Path series = file("series.tif");
    IJ.saveAsTiff(SeriesFixture.hyperstack(), series.toString());
    Path rising = Scans.write(file("rising.hdr"), Cubes.of("", 5, 4, 6, (x, y, band) -> 1 + band));
    Path falling =
        Scans.write(file("falling.hdr"), Cubes.of("", 5, 4, 6, (x, y, band) -> 6 - band));

    unmix(series, "--axes", "tzbyx", "--controls", rising, falling).succeeded();

    // The left of the first plane has 10 times the rising spectrum, and noise from 0 to 1.
    ImageStack amounts = IJ.openImage(file("again.tif").toString()).getStack();
    assertThat(amounts.getProcessor(1).getf(0, 0)).isCloseTo(210, within(6f));
    assertThat(amounts.getProcessor(2).getf(0, 0)).isLessThan(6);
  }

  @Test
  void aBatchWritesTheSameAbundancesWithTheirTotalsAndResumes() throws IOException {
    Path output = file("out");

    assertThat(Scans.batch(file("scans"), model, output).succeeded().out())
        .contains("1 cube unmixed");
    assertThat(Scans.batch(file("scans"), model, output).succeeded().out())
        .contains("1 up to date");
    Scans.batch(file("scans"), model, output, "--overlays").succeeded();

    assertThat(Scans.visible(output))
        .containsExactly("amounts.csv", "mixture-overlay.png", "mixture.tif");
    assertThat(output.resolve("mixture.tif")).hasSameBinaryContentAs(file("a.tif"));
    assertThat(output.resolve("mixture-overlay.png")).hasSameBinaryContentAs(file("o.png"));
    List<String> lines = Files.readAllLines(output.resolve("amounts.csv"));
    assertThat(lines)
        .hasSize(4)
        .first()
        .asString()
        .endsWith("cube,material,name,pixels,total,mean");
    double total = IntStream.range(0, 1600).mapToDouble(i -> Dyes.amount(2, i % 40, i / 40)).sum();
    assertThat(lines.get(3)).startsWith("mixture.hdr,3,rød,1600,");
    assertThat(Double.parseDouble(lines.get(3).split(",", -1)[4])).isCloseTo(total, within(1.0));
  }

  @Test
  void aBatchThatReplacesMapsWithAbundancesWarnsOfTheirAreas() {
    Path classifier = file("sam.hyperj");
    Run.of(
            "train",
            "--method",
            "sam",
            "--model",
            classifier,
            "--cube",
            file("rød.hdr"),
            file("=dapi.hdr"))
        .succeeded();
    Scans.batch(file("scans"), classifier, file("out")).succeeded();

    Run run = Scans.batch(file("scans"), model, file("out")).succeeded();

    assertThat(run.err()).contains("areas.csv is from an earlier run");
    assertThat(Scans.visible(file("out")))
        .containsExactly("amounts.csv", "areas.csv", "mixture.tif");
  }

  @Test
  void whatDoesNotFitTogetherIsRefusedAndNothingIsWritten() {
    Path classifier = Scans.train(file("classifier.hyperj"), "--method", "sam");

    assertThat(unmix(cube).err())
        .contains("in one way: with --labels, --controls, --find or --model");
    assertThat(unmix(cube, "--find", 2, "--model", model).err()).contains("in one way");
    assertThat(unmix(cube, "--find", 25).err())
        .contains("25 materials of mixture.hdr cannot be parted with 24 bands");
    assertThat(unmix(cube, "--model", model, "--smooth", 5).err())
        .contains("m.hyperj has its own bands");
    assertThat(unmix(cube, "--model", classifier).err())
        .contains("classifier.hyperj gives classes");
    assertThat(
            Run.of("classify", "--cube", cube, "--model", model, "--map", file("again.tif")).err())
        .contains("m.hyperj gives the amounts of materials");
    assertThat(Scans.batch(file("scans"), model, file("again.tif"), "--reject").err())
        .contains("m.hyperj gives the amounts of materials");
    assertThat(Scans.batch(file("scans"), model, file("again.tif"), "--objects").err())
        .contains("m.hyperj gives the amounts of materials");
    assertThat(file("again.tif")).doesNotExist();
  }
}
