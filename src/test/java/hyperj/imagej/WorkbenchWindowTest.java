package hyperj.imagej;

import static java.awt.event.KeyEvent.VK_CONTROL;
import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cube.Labels;
import hyperj.imagej.workbench.WorkbenchWindow;
import hyperj.io.LabelRasters;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.workbench.Workbench;
import hyperj.workbench.preview.LayerStyle;
import hyperj.workbench.project.ProjectReader;
import ij.IJ;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.Roi;
import ij.gui.Toolbar;
import ij.plugin.Commands;
import ij.plugin.frame.Recorder;
import ij.process.ImageProcessor;
import java.awt.Color;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JTextArea;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Drives the real window with the mouse and the keys. */
@Timeout(180)
class WorkbenchWindowTest {
  private static final String SAMPLE = "Open HyperJ Sample";

  @TempDir Path folder;
  private Hands hands;
  private WorkbenchWindow window;
  private ImageCanvas canvas;

  @BeforeEach
  void openTheSampleWithoutItsRois() throws Exception {
    Dialogs.startImageJ();
    hands = new Hands();
    IJ.setTool(Toolbar.RECTANGLE);
    IJ.run(SAMPLE);
    IJ.getImage().setOverlay(null);
    IJ.run("Spectral Workbench");
    window = Hands.find(WorkbenchWindow.class, any -> true);
    canvas = window.getCanvas();
    Hands.until(
        () -> canvas.getMagnification() > 1 && canvas.getImage().getProcessor().get(66, 44) != 0);
  }

  @AfterEach
  void closeAll() throws InterruptedException {
    Dialogs.closeAll();
  }

  private void awaitPixels(int count) throws InterruptedException {
    Hands.until(() -> Hands.labels(window).size() == count);
  }

  @Test
  void fromTheSampleToASavedMapThatTheRecordedMacroGivesAgain() throws Exception {
    Recorder recorder = new Recorder();
    EventQueue.invokeLater(window::toFront);
    hands.drag(canvas, 30, 78, 30, 84);
    awaitPixels(27);
    Color bare = new Color(canvas.getImage().getProcessor().get(66, 44));
    hands.type(canvas, KeyEvent.VK_2);
    hands.drag(canvas, 60, 40, 70, 40);
    awaitPixels(27 + 39);
    Hands.until(() -> hands.colourAt(canvas, 66, 44).getBlue() > bare.getBlue() + 30);
    hands.type(canvas, KeyEvent.VK_H);
    Hands.until(() -> hands.colourAt(canvas, 66, 44).equals(bare));

    hands.click("Add class");
    hands.click("Select");
    hands.drag(canvas, 115, 50, 125, 55);
    Hands.until(
        () ->
            canvas.getImage().getRoi() != null
                && canvas.getImage().getRoi().getState() == Roi.NORMAL);
    Rectangle selected = canvas.getImage().getRoi().getBounds();
    hands.type(canvas, KeyEvent.VK_ENTER);
    awaitPixels(66 + selected.width * selected.height);
    hands.type(canvas, VK_CONTROL, KeyEvent.VK_Z);
    awaitPixels(66);
    hands.click("Redo");

    Path map = folder.resolve("my map.tif");
    hands.click("File");
    hands.click("Export map...");
    hands.saveAs(map);
    Hands.until(() -> recorder.getText().contains("Apply Spectral Classifier"));
    String macro = recorder.getText();
    recorder.close();

    Labels classes = LabelRasters.read(map);
    assertThat(
            IntStream.of(82 * 144 + 27, 44 * 144 + 66, 60 * 144 + 115)
                .map(pixel -> classes.numbers()[Arrays.binarySearch(classes.pixels(), pixel)]))
        .as("water, wheat and soil beside their strokes")
        .containsExactly(1, 2, 3);
    assertThat(window.close()).as("saved for the macro, so not asked").isTrue();
    Commands.closeAll();
    Path model = folder.resolve("my map.hyperj");
    Path firstMap = Files.move(map, folder.resolve("first.tif"));
    Path firstModel = Files.move(model, folder.resolve("first.hyperj"));

    IJ.runMacro("run('" + SAMPLE + "');" + macro);

    assertThat(map).hasSameBinaryContentAs(firstMap);
    assertThat(model).hasSameBinaryContentAs(firstModel);
  }

  @Test
  void closingWithUnsavedLabelsAsksFirst() throws Exception {
    hands.drag(canvas, 30, 80, 30, 80);
    awaitPixels(9);

    EventQueue.invokeLater(window::close);
    Dialog question = Hands.find(Dialog.class, any -> true);
    hands.type(
        Hands.find(JButton.class, button -> "Discard".equals(button.getText())),
        KeyEvent.VK_ESCAPE);
    Hands.until(() -> !question.isShowing());
    assertThat(Hands.look(window::isShowing)).isTrue();

    EventQueue.invokeLater(window::close);
    hands.click("Save...");
    Path project = folder.resolve("work.hyperj-project");
    hands.saveAs(project);
    Hands.until(() -> !window.isShowing());
    assertThat(ProjectReader.read(project).labels().get(0).get(0).size()).isEqualTo(9);
  }

  @Test
  void theKeyForSavingRemembersTheFile() throws Exception {
    Path labels = folder.resolve("mine.tif");
    hands.drag(canvas, 30, 80, 30, 80);
    hands.click("File");
    hands.click("Save labels...");
    hands.saveAs(labels);
    hands.drag(canvas, 60, 40, 60, 40);
    awaitPixels(18);

    hands.type(canvas, VK_CONTROL, KeyEvent.VK_S);

    Hands.until(() -> !window.bench().projects().hasUnsavedWork());
    assertThat(LabelRasters.read(labels).size()).isEqualTo(18);
  }

  @Test
  void thePictureFollowsWhenTheSourceIsFlipped() throws Exception {
    Hands.until(window.bench().activity()::isIdle);
    ImageProcessor flipped = Hands.look(() -> canvas.getImage().getProcessor().duplicate());
    flipped.flipHorizontal();

    IJ.run(WindowManager.getImage("sample"), "Flip Horizontally", "stack");

    // The contrast comes from a sample of the pixels, which is another now.
    Hands.until(
        () ->
            IntStream.range(0, flipped.getPixelCount())
                .allMatch(
                    i ->
                        Math.abs(
                                (canvas.getImage().getProcessor().get(i) & 255)
                                    - (flipped.get(i) & 255))
                            <= 5));
    assertThat(Hands.look(window.bench()::project).images().get(0).file().path())
        .as("no file has these values")
        .isNull();
  }

  @Test
  void thePointerTellsTheClassAndLabelsCanBeHidden() throws Exception {
    hands.drag(canvas, 30, 78, 30, 84);
    hands.type(canvas, KeyEvent.VK_2);
    hands.drag(canvas, 60, 40, 70, 40);
    JLabel pointer = Hands.find(JLabel.class, label -> "pointer".equals(label.getName()));
    Hands.until(() -> pointer.getText().matches("x 70, y 40: Class 2, \\d+%; labelled Class 2"));

    hands.type(canvas, KeyEvent.VK_H);
    Color label = new Color(window.bench().sheet().chosen().rgb());
    Color bare = new Color(canvas.getImage().getProcessor().get(63, 40));
    Hands.until(() -> hands.colourAt(canvas, 63, 40).equals(label));
    hands.type(canvas, KeyEvent.VK_L);
    Hands.until(() -> hands.colourAt(canvas, 63, 40).equals(bare));
    assertThat(Hands.look(window.bench()::layers).labels()).isEqualTo(LayerStyle.Marks.OUTLINED);
  }

  @Test
  void theLongestHintFitsTheSmallestWindow() throws Exception {
    JTextArea message = Hands.find(JTextArea.class, text -> "message".equals(text.getName()));
    EventQueue.invokeAndWait(
        () -> {
          window.setSize(window.getMinimumSize());
          window.validate();
        });
    EventQueue.invokeAndWait(
        () -> {
          Workbench bench = window.bench();
          bench.fill(List.of(new Point(30, 80)), false);
          bench.choose(bench.sheet().classes().get(1));
          bench.fill(List.of(new Point(60, 40)), false);
        });
    Hands.until(
        () ->
            message.getText().startsWith("A second stroke")
                && message.getWidth() < window.getMinimumSize().width
                && message.getWidth() > window.getMinimumSize().width - 100);

    assertThat(Hands.look(() -> message.getUI().getPreferredSize(message).height))
        .isLessThanOrEqualTo(message.getHeight());
  }

  @Test
  void otherCommandsTakeTheCubeAndThePaintedLabelsOfTheWindowInFront() throws Exception {
    hands.drag(canvas, 30, 80, 30, 80);
    awaitPixels(9);
    hands.type(canvas, KeyEvent.VK_2);
    hands.drag(canvas, 60, 40, 60, 40);
    awaitPixels(18);

    IJ.run(
        window.getImagePlus(),
        "Train Spectral Classifier...",
        "method=sam model=[" + folder.resolve("m.hyperj") + "]");

    Model model = ModelFile.load(folder.resolve("m.hyperj"));
    assertThat(List.of(model.intake().bands(), model.provenance().labelledPixels()))
        .containsExactly(60, 18);
    EventQueue.invokeLater(window::close);
    hands.click("Discard");
    Hands.until(() -> !window.isShowing());
  }
}
