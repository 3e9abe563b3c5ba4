package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.HyperJ;
import hyperj.cli.Run;
import hyperj.cube.ArrayRaster;
import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.ForwardingRaster;
import hyperj.cube.Labels;
import hyperj.cube.Planes;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.Series;
import hyperj.cube.SeriesCubes;
import hyperj.imagej.convert.ImageToCube;
import hyperj.imagej.convert.MapToImage;
import hyperj.imagej.roi.RoiLabels;
import hyperj.io.CubeFiles;
import hyperj.model.Model;
import hyperj.task.Task;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.PointRoi;
import ij.gui.Roi;
import ij.io.RoiEncoder;
import ij.process.FloatProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Two slices and three frames of one scene, whose halves swap their materials from frame to frame.
 */
class SeriesCommandsTest {
  private static final int WIDTH = 12;
  private static final int HEIGHT = 8;
  private static final int BANDS = 6;
  private static final Planes PLANES = new Planes(2, 3, 0, 0);

  @TempDir Path folder;
  private Path cube;
  private Path model;

  /** 1 for a rising spectrum, and 2 for a falling one. The border moves with the slice. */
  private static int material(int x, int plane) {
    return (x < 4 + 2 * PLANES.slice(plane)) == (PLANES.frame(plane) != 2) ? 1 : 2;
  }

  private static ImagePlus hyperstack() {
    Random noise = new Random(1);
    ImageStack stack = new ImageStack(WIDTH, HEIGHT);
    for (int image = 0; image < PLANES.count() * BANDS; image++) {
      FloatProcessor values = new FloatProcessor(WIDTH, HEIGHT);
      int band = image % BANDS;
      for (int pixel = 0; pixel < WIDTH * HEIGHT; pixel++) {
        values.setf(
            pixel,
            10 * (material(pixel % WIDTH, image / BANDS) == 1 ? 1 + band : BANDS - band)
                + noise.nextFloat());
      }
      stack.addSlice(500 + 10 * band + " nm", values);
    }
    ImagePlus image = new ImagePlus("scan", stack);
    image.setDimensions(BANDS, 2, 3);
    image.setOpenAsHyperStack(true);
    image.getCalibration().setUnit("mm");
    image.getCalibration().pixelWidth = 0.5;
    image.getCalibration().pixelDepth = 3;
    image.getCalibration().frameInterval = 7;
    return image;
  }

  private static Roi roi(String name, int x, int slice, int frame) {
    Roi roi = new Roi(x, 1, 2, 5);
    roi.setName(name);
    roi.setPosition(frame == 0 ? 0 : 3, slice, frame);
    return roi;
  }

  private Path save(String name, Roi... rois) throws IOException {
    Path file = folder.resolve(name);
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (int i = 0; i < rois.length; i++) {
        zip.putNextEntry(new ZipEntry("r" + i + ".roi"));
        zip.write(RoiEncoder.saveAsByteArray(rois[i]));
      }
    }
    return file;
  }

  @BeforeEach
  void trainOnTheSecondFrame() throws IOException {
    cube = Files.createDirectory(folder.resolve("scans")).resolve("scan.tif");
    IJ.saveAsTiff(hyperstack(), cube.toString());
    model = folder.resolve("m.hyperj");
    Path labels = save("rois.zip", roi("1", 10, 1, 2), roi("2", 0, 2, 2));
    Run.of("train", "--cube", cube, "--labels", labels, "--method=sam", "--model", model)
        .succeeded();
  }

  private static void assertMaterials(ImagePlus map) {
    assertThat(map.getDimensions()).containsExactly(WIDTH, HEIGHT, 1, 2, 3);
    for (int plane = 0; plane < PLANES.count(); plane++) {
      for (int x = 0; x < WIDTH; x++) {
        assertThat(map.getStack().getProcessor(plane + 1).get(x, 7)).isEqualTo(material(x, plane));
      }
    }
    ij.measure.Calibration scale = map.getCalibration();
    assertThat(List.of(scale.pixelWidth, scale.pixelDepth, scale.frameInterval))
        .containsExactly(0.5, 3.0, 7.0);
  }

  @Test
  void roisCountOnTheirOwnFrameAndEveryPlaneIsMapped() {
    Path map = folder.resolve("map.tif");
    Path areas = folder.resolve("areas.csv");
    Path probabilities = folder.resolve("p.tif");

    Run.of(
            "classify",
            "--cube",
            cube,
            "--model",
            model,
            "--map",
            map,
            "--areas",
            areas,
            "--probabilities",
            probabilities,
            "--overlay",
            folder.resolve("o.png"))
        .succeeded();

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

    Run.of("batch", "--input", cube.getParent(), "--model", model, "--output", maps).succeeded();
    Run again =
        Run.of(
                "batch",
                "--input",
                cube.getParent(),
                "--model",
                model,
                "--output",
                maps,
                "--overlays")
            .succeeded();

    assertMaterials(IJ.openImage(maps.resolve("scan.tif").toString()));
    assertThat(maps.resolve("areas.csv")).content().contains("unit,slice,frame").hasLineCount(13);
    assertThat(maps.resolve("scan-overlay.png")).as(again.out()).isNotEmptyFile();
  }

  @Test
  void planesCanBeTheSidesOfASplit() throws IOException {
    Path first = save("first.zip", roi("1", 0, 1, 1), roi("2", 10, 1, 1));
    // Wrong on purpose for half of its pixels, which no other plane's labels would be.
    Path second = save("second.zip", roi("2", 0, 1, 2), roi("2", 10, 1, 2));
    Path both =
        save(
            "both.zip",
            roi("1", 0, 1, 1),
            roi("2", 10, 1, 1),
            roi("2", 0, 1, 2),
            roi("1", 10, 1, 2));

    Run fixed =
        Run.of(
                "evaluate",
                "--cube",
                cube,
                "--labels",
                first,
                "--test-labels",
                second,
                "--method=sam",
                "--report",
                folder.resolve("a"))
            .succeeded();
    Run byPlanes =
        Run.of(
                "evaluate",
                "--cube",
                cube,
                "--labels",
                both,
                "--split=images",
                "--method=sam",
                "--report",
                folder.resolve("b"))
            .succeeded();

    assertThat(fixed.out()).containsPattern("sam +fixed.* 50\\.0");
    assertThat(byPlanes.out()).containsPattern("sam +images.* 100\\.0");
  }

  @Test
  void aMapOfASeriesServesAsItsLabelsAndIsScoredPlaneByPlane() throws IOException {
    Path map = folder.resolve("map.tif");
    Path again = folder.resolve("again.hyperj");
    Run.of("classify", "--cube", cube, "--model", model, "--map", map).succeeded();

    Run all =
        Run.of("train", "--cube", cube, "--labels", map, "--method=sam", "--model", again)
            .succeeded();
    Run one =
        Run.of(
                "train",
                "--cube",
                cube,
                "--labels",
                map,
                "--method=sam",
                "--model",
                again,
                "--variable=z1t2")
            .succeeded();
    Run scored =
        Run.of(
                "evaluate",
                "--map",
                map,
                "--labels",
                folder.resolve("rois.zip"),
                "--report",
                folder.resolve("r"))
            .succeeded();

    assertThat(all.out()).contains("576 pixels");
    assertThat(one.out()).contains("96 pixels");
    assertThat(scored.out()).contains("100.0");
    Run.of("classify", "--cube", cube, "--model", again, "--map", map).succeeded();
    assertMaterials(IJ.openImage(map.toString()));
  }

  @Test
  void labelsOfOnePlaneSayWhereTheyCount() {
    Path map = folder.resolve("map.tif");
    Run.of("classify", "--cube", cube, "--model", model, "--map", map, "--variable=z1t1")
        .succeeded();

    Run run =
        Run.of("train", "--cube", cube, "--labels", map, "--method=sam", "--model", model)
            .succeeded();

    assertThat(run.err()).contains("count on scan.tif z1t1 alone");
  }

  @Test
  void inAWindowARoiWithoutAPositionLiesOnTheCurrentPlaneAndEachPointOnItsOwn() {
    ImagePlus image = hyperstack();
    image.setPosition(1, 2, 3);
    PointRoi points = new PointRoi();
    points.setName("dots");
    for (int frame = 1; frame <= 2; frame++) {
      ImagePlus shown = hyperstack();
      shown.setPosition(4, 1, frame);
      points.addUserPoint(shown, 6, frame);
    }
    Roi flat = roi("flat", 8, 0, 0);
    flat.setPosition(BANDS + 2);
    ij.gui.Overlay overlay = new ij.gui.Overlay();
    Stream.of(roi("here", 0, 0, 0), roi("there", 3, 1, 2), flat, points).forEach(overlay::add);
    image.setOverlay(overlay);
    SeriesCubes series = new ImageToCube(image, AxisChoice.open(Task.silent())).series();

    List<Labels> labels = RoiLabels.of(image, series, Task.silent()).orElseThrow();

    assertThat(labels).map(Labels::size).containsExactly(1, 10, 11, 0, 0, 10);
    assertThat(labels.get(5).legend().get(0).name()).isEqualTo("here");
    Model loaded = HyperJ.load(model);
    assertMaterials(
        MapToImage.of(
            "map",
            series.cubes().stream().map(plane -> HyperJ.classify(loaded, plane)).toList(),
            series));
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
    SeriesCubes series = SeriesCubes.of(again.get(), 0, again);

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

    Run run =
        Run.of("classify", "--cube", cube, "--model", model, "--map", folder.resolve("map.tif"))
            .succeeded();

    assertThat(run.err()).containsOnlyOnce("far outside the training range");
  }
}
