package hyperj.imagej;

import hyperj.cube.AxisChoice;
import hyperj.cube.BandAxis;
import hyperj.cube.Cube;
import hyperj.cube.Hyperstack;
import hyperj.cube.Labels;
import hyperj.imagej.convert.CurrentImage;
import hyperj.imagej.convert.ImageToCube;
import hyperj.imagej.roi.RoiLabels;
import hyperj.imagej.status.FailureReport;
import hyperj.imagej.status.StatusBar;
import hyperj.imagej.workbench.WindowStart;
import hyperj.imagej.workbench.WorkbenchWindow;
import hyperj.method.Methods;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.GenericDialog;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Opens the Spectral Workbench on the current image, with its named ROIs as the first labels. */
public final class WorkbenchPlugin implements PlugIn {
  @Override
  public void run(String unused) {
    // A recorded macro should repeat the workbench's steps, not open its window.
    Recorder.disableCommandRecording();
    FailureReport.reported(
        !IJ.isMacro() && !GraphicsEnvironment.isHeadless(), WorkbenchPlugin::open);
  }

  private static void open() {
    if (GraphicsEnvironment.isHeadless() || Interpreter.isBatchMode()) {
      throw new BadInputException(
          "The Spectral Workbench needs a screen, and no batch mode. In a macro, use Train Spectral Classifier and Apply Spectral Classifier.");
    }
    ImagePlus image = CurrentImage.get();
    if (image == null) {
      throw new BadInputException(
          "No image is open. Open a cube with Plugins > HyperJ > Open Hyperspectral Cube, or try Open HyperJ Sample.");
    }
    Optional<WorkbenchWindow> open = WorkbenchWindow.of(image);
    if (open.isPresent()) {
      open.get().toFront();
      return;
    }
    Task task = Task.reportingTo(new StatusBar());
    Methods.problems().forEach(task.listener()::warning);
    String axes = askBands(image, task);
    Cube cube = ImageToCube.of(image, new AxisChoice(axes, AxisChoice.Fit.ANY, task));
    WindowStart opening =
        WindowStart.of(image, cube, RoiLabels.of(image, task).orElseGet(() -> Labels.none(cube)));
    IJ.showStatus("");
    EventQueue.invokeLater(
        () ->
            CurrentImage.standingFor(
                image,
                new WorkbenchWindow(opening, new WorkbenchHost(image, axes)).getImagePlus()));
  }

  /** Empty where there is nothing to choose, or a macro runs. */
  private static String askBands(ImagePlus image, Task task) {
    BandAxis bands = ImageToCube.bandAxis(image, AxisChoice.open(task));
    if (!bands.guessed() || IJ.isMacro()) {
      return "";
    }
    GenericDialog dialog = new GenericDialog("Spectral Workbench");
    dialog.addMessage(
        "Along which dimension of " + image.getTitle() + " do the wavelengths change?");
    dialog.addChoice(
        "Bands",
        bands.stack().extended().stream().map(Hyperstack.Axis::word).toArray(String[]::new),
        bands.axis().word());
    dialog.showDialog();
    if (dialog.wasCanceled()) {
      throw new CancellationException();
    }
    return dialog.getNextChoice();
  }
}
