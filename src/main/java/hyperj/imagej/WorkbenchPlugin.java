package hyperj.imagej;

import hyperj.command.framework.Arguments;
import hyperj.command.framework.MacroOptions;
import hyperj.command.framework.Syntax;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.imagej.convert.CurrentImage;
import hyperj.imagej.convert.DrawnLabels;
import hyperj.imagej.dialog.FileQuestions;
import hyperj.imagej.dialog.SwingParts;
import hyperj.imagej.roi.RoiLabels;
import hyperj.imagej.status.FailureReport;
import hyperj.imagej.status.StatusBar;
import hyperj.imagej.workbench.ImageOpening;
import hyperj.imagej.workbench.ViewImage;
import hyperj.imagej.workbench.WindowStart;
import hyperj.imagej.workbench.WorkbenchWindow;
import hyperj.io.format.FileNames;
import hyperj.method.Methods;
import hyperj.options.ValueType;
import hyperj.task.BadInputException;
import hyperj.task.Spelling;
import hyperj.task.Task;
import hyperj.workbench.files.LabelStore;
import hyperj.workbench.images.ImageFile;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.project.Project;
import hyperj.workbench.project.ProjectReader;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Opens the Spectral Workbench on the current image, with its named ROIs as the first labels, or on
 * a file or a project. With the option {@code view_only} it shows just the colour view, which needs
 * no screen and stands for the cube and its labels. A recorded macro has that in place of the
 * window.
 */
public final class WorkbenchPlugin implements PlugIn {
  static final String LABEL = "Spectral Workbench";
  static final String VIEW_ONLY = "view-only";
  static final String PROJECT = "project";
  private static final String CUBE = "cube";
  private static final String LABELS = "labels";
  private static final String AXES = "axes";
  private static final String VARIABLE = "variable";
  private static final List<String> KEYS =
      List.of(VIEW_ONLY, PROJECT, CUBE, LABELS, AXES, VARIABLE);

  @Override
  public void run(String unused) {
    String options = Bridge.takeOptions().orElse("");
    boolean interactive = ImageJFrontEnd.canAsk();
    FailureReport.reported(interactive, () -> open(MacroOptions.parse(options), interactive));
  }

  private static void open(Arguments options, boolean interactive) {
    check(options);
    Recorder.disableCommandRecording();
    Task task = ImageJFrontEnd.statusTask();
    boolean onCurrent = !options.has(PROJECT) && !options.has(CUBE);
    Optional<WorkbenchWindow> open = WorkbenchWindow.of(CurrentImage.get());
    if (open.isPresent() && onCurrent && !(options.has(VIEW_ONLY) && options.has(LABELS))) {
      open.get().comeForward(CurrentImage.get(), file(options, LABELS));
    } else if (options.has(VIEW_ONLY)) {
      showView(start(options, false, task), onCurrent, options.has(LABELS) || options.has(PROJECT));
    } else {
      Optional<WindowStart> recovered =
          interactive && options.values().isEmpty()
              ? WorkbenchStarts.recovered(task)
              : Optional.empty();
      show(recovered.orElseGet(() -> start(options, interactive, task)));
    }
  }

  private static void check(Arguments options) {
    for (String key : options.values().keySet()) {
      if (!KEYS.contains(key)) {
        throw Spelling.unknown("option", key, KEYS.stream().map(Syntax.MACRO::spell).toList());
      } else if (!key.equals(VIEW_ONLY) && options.get(key).size() != 1) {
        throw BadInputException.of("%s takes one value.", key);
      } else if (options.has(PROJECT) && !key.equals(PROJECT) && !key.equals(VIEW_ONLY)) {
        throw BadInputException.of("A project has its own images and labels. Leave out %s.", key);
      }
    }
    if (!options.has(VIEW_ONLY)
        && (GraphicsEnvironment.isHeadless() || Interpreter.isBatchMode())) {
      throw new BadInputException(
          "The Spectral Workbench needs a screen, and no batch mode. In a macro, use Train Spectral Classifier and Apply Spectral Classifier.");
    }
  }

  private static String text(Arguments options, String key) {
    return options.get(key).stream().findFirst().orElse("");
  }

  private static @Nullable Path file(Arguments options, String key) {
    return options.has(key) ? ValueType.file(text(options, key)).toPath() : null;
  }

  private static WindowStart start(Arguments options, boolean interactive, Task task) {
    Path file = file(options, options.has(PROJECT) ? PROJECT : CUBE);
    ImagePlus window = file == null ? CurrentImage.get() : null;
    if (file == null && window == null) {
      file = askForFile(interactive);
    }
    if (file != null
        && (options.has(PROJECT) || FileNames.extension(file).equals(ProjectReader.EXTENSION))) {
      return WorkbenchStarts.ofProject(file, interactive, task);
    }
    ImageSource image;
    if (window == null) {
      ImageFile chosen = new ImageFile(file, text(options, VARIABLE), text(options, AXES));
      image = interactive ? ImageOpening.of(chosen, task) : ImageSource.open(chosen, task);
    } else {
      String axes = options.has(AXES) ? text(options, AXES) : ImageOpening.askBands(window, task);
      ImageSource all = ImageOpening.of(window, axes, task);
      image = all.showing(all.series().picking(text(options, VARIABLE)).layout().current());
    }
    Path labels = file(options, LABELS);
    if (labels != null) {
      return WorkbenchStarts.ofImage(image, window, LabelStore.read(labels, image.series(), task));
    }

    return WorkbenchStarts.ofImage(
        image,
        window,
        window != null && !options.has(VIEW_ONLY)
            ? RoiLabels.of(window, image.series(), task).orElse(List.of())
            : List.of());
  }

  private static Path askForFile(boolean interactive) {
    if (!interactive) {
      throw new BadInputException(
          "No image is open. Open a cube with Plugins > HyperJ > Open Hyperspectral Cube, or try Open HyperJ Sample.");
    }
    return SwingParts.await(
            () -> new FileQuestions(IJ.getInstance(), "Open a Cube or a Project").cubes(false))
        .stream()
        .findFirst()
        .orElseThrow(CancellationException::new);
  }

  /** Returns once the window is open. */
  static void show(WindowStart start) {
    Methods.problems().forEach(ImageJFrontEnd.statusListener()::warning);
    StatusBar.clear();
    SwingParts.await(() -> new WorkbenchWindow(start, WorkbenchHost::new));
  }

  /**
   * @param reuse whether a view that is in front will do, as it stands for this cube
   */
  private static void showView(WindowStart start, boolean reuse, boolean labelled) {
    Project project = start.project();
    ImageSource image = project.images().get(project.shown());
    project.images().stream()
        .filter(other -> !other.equals(image))
        .forEach(other -> other.series().close());
    ImagePlus view = WindowManager.getCurrentImage();
    if (!reuse
        || !labelled
        || !CurrentImage.isView(view)
        || view.getWindow() instanceof WorkbenchWindow) {
      Cube cube = image.series().cube();
      ViewImage.closeEarlier(cube);
      view = ViewImage.of(image.series(), start.windows().get(image.name()));
      view.setImage(
          project.settings().view().fittedTo(cube).draw(cube, ImageJFrontEnd.statusTask()));
      ImageJFrontEnd.open(view);
    }
    if (labelled) {
      List<Labels> labels = project.labels().get(project.shown());
      DrawnLabels.attach(view, () -> labels);
    }
  }
}
