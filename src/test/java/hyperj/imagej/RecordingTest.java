package hyperj.imagej;

import static hyperj.imagej.Dialogs.choose;
import static org.assertj.core.api.Assertions.assertThat;

import hyperj.SyntheticScene;
import hyperj.cli.Run;
import hyperj.command.SeriesFixture;
import hyperj.command.framework.Declaration;
import hyperj.cube.Cube;
import hyperj.cube.SampleType;
import hyperj.imagej.workbench.WorkbenchWindow;
import hyperj.io.LabelRasters;
import hyperj.io.RasterWriter;
import hyperj.method.Methods;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.task.Outputs;
import hyperj.task.Task;
import hyperj.workbench.ImageChanges;
import hyperj.workbench.Workbench;
import hyperj.workbench.images.ImageFile;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.images.WorkImage;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.Overlay;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import java.awt.AWTException;
import java.awt.Point;
import java.awt.Robot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The recorder's whole text, unedited, gives the same files again in an ImageJ with no screen. */
@Timeout(240)
class RecordingTest {
  private static final String TRAIN = "Train Spectral Classifier";
  private static final String APPLY = "Apply Spectral Classifier";

  @TempDir Path folder;
  @TempDir Path elsewhere;
  private Recorder recorder;

  @BeforeEach
  void startRecording() throws IOException {
    Dialogs.startImageJ();
    recorder = new Recorder();
  }

  @AfterEach
  void closeAll() throws InterruptedException {
    Dialogs.closeAll();
  }

  /** Moves the files away, replays, and compares. */
  private void assertReplayGives(String... names) throws Exception {
    // Window events may still be on their way, and each can add a line.
    new Robot().waitForIdle();
    Path macro = Files.writeString(elsewhere.resolve("recorded.ijm"), recorder.getText());
    for (int i = 0; i < names.length; i++) {
      Files.move(folder.resolve(names[i]), elsewhere.resolve("first " + i));
    }
    Run replay = HeadlessMacroTest.macro(macro, "");
    assertThat(replay.exitCode()).as(recorder.getText() + replay).isZero();
    for (int i = 0; i < names.length; i++) {
      assertThat(folder.resolve(names[i]))
          .as(recorder.getText())
          .hasSameBinaryContentAs(elsewhere.resolve("first " + i));
    }
  }

  /** A window that has just opened may still be activated, which would make it the current one. */
  private static void select(String title) throws AWTException {
    Robot robot = new Robot();
    ImagePlus image = WindowManager.getImage(title);
    do {
      robot.waitForIdle();
      WindowManager.setCurrentWindow(image.getWindow());
      robot.waitForIdle();
    } while (!image.equals(WindowManager.getCurrentImage()));
  }

  private static WorkbenchWindow workbenchOnTheSample() throws InterruptedException {
    choose("Open HyperJ Sample").join();
    choose("Spectral Workbench").join();
    return Hands.find(WorkbenchWindow.class, any -> true);
  }

  @Test
  void theTutorialsFirstSteps() throws Exception {
    String model = "it's [a] \"model\" \\ 1].hyperj";
    choose("Open HyperJ Sample").join();
    Dialogs.run(
        TRAIN, "method", "svm", "kernel", "linear", "detail", 0.5, "model", folder.resolve(model));
    Dialogs.run(APPLY, "map", folder.resolve("map.tif"));

    assertReplayGives(model, "map.tif");
    assertThat(ModelFile.load(folder.resolve(model)).provenance().options())
        .containsEntry("kernel", "linear")
        .containsEntry("detail", "0.5");
    assertThat(Run.accuracy(folder.resolve("map.tif"))).isGreaterThan(0.6);
  }

  @Test
  void everyDialog() throws Exception {
    Path labels = Run.fewLabels(folder);
    Path cubes = Files.createDirectory(folder.resolve("cubes"));
    Files.copy(Run.CUBE, cubes.resolve("a.hdr"));
    Files.copy(Run.CUBE.resolveSibling("sample.img"), cubes.resolve("a.img"));
    choose("Open HyperJ Sample").join();
    Dialogs.run("Suggest Where to Label", "output", folder.resolve("places.csv"));
    Dialogs.run("Find Important Bands", "count", 3, "output", folder.resolve("bands.csv"));
    Dialogs.run("Unmix Spectra", "amounts", "shape", "abundances", folder.resolve("amounts.tif"));
    Thread opening = choose("Open Hyperspectral Cube...");
    Dialogs.pick(cubes.resolve("a.hdr"), false);
    opening.join();
    Dialogs.run("Cluster Spectra", "map", folder.resolve("clusters.tif"));
    Dialogs.run("Extract Spectral Features", "components", 4, "output", folder.resolve("pca.tif"));
    Dialogs.run(
        TRAIN,
        "labels",
        labels,
        "method",
        "sae-lr",
        "epochs",
        2,
        "pretrain-epochs",
        1,
        "model",
        folder.resolve("m.hyperj"));
    Dialogs.run(APPLY, "map", folder.resolve("map.tif"));
    select("a-map");
    Dialogs.run("Measure Spectral Objects", "output", folder.resolve("objects.csv"));
    Dialogs.run("Export Spectral Network", "output", folder.resolve("network.zip"));
    select("sample");
    Dialogs.run(TRAIN, "method", "sam", "model", folder.resolve("sam.hyperj"));
    evaluateOnce();
    Dialogs.run("Batch Spectral Classification", "input", cubes, "output", folder.resolve("maps"));
    Files.delete(folder.resolve("network.zip"));

    assertReplayGives(
        "places.csv",
        "bands.csv",
        "amounts.tif",
        "clusters.tif",
        "pca.tif",
        "m.hyperj",
        "map.tif",
        "objects.csv",
        "sam.hyperj",
        "report/confusion.csv",
        "maps/a.tif");

    assertThat(folder.resolve("network.zip"))
        .as("which holds the time of writing")
        .isNotEmptyFile();
    assertThat(Declaration.all()).allMatch(command -> recorder.getText().contains(command.label()));
  }

  @Test
  void anotherImageThatComesForwardDuringTheWork() throws Exception {
    choose("Open HyperJ Sample").join();
    Dialogs.run("Extract Spectral Features", "components", 4);
    select("sample");
    Thread clustering = choose("Cluster Spectra...");
    java.awt.Window dialog = Dialogs.window("Cluster Spectra");
    Dialogs.set(dialog, "map", folder.resolve("map.tif").toString());
    select("sample-features");
    Dialogs.press(dialog, "OK");
    clustering.join();

    assertReplayGives("map.tif");
    assertThat(WindowManager.getImageTitles()).contains("sample-map");
  }

  @Test
  void aWorkbenchVisitWhoseCubeIsClosedOnTheWay() throws Exception {
    Hands hands = new Hands();
    WorkbenchWindow window = workbenchOnTheSample();
    ImageCanvas canvas = window.getCanvas();
    Hands.until(() -> canvas.getMagnification() > 1);
    select("sample");
    choose("Close").join();
    int marked = Hands.labels(window).size();
    hands.drag(canvas, 60, 40, 70, 40);
    Hands.until(() -> Hands.labels(window).size() > marked);
    Dialogs.run(TRAIN, "method", "sam", "model", folder.resolve("sam.hyperj"));
    hands.click("File");
    hands.click("Export map...");
    hands.saveAs(folder.resolve("my map.tif"));
    Hands.until(() -> recorder.getText().contains(APPLY));
    Dialogs.run(APPLY, "map", folder.resolve("again.tif"));
    int painted = Hands.labels(window).size();
    select(window.getImagePlus().getTitle());
    choose("Close").join();

    assertReplayGives("sam.hyperj", "my map.hyperj", "my map.tif", "again.tif");

    Model sam = ModelFile.load(folder.resolve("sam.hyperj"));
    assertThat(List.of(sam.intake().bands(), sam.provenance().labelledPixels()))
        .containsExactly(60, painted);
    assertThat(folder.resolve("again.tif"))
        .as("Apply offers the Workbench's model")
        .hasSameBinaryContentAs(folder.resolve("my map.tif"));
  }

  @Test
  void theWorkbenchsButtonsForOtherCommands() throws Exception {
    WorkbenchWindow window = workbenchOnTheSample();
    Workbench bench = window.bench();
    Path mask =
        Run.write(
            elsewhere.resolve("mask.tif"), LabelRasters.read(Run.TRUTH).where(i -> i % 7 > 0));
    Dialogs.takeSteps(
        bench,
        () -> bench.preview().setMethod(Methods.named("sam")),
        () -> bench.labels().load(Run.fewLabels(elsewhere)),
        () -> bench.projects().save(elsewhere.resolve("work.hyperj-project"), () -> {}),
        () -> bench.fill(List.of(new Point(3, 3)), false),
        () ->
            bench
                .changes()
                .preprocess(
                    Map.of("bands", "5-40"),
                    bench.images().all(),
                    ImageSource.corrections(Map.of("mask", mask)::get)),
        bench.preview()::train);
    Dialogs.runButton(window, "Bands", "count", 3);
    saveResults("bands.csv");
    Dialogs.runButton(window, "Unmix", "amounts", "shape");
    select("sample-abundances");
    Recorder.record("saveAs", "Raw Data", folder.resolve("amounts.raw").toString());
    IJ.saveAs(IJ.getImage(), "Raw Data", folder.resolve("amounts.raw").toString());
    Dialogs.runButton(window, "Objects", "min-size", 20);
    saveResults("objects.csv");

    assertReplayGives("bands.csv", "amounts.raw", "objects.csv");
  }

  /** As File > Save As > Results does. */
  private void saveResults(String name) throws IOException {
    ResultsTable.getResultsTable().saveAs(folder.resolve(name).toString());
    Recorder.record("saveAs", "Results", folder.resolve(name).toString());
  }

  @Test
  void aWorkbenchOnTwoImagesWithItsFilesAndAnEvaluation() throws Exception {

    WorkbenchWindow window = workbenchOnTheSample();
    Workbench bench = window.bench();
    WorkImage first = Hands.look(bench.images()::current);
    evaluateOnce();
    assertThat(recorder.getText()).containsPattern("Evaluate.*labels=");
    ImageSource part = part(elsewhere.resolve("part.hdr"));
    Path project = folder.resolve("work.hyperj-project");
    Dialogs.takeSteps(
        bench,
        () -> bench.preview().setMethod(Methods.named("sam")),
        () -> bench.labels().load(Run.fewLabels(elsewhere)),
        () -> bench.changes().add(task -> new ImageChanges.NewImage(part, List.of()), any -> {}),
        () -> bench.fill(List.of(new Point(3, 3)), false),
        () -> bench.projects().save(project, () -> {}),
        () -> bench.models().exportMap(folder.resolve("part.tif")),
        () -> bench.images().show(first.shown()),
        () -> bench.models().exportMap(folder.resolve("sample.tif")));

    assertThat(recorder.getText())
        .contains("few labels.hdr", "project=" + project)
        .doesNotContain("//");
    // The replay's model names the sample's copy, and so has other bytes.
    Files.delete(folder.resolve("part.hyperj"));
    assertReplayGives("report/confusion.csv", "part.tif", "sample.tif");
  }

  /** A cube like the sample, of another size. */
  private static ImageSource part(Path file) {
    Cube cube = SyntheticScene.generate(50, 40, 60, 2).cube();
    Outputs.protecting(List.of())
        .writeAll(out -> RasterWriter.write(file, out, cube, SampleType.FLOAT32));
    return ImageSource.open(ImageFile.at(file), Task.silent());
  }

  @Test
  void thePlaneThatAHyperstackShows() throws Exception {
    ImagePlus scan = SeriesFixture.hyperstack();
    scan.setOverlay(new Overlay(SeriesFixture.roi("left", 0, 0, 0)));
    scan.getOverlay().add(SeriesFixture.roi("right", 10, 0, 0));
    Path file = elsewhere.resolve("scan.tif");
    IJ.saveAsTiff(scan, file.toString());
    Recorder.recordOpen(file.toString());
    ImagePlus shown = IJ.openImage(file.toString());
    shown.show();
    shown.setPosition(1, 1, 2);
    Dialogs.run(TRAIN, "method", "sam", "model", folder.resolve("m.hyperj"));
    Dialogs.run(APPLY, "map", folder.resolve("map.tif"));

    assertReplayGives("m.hyperj", "map.tif");
    ImageStack map = IJ.openImage(folder.resolve("map.tif").toString()).getStack();
    assertThat(map.getProcessor(3).get(0, 0)).as("the left of the second frame").isEqualTo(1);
  }

  private void evaluateOnce() throws Exception {
    Dialogs.run(
        "Evaluate Spectral Classifier",
        "runs",
        1,
        "split",
        "random",
        "report",
        folder.resolve("report"));
  }
}
