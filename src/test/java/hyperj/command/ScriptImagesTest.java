package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hyperj.HyperJ;
import hyperj.cli.Run;
import hyperj.cube.Cube;
import hyperj.cube.ForwardingRaster;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.io.LabelRasters;
import hyperj.model.Model;
import java.io.File;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;
import net.imglib2.view.Views;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.Command;
import org.scijava.command.CommandService;
import org.scijava.module.Module;
import org.scijava.prefs.PrefService;

/** Commands as a script runs them: images in and images out. */
class ScriptImagesTest {
  @TempDir Path folder;
  private final Context context = new Context(CommandService.class, PrefService.class);
  private final Cube sample = HyperJ.open(Run.CUBE);
  private final RandomAccessibleInterval<FloatType> few =
      LabelRasters.read(Run.TRUTH).where(i -> i % 60 == 0).asImage().image();

  @AfterEach
  void close() {
    context.close();
    sample.close();
  }

  private Module run(Class<? extends Command> command, Object... inputs) throws Exception {
    return context.service(CommandService.class).run(command, true, inputs).get();
  }

  /** Row by row, with the bands of each pixel together, as {@link Run#values} gives a file's. */
  @SuppressWarnings("unchecked")
  private static float[] values(Object image) {
    Cube cube = HyperJ.wrap((RandomAccessibleInterval<? extends RealType<?>>) image);
    return cube.read(cube.bounds());
  }

  private File train() throws Exception {
    File model = folder.resolve("m.hyperj").toFile();
    run(TrainCommand.class, "cubeImage", sample.image(), "labelsImage", few, "model", model);
    return model;
  }

  @Test
  void imagesGiveWhatFilesGive() throws Exception {
    Path model = folder.resolve("cli.hyperj");
    Run.of("train", "--cube", Run.CUBE, "--labels", Run.fewLabels(folder), "--model", model)
        .succeeded();
    Path map = folder.resolve("map.tif");
    Path probabilities = folder.resolve("p.tif");
    Path confidence = folder.resolve("c.tif");
    Run.of(
            "classify",
            "--cube",
            Run.CUBE,
            "--model",
            model,
            "--map",
            map,
            "--probabilities",
            probabilities,
            "--confidence",
            confidence)
        .succeeded();

    Module applied = run(ClassifyCommand.class, "cubeImage", sample.image(), "model", train());

    assertThat(values(applied.getOutput("mapImage")))
        .isEqualTo(values(LabelRasters.read(map).asImage().image()));
    assertAlike(values(applied.getOutput("probabilitiesImage")), probabilities, 1e-4f);
    assertAlike(values(applied.getOutput("confidenceImage")), confidence, 1e-4f);
    assertAlike(values(HyperJ.probabilities(HyperJ.load(model), sample)), probabilities, 1e-4f);
    assertThat(applied.isOutputResolved("mapImage")).as("so that no window opens").isTrue();
  }

  @Test
  void imagesAreUnmixedAsFilesAre() throws Exception {
    Path amounts = folder.resolve("a.tif");
    Path residual = folder.resolve("r.tif");
    Run.of(
            "unmix",
            "--cube",
            Run.CUBE,
            "--labels",
            Run.fewLabels(folder),
            "--abundances",
            amounts,
            "--residual",
            residual)
        .succeeded();

    Module unmixed = run(UnmixCommand.class, "cubeImage", sample.image(), "labelsImage", few);

    assertAlike(values(unmixed.getOutput("abundancesImage")), amounts, 1e-4f);
    assertAlike(values(unmixed.getOutput("residualImage")), residual, 1e-2f);
  }

  @Test
  void lazyImagesOfAFileCanBeReadAfterTheCommand() throws Exception {
    Path saved = folder.resolve("pca.tif");
    Run.of("features", "--cube", Run.CUBE, "--components=40", "--output", saved).succeeded();

    Object cube = run(InfoCommand.class, "cube", Run.CUBE.toFile()).getOutput("cubeImage");
    Object features =
        run(FeaturesCommand.class, "cube", Run.CUBE.toFile(), "options", "components=40")
            .getOutput("featuresImage");

    assertThat(values(cube)).isEqualTo(Run.values(Run.CUBE));
    assertAlike(values(features), saved, 0.05f);
    assertThat(values(HyperJ.features(sample, "pca", Map.of("components", "40"))))
        .isEqualTo(values(features));
  }

  @Test
  void probabilitiesReadOnlyWhatIsLookedAt() {
    Model model = HyperJ.train(sample, HyperJ.labels(few), "sam", Map.of());
    AtomicLong read = new AtomicLong();
    RandomAccessibleInterval<FloatType> endless =
        Views.interval(
            Views.extendPeriodic(sample.image()), new long[3], new long[] {143_999, 99_999, 59});
    Raster wrapped = HyperJ.wrap(endless).raster();
    Raster counting =
        new ForwardingRaster() {
          @Override
          public Raster inner() {
            return wrapped;
          }

          @Override
          public void read(Region region, int firstBand, int bandCount, float[] out) {
            read.addAndGet(region.pixels());
            wrapped.read(region, firstBand, bandCount, out);
          }
        };
    RandomAccessibleInterval<FloatType> far =
        HyperJ.probabilities(model, Cube.of("endless", counting));
    assertThat(read).hasValue(0);

    assertThat(far.getAt(144 * 700 + 30, sample.height() * 500 + 80, 2).get())
        .isCloseTo(HyperJ.probabilities(model, sample).getAt(30, 80, 2).get(), within(1e-6f));
    assertThat(read).hasValueBetween(1, 50_000);
  }

  @Test
  void aMaskAMapAndTestLabelsCanBeImagesToo() throws Exception {
    RandomAccessibleInterval<FloatType> truth = LabelRasters.read(Run.TRUTH).asImage().image();
    RandomAccessibleInterval<FloatType> others =
        LabelRasters.read(Run.TRUTH).where(i -> i % 60 == 30).asImage().image();

    float[] clusters =
        values(
            run(ClusterCommand.class, "cubeImage", sample.image(), "maskImage", few)
                .getOutput("mapImage"));
    Object scored =
        run(
                EvaluateCommand.class,
                "mapImage",
                truth,
                "labelsImage",
                few,
                "report",
                folder.resolve("a").toFile())
            .getOutput("printed");
    Object tested =
        run(
                EvaluateCommand.class,
                "cubeImage",
                sample.image(),
                "labelsImage",
                few,
                "testLabelsImage",
                others,
                "method",
                "sam")
            .getOutput("printed");
    Object places =
        run(SuggestCommand.class, "cubeImage", sample.image(), "labelsImage", few, "places", 2)
            .getOutput("printed");

    float[] mask = values(few);
    assertThat(IntStream.range(0, mask.length)).allMatch(i -> (mask[i] == 0) == (clusters[i] == 0));
    assertThat(scored).asString().contains("100.0");
    assertThat(tested).asString().contains("fixed").doesNotContain("random");
    assertThat(places.toString().lines()).hasSize(2);
  }

  @Test
  void aMissingOrDoubledInputIsNamed() {
    assertThatThrownBy(() -> run(ClassifyCommand.class, "cubeImage", sample.image()))
        .rootCause()
        .hasMessageStartingWith("model is missing.");
    assertThatThrownBy(
            () -> run(ClusterCommand.class, "cubeImage", sample.image(), "cube", Run.CUBE.toFile()))
        .rootCause()
        .hasMessageStartingWith("cubeImage and its file were both given.");
    assertThatThrownBy(() -> run(ClusterCommand.class, "cubeImage", ArrayImgs.argbs(4, 4)))
        .rootCause()
        .hasMessageContaining("must have real numbers");
    assertThatThrownBy(
            () ->
                run(
                    BatchCommand.class,
                    "maskImage",
                    few,
                    "model",
                    train(),
                    "input",
                    folder.toFile(),
                    "output",
                    folder.toFile()))
        .rootCause()
        .hasMessageContaining("files alone");
  }

  private static void assertAlike(float[] found, Path file, float tolerance) {
    float[] right = Run.values(file);
    assertThat(found.length).isEqualTo(right.length);
    assertThat(
            IntStream.range(0, right.length)
                .filter(
                    i ->
                        Float.compare(found[i], right[i]) != 0
                            && !(Math.abs(found[i] - right[i]) < tolerance))
                .limit(5))
        .isEmpty();
  }

  @Test
  void labelImagesMustFitTheirOneCube() {
    RandomAccessibleInterval<FloatType> small =
        Views.interval(few, Intervals.createMinSize(0, 0, 0, 90, 70, 1));
    assertThatThrownBy(
            () ->
                run(
                    EvaluateCommand.class,
                    "cubeImage",
                    sample.image(),
                    "labelsImage",
                    few,
                    "testLabelsImage",
                    small,
                    "method",
                    "sam"))
        .rootCause()
        .hasMessageContaining("90 x 70");
    File[] cubes = {Run.CUBE.toFile(), Run.CUBE.toFile()};
    assertThatThrownBy(
            () ->
                run(
                    TrainCommand.class,
                    "cube",
                    cubes,
                    "labelsImage",
                    few,
                    "model",
                    folder.resolve("m.hyperj").toFile()))
        .rootCause()
        .hasMessageStartingWith("labelsImage is for one cube.");
  }

  @Test
  void aLazyResultIsFreedWithItsLastReference() throws Exception {
    WeakReference<Object> result =
        new WeakReference<>(
            run(FeaturesCommand.class, "cube", Run.CUBE.toFile()).getOutput("featuresImage"));
    // SciJava keeps the module that ran last.
    run(InfoCommand.class, "cube", Run.CUBE.toFile());

    for (int i = 0; i < 20 && result.get() != null; i++) {
      System.gc();
    }

    assertThat(result.get()).isNull();
  }
}
