package hyperj.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.RealData;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.io.CubeFiles;
import hyperj.io.LabelRasters;
import hyperj.model.ModelFile;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole workflows on real files, as they are typed. */
class WorkflowTest {
  @TempDir Path folder;

  private static Run succeed(Object... words) {
    Run run = Run.of(words);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run;
  }

  @Test
  void fiveControlsFindTheDyesOfTheirMixture() {
    Path dyes = RealData.file("scenes/five-dyes");
    succeed(
        "train",
        "--method",
        "sam",
        "--model",
        folder.resolve("m"),
        "--cube",
        dyes.resolve("cell mask.lsm"),
        dyes.resolve("golgi.lsm"),
        dyes.resolve("hoechst.lsm"),
        dyes.resolve("lyso tracker.lsm"),
        dyes.resolve("mito tracker.lsm"));
    succeed(
        "classify",
        "--cube",
        dyes.resolve("mixture.lsm"),
        "--model",
        folder.resolve("m"),
        "--map",
        folder.resolve("map.tif"));
    assertThat(ModelFile.load(folder.resolve("m")).legend().get(2).name()).isEqualTo("hoechst");
    Labels map = LabelRasters.read(folder.resolve("map.tif"));
    // The pixels in which SciPy's non-negative unmixing finds most of each dye.
    int[] unmixed = {19_403, 7_411, 20_761, 1_395, 12_714};
    for (int dye = 1; dye <= unmixed.length; dye++) {
      int number = dye;
      assertThat(map.where(i -> map.numbers()[i] == number).size())
          .isBetween(unmixed[dye - 1] / 2, unmixed[dye - 1] * 3 / 2);
    }
    try (Cube image = LabelRasters.open(folder.resolve("map.tif"), null, Task.silent())) {
      assertThat(image.read(new Region(70, 65, 1, 1))).as("a nucleus").containsExactly(3);
      assertThat(image.raster().spectrum(195, 5)).as("the background").containsExactly(0);
    }
  }

  @Test
  void aCroppedCoreMeetsItsWiderReferencesAtItsOwnColumns() throws IOException {
    Path core = RealData.file("formats/geotiff/dark_white_hsitools/CORE_XYZ.tif");
    Path points =
        Files.writeString(
            folder.resolve("points.csv"), "x,y,class\n100,10,a\n110,20,a\n600,40,b\n610,50,b\n");
    Run run =
        succeed(
            "train",
            "--cube",
            core,
            "--labels",
            points,
            "--method",
            "sam",
            "--model",
            folder.resolve("m"),
            "--dark",
            core.resolveSibling("DARKREF_CORE_XYZ.tif"),
            "--white",
            core.resolveSibling("WHITEREF_CORE_XYZ.tif"));
    assertThat(run.err()).doesNotContain("mean spectrum");
    try (Cube cube = CubeFiles.open(core)) {
      // NumPy, with the means of column 588 of the references.
      assertThat(
              ModelFile.load(folder.resolve("m"))
                  .intake()
                  .admit(cube, "m")
                  .read(new Region(500, 30, 1, 1))[0])
          .isCloseTo(0.112903f, within(1e-5f));
    }
  }

  @Test
  void aLibraryClassifiesACubeOfAnotherSensor() {
    Path cube = RealData.file("formats/geotiff/enmapbox/enmap_potsdam_tile_128_0.tif");
    Path library = RealData.file("formats/envi_sli/enmapbox/library_berlin.sli");
    assertThat(
            succeed(
                    "train",
                    "--cube",
                    cube,
                    "--labels",
                    library,
                    "--label-field",
                    "level_1",
                    "--method",
                    "sam",
                    "--model",
                    folder.resolve("m"))
                .err())
        .contains("resampled", "scaled by 10,000");
    succeed(
        "classify",
        "--cube",
        cube,
        "--model",
        folder.resolve("m"),
        "--map",
        folder.resolve("map.tif"));
    assertThat(ModelFile.load(folder.resolve("m")).provenance().labelledPixels()).isEqualTo(75);
    assertThat(LabelRasters.read(folder.resolve("map.tif")).legend().classes())
        .extracting(MapClass::name)
        .contains("impervious", "vegetation");
    assertThat(
            Run.of(
                    "train",
                    "--cube",
                    cube,
                    "--labels",
                    library,
                    "--method",
                    "sae-2dcnn",
                    "--model",
                    folder.resolve("n"))
                .err())
        .contains("holds single spectra");
  }

  @Test
  void featuresAreLearntFromTheKeptBandsOnly() {
    succeed(
        "features", "--cube", Run.CUBE, "--bands", "5-7", "--output", folder.resolve("pca.tif"));
    try (Cube features = CubeFiles.open(folder.resolve("pca.tif"))) {
      assertThat(features.bands()).isEqualTo(3);
    }
  }

  @Test
  void severalFilesOfLabelsAddUpAndAScanMayDeclineTheStoredMask() throws IOException {
    Path one = Files.writeString(folder.resolve("one.csv"), "x,y,class\n30,30,water\n31,30,soil\n");
    Path two = Files.writeString(folder.resolve("two.csv"), "x,y,class\n40,40,leaf\n41,40,Water\n");
    Path mask =
        Files.writeString(
            folder.resolve("mask.csv"), "x,y,class\n30,30,1\n31,30,1\n40,40,1\n41,40,1\n50,50,1\n");
    assertThat(
            succeed(
                    "train",
                    "--cube",
                    Run.CUBE,
                    "--labels",
                    one,
                    two,
                    "--mask",
                    mask,
                    "--method",
                    "sam",
                    "--model",
                    folder.resolve("m"))
                .out())
        .contains("4 pixels of 3 classes");
    succeed(
        "classify",
        "--cube",
        Run.CUBE,
        "--model",
        folder.resolve("m"),
        "--map",
        folder.resolve("map.tif"));
    assertThat(LabelRasters.read(folder.resolve("map.tif")).size()).isEqualTo(5);
    succeed(
        "classify",
        "--cube",
        Run.CUBE,
        "--model",
        folder.resolve("m"),
        "--map",
        folder.resolve("map.tif"),
        "--no-stored-mask");
    assertThat(LabelRasters.read(folder.resolve("map.tif")).size()).isGreaterThan(1000);
  }
}
