package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.batch.Scans;
import hyperj.cli.Run;
import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.ForwardingRaster;
import hyperj.cube.Planes;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.Series;
import hyperj.cube.SeriesCubes;
import hyperj.io.CubeFiles;
import ij.IJ;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every plane of a series gets its result. */
class SeriesCommandsTest extends SeriesFixture {
  @Test
  void roisCountOnTheirOwnFrameAndEveryPlaneIsMapped() {
    Path map = folder.resolve("map.tif");
    Path areas = folder.resolve("areas.csv");
    Path probabilities = folder.resolve("p.tif");

    classify(
        map,
        "--areas",
        areas,
        "--probabilities",
        probabilities,
        "--overlay",
        folder.resolve("o.png"));

    assertMaterials(IJ.openImage(map.toString()));
    assertThat(IJ.openImage(probabilities.toString()).getDimensions())
        .containsExactly(WIDTH, HEIGHT, 2, 2, 3);
    assertThat(areas)
        .content()
        .contains("unit,slice,frame")
        .containsPattern("\n2,[^,]*,64,[^,]*,32,mm\\^2,2,2\\r?\n")
        .hasLineCount(13);
  }

  @ParameterizedTest
  @CsvSource({"cluster,--map,--clusters=3", "features,--output,--components=2"})
  void eachPlaneGetsWhatItGetsAlone(String command, String output, String option) {
    Path all = folder.resolve("all.tif");
    Path alone = folder.resolve("alone.tif");

    Run.of(command, "--cube", cube, option, output, all).succeeded();
    Run.of(command, "--cube", cube, option, output, alone, "--variable=z2t3").succeeded();

    try (Cube plane = CubeFiles.open(all, "z2t3")) {
      assertThat(plane.read(plane.bounds())).isEqualTo(Run.values(alone));
    }
  }

  @Test
  void clustersThatAreLearntTogetherMeanTheSameInEachPlane() {
    Path map = folder.resolve("map.tif");

    Run.of("cluster", "--cube", cube, "--clusters=2", "--together", "--map", map).succeeded();

    assertMaterials(IJ.openImage(map.toString()));
  }

  @Test
  void aBatchMapsEveryPlane() {
    Path maps = folder.resolve("maps");

    Scans.batch(cube.getParent(), model, maps).succeeded();
    Run again = Scans.batch(cube.getParent(), model, maps, "--overlays").succeeded();

    assertMaterials(IJ.openImage(maps.resolve("scan.tif").toString()));
    assertThat(maps.resolve("areas.csv")).content().contains("unit,slice,frame").hasLineCount(13);
    assertThat(maps.resolve("scan-overlay.png")).as(again.out()).isNotEmptyFile();
  }

  @Test
  void onlyAFewPlanesAreOpenAtATimeAndNoneAfterClosing() {
    AtomicInteger open = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    IntFunction<Cube> opener =
        index -> {
          most.accumulateAndGet(open.incrementAndGet(), Math::max);
          return Cube.of(
              "a",
              new ForwardingRaster() {
                @Override
                public Raster inner() {
                  return new ArrayRaster(1, 1, 1, new float[] {index});
                }

                @Override
                public void close() {
                  open.decrementAndGet();
                }
              });
        };
    Supplier<Series> again = () -> new Series(new Planes(50, 20, 0, 0), opener, () -> {});
    SeriesCubes series = SeriesCubes.of(again.get(), again);

    double sum = series.cubes().stream().mapToDouble(plane -> plane.read(plane.bounds())[0]).sum();
    series.close();

    assertThat(sum).isEqualTo(999 * 1000 / 2);
    assertThat(List.of(most.get(), open.get())).containsExactly(2, 0);
    assertThat(series.cubes().get(7).read(Region.of(1, 1))).containsExactly(7);
  }

  @ParameterizedTest
  @CsvSource({
    "cluster,--map,--threshold=none",
    "cluster,--map,--threshold=auto",
    "features,--output,--threshold=2"
  })
  void aPlaneWithoutDataGetsAnEmptyResultAndOneWarning(
      String command, String output, String threshold) {
    ImagePlus image = hyperstack();
    for (int n = 1; n <= 2 * BANDS; n++) {
      Arrays.fill((float[]) image.getStack().getPixels(n), Float.NaN);
    }
    IJ.saveAsTiff(image, cube.toString());
    Path result = folder.resolve("result.tif");

    Run run = Run.of(command, "--cube", cube, threshold, output, result).succeeded();

    assertThat(run.err()).containsOnlyOnce("has no pixel with data").contains("scan.tif z1t1");
    try (Cube empty = CubeFiles.open(result, "z2t1");
        Cube filled = CubeFiles.open(result, "z1t2")) {
      assertThat(empty.read(empty.bounds())).containsOnly(Float.NaN);
      assertThat(
              IntStream.range(0, WIDTH * HEIGHT)
                  .filter(i -> !Float.isNaN(filled.read(filled.bounds())[i])))
          .isNotEmpty();
    }
  }

  @Test
  void aWarningThatAllPlanesEarnIsGivenOnce() {
    ImagePlus image = hyperstack();
    for (int n = 1; n <= image.getStackSize(); n++) {
      image.getStack().getProcessor(n).multiply(1000.0 + 100 * ((n - 1) / BANDS));
    }
    IJ.saveAsTiff(image, cube.toString());

    Run run = classify(folder.resolve("map.tif"));

    assertThat(run.err()).containsOnlyOnce("far outside the training range");
  }
}
