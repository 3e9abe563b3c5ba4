package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cli.Run;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.io.CubeFiles;
import hyperj.io.LabelRasters;
import hyperj.model.ModelFile;
import hyperj.render.SpectraChart;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.CommandService;
import org.scijava.prefs.PrefService;

class BandsCommandTest {
  @TempDir Path folder;

  private Run bands(Path labels, Object... more) {
    return Run.of(
        "bands", "--cube", Run.CUBE, "--labels", labels, "--output", folder.resolve("b.csv"), more);
  }

  private List<String[]> rows() throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve("b.csv"));
    assertThat(lines).startsWith("band,wavelength,accuracy");
    return lines.stream().skip(1).map(line -> line.split(",", -1)).toList();
  }

  private static String printedBands(String printed) {
    return printed.strip().replaceFirst("(?s).*To train on these bands: ", "");
  }

  @Test
  void bandsKeepTheNumbersOfTheFileAndTrainAModel() throws IOException {
    Path labels = Run.fewLabels(folder);
    Path plot = folder.resolve("b.png");
    Run run = bands(labels, "--bands", "21-30,41-", "--count", 14, "--plot", plot).succeeded();
    List<String[]> rows = rows();
    assertThat(rows).hasSize(14);
    try (Cube cube = CubeFiles.open(Run.CUBE)) {
      double[] centres = Objects.requireNonNull(cube.metadata().wavelengths()).values();
      for (String[] row : rows) {
        int band = Integer.parseInt(row[0]);
        assertThat(band).matches(b -> b > 40 || (b > 20 && b <= 30));
        assertThat(Double.parseDouble(row[1])).isEqualTo(centres[band - 1]);
        assertThat(Double.parseDouble(row[2])).isBetween(0.25, 1.0);
      }
    }
    assertThat(run.out()).contains("With all 30 bands: ");
    assertThat(ImageIO.read(plot.toFile()).getHeight()).isEqualTo(2 * SpectraChart.HEIGHT);

    Path model = folder.resolve("m.hyperj");
    String[] option = printedBands(run.out()).split(" ", -1);
    Run.of(
            "train",
            "--cube",
            Run.CUBE,
            "--labels",
            labels,
            "--method=sam",
            "--model",
            model,
            option)
        .succeeded();
    assertThat(ModelFile.load(model).intake().kept())
        .containsExactlyInAnyOrder(
            rows.stream().mapToInt(row -> Integer.parseInt(row[0]) - 1).toArray());
  }

  @Test
  void aLibraryWithOtherBandsGivesTheNumbersOfTheCube() throws IOException {
    StringBuilder table = new StringBuilder("wavelength,leaf,leaf,leaf,soil,soil,soil\n");
    Random noise = new Random(1);
    for (int nm = 380; nm <= 1000; nm += 10) {
      table.append(nm);
      for (int i = 0; i < 6; i++) {
        table.append(',').append(2000 + noise.nextInt(50) + (nm == 700 && i < 3 ? 2000 : 0));
      }
      table.append('\n');
    }
    bands(Files.writeString(folder.resolve("library.csv"), table), "--count", 1).succeeded();
    assertThat(rows()).singleElement().isEqualTo(new String[] {"31", "700", "1"});
  }

  @Test
  void preprocessingThatMixesBandsIsWarnedOf() {
    Path labels = Run.fewLabels(folder);
    assertThat(bands(labels, "--normalize", "snv").succeeded().err()).contains("mix bands");
    assertThat(bands(labels, "--normalize", "none").succeeded().err()).doesNotContain("mix bands");
  }

  @Test
  void theTestSideOfASplitHasNoPartInTheChoice() throws IOException {
    Labels truth = LabelRasters.read(Run.TRUTH);
    int[] sides = IntStream.range(0, truth.size()).map(i -> i % 60 == 0 ? 1 : 2).toArray();
    Path split =
        Run.write(
            folder.resolve("split.tif"),
            new Labels(
                "split", truth.width(), truth.height(), truth.pixels(), sides, Legend.empty()));
    assertThat(bands(Run.TRUTH, "--split-file", split).succeeded().out())
        .isEqualTo(bands(Run.fewLabels(folder)).succeeded().out());
  }

  @Test
  void aPlotThatIsNotNamedAsAPngIsRefused() {
    Run run = bands(Run.TRUTH, "--plot", folder.resolve("b.pdf"));
    assertThat(run.err()).contains("b.pdf", ".png");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aScriptGivesImagesAndGetsTheSameBandsAsAMacroSpellsThem() throws Exception {
    Path labels = Run.fewLabels(folder);
    String flag = printedBands(bands(labels).succeeded().out());
    try (Context context = new Context(CommandService.class, PrefService.class);
        Cube cube = CubeFiles.open(Run.CUBE)) {
      Object printed =
          context
              .service(CommandService.class)
              .run(
                  BandsCommand.class,
                  true,
                  "cubeImage",
                  cube.image(),
                  "labelsImage",
                  LabelRasters.read(labels).asImage().image())
              .get()
              .getOutput("printed");
      assertThat(printedBands(printed.toString())).isEqualTo(flag.replace("--bands ", "bands="));
    }
  }
}
