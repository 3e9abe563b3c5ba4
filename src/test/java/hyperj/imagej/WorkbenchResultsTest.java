package hyperj.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.command.SeriesFixture;
import hyperj.cube.SeriesCubes;
import hyperj.imagej.workbench.WorkbenchWindow;
import hyperj.task.Task;
import hyperj.workbench.RecoveryTest;
import hyperj.workbench.Workbench;
import hyperj.workbench.files.LabelStore;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.project.RecoveryFile;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.frame.RoiManager;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import javax.swing.JSlider;
import javax.swing.JTextField;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real window on a series and on the sample: what reaches ImageJ, and what is recovered. */
@Timeout(120)
class WorkbenchResultsTest {
  @TempDir Path folder;
  private Hands hands;

  @BeforeEach
  void start() throws Exception {
    Dialogs.startImageJ();
    hands = new Hands();
  }

  @AfterEach
  void closeAll() throws InterruptedException {

    Dialogs.closeAll();
  }

  /** The halves swap their materials in the second frame, and their border is at 6 or at 8. */
  private static WorkbenchWindow onSeries() throws InterruptedException {
    return on(SeriesFixture.hyperstack());
  }

  private static WorkbenchWindow on(ImagePlus scan) throws InterruptedException {
    scan.setOverlay(new Overlay(SeriesFixture.roi("left", 0, 1, 1)));
    scan.getOverlay().add(SeriesFixture.roi("right", 10, 1, 1));
    scan.show();
    IJ.run("Spectral Workbench", "axes=channels");
    return Hands.find(WorkbenchWindow.class, any -> true);
  }

  private static void press(WorkbenchWindow window, String button) throws Exception {
    Dialogs.press(window, button);
    Hands.until(window.bench().activity()::isIdle);
  }

  private static List<Double> atThePlanes(ImagePlus result, int channel) {
    return IntStream.rangeClosed(1, 3)
        .mapToObj(
            frame ->
                (double)
                    result
                        .getStack()
                        .getProcessor(result.getStackIndex(channel, 1, frame))
                        .getf(1, 2))
        .toList();
  }

  @Test
  void eachResultIsOneClickAndNoFile() throws Exception {
    WorkbenchWindow window = onSeries();
    for (String button : List.of("Map", "Probabilities", "Labels", "ROIs", "Areas")) {
      press(window, button);
    }

    assertThat(atThePlanes(WindowManager.getImage("scan-map"), 1)).containsExactly(1.0, 2.0, 1.0);
    assertThat(atThePlanes(WindowManager.getImage("scan-labels"), 1))
        .containsExactly(1.0, 0.0, 0.0);
    assertThat(atThePlanes(WindowManager.getImage("scan-probabilities"), 2))
        .extracting(share -> share > 0.5)
        .containsExactly(false, true, false);
    Roi[] rois = RoiManager.getInstance().getRoisAsArray();
    assertThat(rois).hasSize(12);
    assertThat(
            List.of(
                rois[0].getName(),
                rois[0].getBounds(),
                rois[11].getZPosition(),
                rois[11].getTPosition()))
        .containsExactly("left", new Rectangle(6, 8), 2, 3);
    assertThat(ResultsTable.getResultsTable().getColumn("pixels"))
        .hasSize(12)
        .startsWith(48, 48, 64, 32);

    press(window, "Table");
    assertThat(ResultsTable.getResultsTable().getColumn("wavelength (nm)"))
        .containsExactly(500, 510, 520, 530, 540, 550);
    assertThat(ResultsTable.getResultsTable().getValue("right mean", 0)).isBetween(60.0, 61.0);
  }

  @ParameterizedTest
  @CsvSource({"1, 6", "6, 1"})
  void theRoisOfASeriesWithOneAxisFindTheirPlaneOnMapAndCubeAndAsLabels(int slices, int frames)
      throws Exception {
    ImagePlus scan = SeriesFixture.hyperstack();
    scan.setDimensions(6, slices, frames);
    WorkbenchWindow window = on(scan);
    press(window, "Map");
    press(window, "ROIs");
    RoiManager manager = RoiManager.getInstance();
    Path zip = folder.resolve("classes.zip");
    manager.save(zip.toString());

    for (ImagePlus image : List.of(WindowManager.getImage("scan-map"), scan)) {
      manager.select(image, 2 * 3);
      assertThat(List.of(image.getZ(), image.getT()))
          .as(image.getTitle())
          .containsExactly(Math.min(4, slices), Math.min(4, frames));
    }
    SeriesCubes series = Hands.look(window.bench().images()::current).series();
    assertThat(LabelStore.read(zip, series, Task.silent()))
        .extracting(plane -> plane.numberAt(7, 0))
        .containsExactly(2, 1, 1, 2, 2, 1);
  }

  @Test
  void theButtonsRunTheCommandsOnTheLabelsAndTheKeptBands() throws Exception {
    WorkbenchWindow window = onSeries();
    Workbench bench = window.bench();
    Dialogs.takeSteps(
        bench,
        () ->
            bench
                .changes()
                .preprocess(
                    Map.of("bands", "3-6"), List.of(), ImageSource.corrections(key -> null)));

    Dialogs.runButton(window, "Bands", "count", 2);
    assertThat(ResultsTable.getResultsTable().getColumn("wavelength"))
        .as("where the classes differ most")
        .hasSize(2)
        .startsWith(550);
    assertThat(IJ.getLog())
        .contains("With all 4 bands", "Warning: The accuracy is probably too high");

    assertThat(WindowManager.getImage("scan-bands")).isNotNull();

    Dialogs.runButton(window, "Unmix", "amounts", "fraction");
    assertThat(atThePlanes(WindowManager.getImage("scan-abundances"), 1))
        .extracting(Math::round)
        .containsExactly(1L, 0L, 1L);

    Dialogs.runButton(window, "Objects", "min-size", 40);
    ResultsTable objects = ResultsTable.getResultsTable();
    assertThat(objects.getColumn("pixels"))
        .as("without the parts of 32 pixels")
        .hasSize(9)
        .startsWith(48, 48, 64);
    assertThat(objects.getValue(objects.getHeadings()[objects.getHeadings().length - 1], 0))
        .isBetween(60.0, 61.0);
    assertThat(WindowManager.getImage("scan-map")).isNotNull();
  }

  @Test
  void aButtonsCommandThatIsCancelledShowsNothing() throws Exception {
    WorkbenchWindow window = onSeries();
    Workbench bench = window.bench();
    Semaphore turn = new Semaphore(0);
    EventQueue.invokeAndWait(() -> bench.inOrder("Waiting", task -> turn.acquireUninterruptibly()));
    Dialogs.startButton(window, "Bands");
    EventQueue.invokeAndWait(bench.activity()::cancel);
    turn.release();
    press(window, "Labels");
    assertThat(WindowManager.getImageTitles()).contains("scan-labels").doesNotContain("scan-bands");
  }

  @Test
  void theSpectraOfTheClassesAreExportedAsATable() throws Exception {
    onSeries();
    Path csv = folder.resolve("spectra.csv");
    hands.click("File");
    hands.click("Export spectra...");
    hands.saveAs(csv);

    List<String> rows = Files.readAllLines(csv);
    assertThat(rows).hasSize(7);
    assertThat(rows.get(0)).endsWith("wavelength (nm),left mean,left SD,right mean,right SD");
    assertThat(rows.get(6)).matches("550,60\\.\\d+,0\\.\\d+,10\\.\\d+,0\\.\\d+");
  }

  @Test
  void theSlidersChooseThePlaneThatIsPaintedAndMapped() throws Exception {
    WorkbenchWindow window = onSeries();
    JSlider frames = Hands.find(JSlider.class, slider -> "Frame (T)".equals(slider.getName()));

    EventQueue.invokeAndWait(() -> frames.setValue(2));

    Hands.until(() -> window.bench().preview().map().numbers().get(1, 2) == 2);
    assertThat(Hands.labels(window).size()).isZero();
  }

  @Test
  void theLabelsFieldSaysThatPaintedLabelsAreUsed() throws Exception {
    onSeries();
    Thread training = Dialogs.choose("Train Spectral Classifier...");
    Window dialog = Dialogs.window("Train Spectral Classifier");

    assertThat(
            Dialogs.parts(dialog, JTextField.class)
                .map(field -> field.getAccessibleContext().getAccessibleDescription()))
        .contains("The labels painted in the Workbench");
    Dialogs.press(dialog, "Cancel");
    training.join();
  }

  @Test
  void theLabelsOfAKilledImageJAreOfferedAtTheNextStart() throws Exception {
    Path recovery = Path.of(System.getProperty(WorkbenchStarts.RECOVERY_FOLDER));
    RecoveryTest.painter(recovery).destroyForcibly().waitFor();

    Dialogs.choose("Spectral Workbench");
    hands.click("Recover");

    WorkbenchWindow window = Hands.find(WorkbenchWindow.class, any -> true);
    assertThat(Hands.labels(window).size()).isEqualTo(9);
    assertThat(RecoveryFile.leftIn(recovery)).isEmpty();
    EventQueue.invokeLater(window::close);
    hands.click("Discard");
    Hands.until(() -> !window.isShowing());
    assertThat(recovery).isEmptyDirectory();
  }
}
