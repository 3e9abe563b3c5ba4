package hyperj.imagej;

import static hyperj.imagej.Dialogs.choose;
import static hyperj.imagej.Dialogs.dismissError;
import static hyperj.imagej.Dialogs.parts;
import static hyperj.imagej.Dialogs.press;
import static hyperj.imagej.Dialogs.set;
import static hyperj.imagej.Dialogs.showing;
import static hyperj.imagej.Dialogs.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.cli.Run;
import hyperj.command.framework.Declaration;
import hyperj.cube.AxisChoice;
import hyperj.imagej.convert.CurrentImage;
import hyperj.imagej.dialog.ManualWindow;
import hyperj.imagej.roi.RoiLabels;
import hyperj.imagej.status.TrainingPlot;
import hyperj.model.ModelFile;
import hyperj.task.Task;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.GUI;
import ij.measure.ResultsTable;
import java.awt.Dialog;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JTextArea;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Drives the real menu commands and their windows. */
@Timeout(120)
class DialogTest {
  private static final String TRAIN = "Train Spectral Classifier";

  @TempDir Path folder;

  @BeforeEach
  void openTheSample() throws IOException {
    Dialogs.startImageJ();
    IJ.run("Open HyperJ Sample");
  }

  @AfterEach
  void closeAll() throws InterruptedException {
    Dialogs.closeAll();
  }

  @Test
  void aNetworkPlotsItsTrainingUntilEscapeStopsIt() throws Exception {
    Thread training = choose(TRAIN + "...");
    Window dialog = window(TRAIN);
    set(dialog, "method", "sae-lr");
    set(dialog, "epochs", "1000000");
    set(dialog, "validation-fraction", "0");
    set(dialog, "model", folder.resolve("m.hyperj").toString());
    press(dialog, "OK");
    window(TrainingPlot.TITLE);
    IJ.setKeyDown(KeyEvent.VK_ESCAPE);
    training.join();
    assertThat(folder).isEmptyDirectory();
    assertThat(showing()).noneMatch(Dialog.class::isInstance);
  }

  @Test
  void aMissingInputKeepsTheDialogOpenAndABadFileIsOneErrorDialog() throws Exception {
    Thread training = choose(TRAIN + "...");
    Window dialog = window(TRAIN);
    set(dialog, "model", "");
    // Read at once, since a pointer or the focus on a field brings back that field's help.
    assertThat(
            Hands.look(
                () -> {
                  parts(dialog, JButton.class)
                      .filter(b -> b.getText().equals("OK"))
                      .forEach(JButton::doClick);
                  return parts(dialog, JTextArea.class).map(JTextArea::getText).toList();
                }))
        .anyMatch(hint -> hint.startsWith("'Save model as' is missing"));
    set(dialog, "model", folder.resolve("m.hyperj").toString());
    set(dialog, "labels", folder.resolve("absent.tif").toString());
    press(dialog, "OK");
    dismissError(training);
    training.join();
    assertThat(showing()).noneMatch(Dialog.class::isInstance);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theRoiManagerLabelsAStackOfFeatures(boolean batchMode) {
    Path model = folder.resolve("m.hyperj");
    String read =
        IJ.runMacro(
            "setBatchMode("
                + batchMode
                + ");"
                + """
            run("Extract Spectral Features...", "components=4");
            mark("water", 26, 82); mark("land", 66, 42); mark("water", 120, 8);
            run("Train Spectral Classifier...", "method=svm model=[" + getArgument() + "]");
            run("Apply Spectral Classifier...", "show_areas=0 model=[" + getArgument() + "]");
            read = getTitle() + " " + getInfo("Class " + getPixel(27, 83));
            roiManager("reset");
            return read;
            function mark(name, x, y) {
              makeRectangle(x, y, 4, 4);
              roiManager("add");
              roiManager("select", roiManager("count") - 1);
              roiManager("rename", name);
              roiManager("deselect");
            }
            """,
            model.toString());
    assertThat(read).isEqualTo("sample-features-map water");
    assertThat(ModelFile.load(model).provenance().labelledPixels()).isEqualTo(3 * 4 * 4);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aMacroStopsWhereItsDialogIsCancelledOrFails(boolean fails) throws Exception {
    Thread macro = new Thread(() -> IJ.runMacro("run('" + TRAIN + "...'); rename('went on');"));
    macro.start();
    Window dialog = window(TRAIN);
    set(dialog, "model", folder.resolve("m.hyperj").toString());
    set(dialog, "labels", folder.resolve("absent.tif").toString());
    press(dialog, fails ? "OK" : "Cancel");
    if (fails) {
      dismissError(macro);
    }
    macro.join();
    assertThat(WindowManager.getImageTitles()).containsExactly("sample");
    assertThat(showing()).noneMatch(Dialog.class::isInstance);
  }

  @Test
  void openingAsksForTheFileAloneAndThenOnlyForWhichOfSeveralCubes() throws Exception {
    Thread opening = choose("Open Hyperspectral Cube...");
    Dialogs.pick(Run.CUBE, false);
    opening.join();
    assertThat(IJ.getImage().getTitle()).isEqualTo("sample.hdr");

    opening = choose("Open Hyperspectral Cube...");
    Dialogs.pick(Path.of("src/test/resources/hyperj/io/two.npz"), false);
    JComboBox<?> arrays =
        Hands.find(
            JComboBox.class, any -> any.getItemCount() == 2 && any.getItemAt(0) instanceof String);
    press(Dialogs.dialogWith("OK"), "OK");
    opening.join();

    assertThat(IJ.getImage().getTitle()).startsWith("two.npz");
    assertThat(arrays.isShowing()).isFalse();
  }

  private static int labelledPixels(ImagePlus cube) {
    return RoiLabels.of(
            cube, CurrentImage.seriesOf(cube, AxisChoice.open(Task.silent())), Task.silent())
        .orElseThrow()
        .get(0)
        .size();
  }

  @Test
  void suggestedPlacesAreRingedOnTheCubeAndAreNoLabels() {
    ImagePlus cube = IJ.getImage();
    int marks = cube.getOverlay().size();
    int labelled = labelledPixels(cube);

    IJ.run("Suggest Where to Label...", "places=5");
    IJ.run("Suggest Where to Label...", "places=3");

    ResultsTable places = ResultsTable.getResultsTable();
    assertThat(cube.getOverlay().size()).as("a ring and a number each").isEqualTo(marks + 2 * 3);
    for (int row = 0; row < 3; row++) {
      Rectangle2D ring = cube.getOverlay().get(marks + 2 * row).getFloatBounds();
      assertThat(ring.getCenterX()).isCloseTo(places.getValue("x", row) + 0.5, within(0.01));
      assertThat(ring.getCenterY()).isCloseTo(places.getValue("y", row) + 0.5, within(0.01));
    }
    assertThat(labelledPixels(cube)).isEqualTo(labelled);
  }

  @Test
  void anEvaluationWithoutAFolderSaysWhereItsReportIsAndKeepsTheUsersTable() throws Exception {
    IJ.run("Clear Results");
    IJ.run("Measure");
    Window measurements = WindowManager.getWindow("Results");
    measurements.setLocation(5000, 5000);

    Dialogs.run("Evaluate Spectral Classifier", "runs", "1", "split", "random");

    Path report = Path.of(IJ.getLog().replaceFirst("(?s).*temporary folder: ([^\n]*).*", "$1"));
    assertThat(report).content().contains("auto");
    assertThat(WindowManager.getWindow("Earlier Results")).isSameAs(measurements);
    assertThat(ResultsTable.getResultsTable().getHeadings()).doesNotContain("Mean");
    Window answer = WindowManager.getWindow("Results");
    Hands.until(() -> GUI.getMaxWindowBounds(answer).contains(answer.getBounds()));
    FileUtils.deleteDirectory(report.getParent().toFile());
  }

  @Test
  void everyDialogOpensItsHelp() throws Exception {
    for (Declaration command : Declaration.all().stream().filter(Declaration::hasDialog).toList()) {
      Thread asking = choose(command.label());
      if (command.name().equals("info")) {
        Dialogs.pick(Run.CUBE, true);
      }
      Window dialog = Dialogs.dialogWith("Help");
      press(dialog, "Help");
      assertThat(window(ManualWindow.TITLE).getOwner()).isSameAs(dialog);
      press(dialog, "Cancel");
      asking.join();
    }
  }
}
