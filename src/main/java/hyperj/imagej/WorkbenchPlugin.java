package hyperj.imagej;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.imagej.convert.CurrentImage;
import hyperj.imagej.convert.ImageToCube;
import hyperj.imagej.roi.RoiLabels;
import hyperj.imagej.status.FailureReport;
import hyperj.imagej.status.StatusBar;
import hyperj.imagej.workbench.WindowStart;
import hyperj.imagej.workbench.WorkbenchWindow;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import ij.IJ;
import ij.ImagePlus;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.util.Optional;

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
    Cube cube = ImageToCube.of(image, task);
    WindowStart opening =
        WindowStart.of(image, cube, RoiLabels.of(image, task).orElseGet(() -> Labels.none(cube)));
    IJ.showStatus("");
    EventQueue.invokeLater(
        () ->
            CurrentImage.standingFor(
                image, new WorkbenchWindow(opening, new WorkbenchHost(image)).getImagePlus()));
  }
}
