package hyperj.imagej;

import hyperj.command.framework.Arguments;
import hyperj.command.framework.MacroOptions;
import hyperj.command.framework.Syntax;
import hyperj.cube.AxisChoice;
import hyperj.cube.BandAxis;
import hyperj.cube.Cube;
import hyperj.cube.Hyperstack;
import hyperj.cube.Labels;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StackLayout;
import hyperj.imagej.convert.CurrentImage;
import hyperj.imagej.convert.ImageToCube;
import hyperj.imagej.roi.RoiLabels;
import hyperj.imagej.status.FailureReport;
import hyperj.imagej.workbench.WindowStart;
import hyperj.imagej.workbench.WorkbenchWindow;
import hyperj.method.Methods;
import hyperj.task.BadInputException;
import hyperj.task.Spelling;
import hyperj.task.Task;
import hyperj.workbench.preview.ColourView;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.GenericDialog;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * Opens the Spectral Workbench on the current image, with its named ROIs as the first labels. With
 * the option {@code view_only} it shows just the colour view, which needs no screen and stands for
 * the cube. A recorded macro has that in place of the window.
 */
public final class WorkbenchPlugin implements PlugIn {
  static final String LABEL = "Spectral Workbench";
  static final String VIEW_ONLY = "view-only";
  private static final String AXES = "axes";
  private static final String VARIABLE = "variable";

  @Override
  public void run(String unused) {
    String options = Bridge.takeOptions().orElse("");
    FailureReport.reported(
        !IJ.isMacro() && !GraphicsEnvironment.isHeadless(),
        () -> open(MacroOptions.parse(options)));
  }

  private static void open(Arguments options) {
    for (String key : options.values().keySet()) {
      if (!List.of(VIEW_ONLY, AXES, VARIABLE).contains(key)) {
        throw Spelling.unknown(
            "option", key, List.of(Syntax.MACRO.spell(VIEW_ONLY), AXES, VARIABLE));
      }
    }
    Recorder.disableCommandRecording();
    if (!options.has(VIEW_ONLY)
        && (GraphicsEnvironment.isHeadless() || Interpreter.isBatchMode())) {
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
    Task task = Task.reportingTo(ImageJFrontEnd.statusListener());
    String axes = options.get(AXES).stream().findFirst().orElseGet(() -> askBands(image, task));
    SeriesCubes all = CurrentImage.seriesOf(image, new AxisChoice(axes, AxisChoice.Fit.ANY, task));
    StackLayout layout = all.layout();
    String plane =
        options.get(VARIABLE).stream().findFirst().orElse(layout.planes().name(layout.current()));
    SeriesCubes one = all.picking(plane);
    Cube cube = one.cube();
    Arguments choice = given(AXES, axes).and(given(VARIABLE, plane));
    if (options.has(VIEW_ONLY)) {
      WindowStart start = WindowStart.of(image, choice, one, Labels.none(cube));
      start.view().setImage(new ColourView.OfBands(start.bands()).draw(cube, task));
      ImageJFrontEnd.open(start.view());
      return;
    }
    if (!plane.isEmpty()) {
      task.note("The Workbench shows the plane %s of %s.", plane, cube.name());
    }
    Methods.problems().forEach(task.listener()::warning);
    Labels drawn =
        RoiLabels.of(image, one, task)
            .map(planes -> planes.get(0))
            .orElseGet(() -> Labels.none(cube));
    WindowStart start = WindowStart.of(image, choice, one, drawn);
    IJ.showStatus("");
    WorkbenchHost host = new WorkbenchHost(start);
    host.comesForward();
    EventQueue.invokeLater(() -> new WorkbenchWindow(start, host));
  }

  private static Arguments given(String key, String value) {
    return value.isEmpty() ? Arguments.none() : Arguments.none().and(key, value);
  }

  /** Empty where there is nothing to choose, or a macro runs. */
  private static String askBands(ImagePlus image, Task task) {
    BandAxis bands = new ImageToCube(image, AxisChoice.open(task)).bandAxis();
    if (!bands.guessed() || IJ.isMacro()) {
      return "";
    }
    GenericDialog dialog = new GenericDialog(LABEL);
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
