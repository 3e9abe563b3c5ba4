package hyperj.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import hyperj.cli.Run;
import hyperj.command.framework.Declaration;
import hyperj.imagej.dialog.ManualWindow;
import hyperj.imagej.launch.PluginFolder;
import hyperj.imagej.status.TrainingPlot;
import hyperj.io.LabelRasters;
import hyperj.model.ModelFile;
import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JTextArea;
import javax.swing.JTextField;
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
    assumeFalse(GraphicsEnvironment.isHeadless(), "Needs a display; try xvfb-run");
    if (IJ.getInstance() == null) {
      PluginFolder.install();
      new ImageJ(ImageJ.EMBEDDED);
    }
    ij.Prefs.set("hyperj.last.train", "");
    ij.Prefs.set("hyperj.last.model", "");
    IJ.run("Open HyperJ Sample");
  }

  @AfterEach
  void closeAll() {
    if (IJ.getInstance() != null) {
      ij.plugin.Commands.closeAll();
      Stream.of(Window.getWindows()).filter(w -> !(w instanceof ImageJ)).forEach(Window::dispose);
    }
  }

  /** A modal dialog that is closed before its thread waits for it never lets that thread go. */
  private static void dismissError(Thread shower) throws Exception {
    Window error = window("HyperJ");
    while (Stream.of(shower.getStackTrace())
            .noneMatch(frame -> frame.getClassName().equals("java.awt.WaitDispatchSupport"))
        || shower.getState() != Thread.State.WAITING) {
      Thread.sleep(10);
    }
    error.dispose();
  }

  @Test
  void theRecordedLinesReplayToTheSameModelAndMap() throws Exception {
    Path model = folder.resolve("it's [a] \"model\" \\ 1].hyperj");
    Recorder recorder = new Recorder();
    Thread training = choose(TRAIN + "...");
    Window dialog = window(TRAIN);
    set(dialog, "method", "svm");
    set(dialog, "kernel", "linear");
    set(dialog, "model", model.toString());
    press(dialog, "OK");
    training.join();
    Thread applying = choose("Apply Spectral Classifier...");
    press(window("Apply Spectral Classifier"), "OK");
    applying.join();
    ImagePlus map = WindowManager.getImage("sample-map");
    Object pixels = map.getProcessor().getPixelsCopy();
    byte[] saved = Files.readAllBytes(model);
    String macro = recorder.getText().replaceAll("(?m)^select.*", "");
    recorder.close();
    assertThat(ModelFile.load(model).provenance().options()).containsEntry("kernel", "linear");
    assertThat(ModelFile.load(model).legend().classes())
        .containsExactlyElementsOf(LabelRasters.read(Run.TRUTH).legend().classes());

    Files.delete(model);
    ij.plugin.Commands.closeAll();
    String title = IJ.runMacro("run('Open HyperJ Sample');" + macro + "return getTitle();");
    assertThat(title).isEqualTo("sample-map");
    assertThat(model).hasBinaryContent(saved);
    assertThat(WindowManager.getImage(title).getProcessor().getPixels()).isEqualTo(pixels);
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
  void everyDialogOpensItsHelp() throws Exception {
    for (Declaration command : Declaration.all().stream().filter(Declaration::hasDialog).toList()) {
      Thread asking = choose(command.label());
      Window dialog = window(command.label().replace("...", ""));
      press(dialog, "Help");
      assertThat(window(ManualWindow.TITLE).getOwner()).isSameAs(dialog);
      press(dialog, "Cancel");
      asking.join();
    }
  }

  /** As the menu does it, but on a thread that the test can wait for. */
  private static Thread choose(String label) {
    Thread thread = new Thread(new ij.Executer(label));
    thread.start();
    return thread;
  }

  private static Stream<Window> showing() {
    return Stream.of(Window.getWindows()).filter(Window::isShowing);
  }

  private static Window window(String title) throws InterruptedException {
    while (true) {
      Optional<Window> found = showing().filter(window -> title.equals(titleOf(window))).findAny();
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(20);
    }
  }

  private static String titleOf(Window window) {
    if (window instanceof Dialog dialog) {
      return dialog.getTitle();
    }
    return window instanceof Frame frame ? frame.getTitle() : "";
  }

  private static <T> Stream<T> parts(Component whole, Class<T> type) {
    Stream<T> inner =
        whole instanceof Container container
            ? Stream.of(container.getComponents()).flatMap(part -> parts(part, type))
            : Stream.empty();
    return Stream.concat(Stream.of(whole).filter(type::isInstance).map(type::cast), inner);
  }

  private static void set(Window dialog, String key, String value) throws Exception {
    EventQueue.invokeAndWait(
        () -> {
          Component control =
              parts(dialog, Component.class)
                  .filter(c -> key.equals(c.getName()))
                  .findAny()
                  .orElseThrow();
          if (control instanceof JComboBox<?> choice) {
            choice.setSelectedItem(value);
          } else {
            parts(control, JTextField.class).forEach(field -> field.setText(value));
          }
        });
  }

  private static void press(Window dialog, String label) throws Exception {
    EventQueue.invokeAndWait(
        () ->
            parts(dialog, JButton.class)
                .filter(b -> b.getText().equals(label))
                .forEach(JButton::doClick));
  }
}
