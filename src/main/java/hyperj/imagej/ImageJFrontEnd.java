package hyperj.imagej;

import hyperj.command.framework.FrontEnd;
import hyperj.command.framework.ProgressLog;
import hyperj.command.framework.Result;
import hyperj.cube.AxisChoice;
import hyperj.cube.Labels;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StackLayout;
import hyperj.cube.StackPosition;
import hyperj.imagej.convert.CubeToImage;
import hyperj.imagej.convert.CurrentImage;
import hyperj.imagej.convert.DrawnLabels;
import hyperj.imagej.convert.ImageToMap;
import hyperj.imagej.convert.MapToImage;
import hyperj.imagej.dialog.SwingParts;
import hyperj.imagej.roi.ClassRois;
import hyperj.imagej.roi.MarkOverlay;
import hyperj.imagej.roi.RoiLabels;
import hyperj.imagej.status.StatusBar;
import hyperj.imagej.workbench.WorkbenchWindow;
import hyperj.task.Listener;
import hyperj.task.Task;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.StackWindow;
import ij.io.RoiDecoder;
import ij.measure.Calibration;
import java.awt.Desktop;
import java.awt.GraphicsEnvironment;
import java.awt.Window;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a command ImageJ's current image and ROIs, and shows its results in windows. */
final class ImageJFrontEnd implements FrontEnd {
  /** ImageJ's Log and Results start too narrow for a table of accuracies, or for a path. */
  private static final int READABLE_WIDTH = 760;

  private final boolean interactive;
  private final @Nullable ImagePlus front;
  private final @Nullable ImagePlus image;
  private final Listener status = statusListener();
  private final Runnable beforeResults;
  private final Optional<DrawnLabels> drawn = DrawnLabels.ofCurrentImage();
  private @Nullable ImagePlus source;

  private @Nullable ImagePlus shown;
  private @Nullable ImagePlus map;

  /**
   * @param interactive false in a macro, which should neither open a browser nor raise windows
   */
  ImageJFrontEnd(@Nullable ImagePlus front, boolean interactive, Runnable beforeResults) {
    this.front = front;
    image = CurrentImage.behind(front);
    this.interactive = interactive;
    this.beforeResults = beforeResults;
  }

  /** For a macro, on the current image. */
  ImageJFrontEnd() {
    this(WindowManager.getCurrentImage(), false, () -> {});
  }

  /**
   * To show results, which were made from a window or else from a file.
   *
   * @param front the map, for a command that measures one
   */
  static ImageJFrontEnd forResultsOf(@Nullable ImagePlus source, @Nullable ImagePlus front) {
    ImageJFrontEnd frontEnd = new ImageJFrontEnd(front, true, () -> {});
    frontEnd.source = source;
    return frontEnd;
  }

  static Listener statusListener() {
    return GraphicsEnvironment.isHeadless() ? new ProgressLog(System.err, false) : new StatusBar();
  }

  static Task statusTask() {
    return Task.reportingTo(statusListener());
  }

  /** Whether there is a user to ask: there is a screen, and no macro runs. */
  static boolean canAsk() {
    return !IJ.isMacro() && !GraphicsEnvironment.isHeadless();
  }

  @Override
  public Listener listener() {
    return status;
  }

  @Override
  public boolean hasWindows() {
    return true;
  }

  @Override
  public Optional<SeriesCubes> image(String key, AxisChoice axes) {
    if (!key.equals("cube") || image == null) {
      return Optional.empty();
    }
    source = image;
    return Optional.of(CurrentImage.seriesOf(image, axes));
  }

  @Override
  public Optional<SeriesCubes> classes(String key) {
    if (!key.equals("map") || front == null) {
      return Optional.empty();
    }
    map = front;
    return Optional.of(ImageToMap.of(front, Task.reportingTo(status)));
  }

  @Override
  public boolean hasCubeOfMap() {
    return CurrentImage.hasOpenCube(front);
  }

  @Override
  public boolean opensPages() {
    return interactive;
  }

  @Override
  public void succeeded() {
    beforeResults.run();
    IJ.showStatus("");
  }

  @Override
  public Optional<List<Labels>> currentLabels(SeriesCubes series) {
    return drawn
        .map(labels -> labels.on(series))
        .or(
            () ->
                Optional.ofNullable(image)
                    .flatMap(open -> RoiLabels.of(open, series, Task.reportingTo(status))));
  }

  @Override
  public void show(Result result) {
    if (result instanceof Result.Text text) {
      IJ.log(text.text());
      raise("Log");
    } else if (result instanceof Result.Table table) {
      ResultsWindow.show(table);
      raise(ResultsWindow.TITLE);
    } else if (result instanceof Result.ObjectRows objects) {
      showRows(objects);
    } else if (result instanceof Result.ObjectColours colours) {
      MapToImage.colourObjects(colours.count(), lastShown());
    } else if (result instanceof Result.Rois rois) {
      toManager(rois.rois());
    } else if (result instanceof Result.Classes classes) {
      ImagePlus made = MapToImage.of(title(classes.title()), classes.maps(), classes.source());
      show(CurrentImage.standingFor(source, classes.source().cube().name(), scaled(made)));
    } else if (result instanceof Result.Stack stack) {
      Task task = Task.reportingTo(status);
      ImagePlus bands =
          scaled(
              CubeToImage.of(
                  title(stack.title()), stack.series(), stack.bandNames(), stack.colours(), task));
      // Amounts stay in front, where the next try would otherwise unmix them.
      show(
          stack.colours().isEmpty() || source == null
              ? bands
              : CurrentImage.standingFor(source, CurrentImage.nameOf(source), bands));
    } else if (result instanceof Result.Marks marks) {
      lastShown().setOverlay(MarkOverlay.of(marks.marks()));
    } else if (result instanceof Result.Picture picture) {
      ImagePlus drawn = new ImagePlus(title(picture.title()), picture.image());
      show(CurrentImage.standingFor(source, picture.cube(), drawn));
    } else if (result instanceof Result.Places places) {
      mark(places);
    } else if (result instanceof Result.Page page && interactive) {
      browse(page.file());
    }
  }

  private void toManager(List<byte[]> rois) {
    if (GraphicsEnvironment.isHeadless()) {
      status.warning("There is no ROI Manager without a display. Save the ROIs to a file.");
    } else {
      SwingParts.await(
          () -> ClassRois.toManager(rois.stream().map(RoiDecoder::openFromByteArray).toList()));
    }
  }

  /** A map that came from a file is opened at the first click on a row. */
  private void showRows(Result.ObjectRows objects) {
    show(objects.table());
    SeriesCubes file = objects.map();
    if (map == null) {
      ObjectClicks.start(objects.rois(), 0, () -> Optional.of(openMap(file)));
    } else {
      ObjectClicks.start(objects.rois(), map.getID(), Optional::empty);
      if (interactive) {
        ObjectClicks.moveTableBeside(map);
      }
    }
  }

  private static ImagePlus openMap(SeriesCubes file) {
    ImagePlus image = MapToImage.of(title(file.cube().name()), file, Task.silent());
    open(image);
    ObjectClicks.moveTableBeside(image);
    return image;
  }

  /** The image of the last result that had one. */
  ImagePlus lastShown() {
    return Objects.requireNonNull(shown);
  }

  /** With the origin and the units of the image that it was made from. */
  private ImagePlus scaled(ImagePlus result) {
    if (source != null) {
      Calibration scale = source.getCalibration().copy();
      scale.disableDensityCalibration();
      result.setCalibration(scale);
    }
    return result;
  }

  /** On the cube's image, which is opened for a cube that came from a file. */
  private void mark(Result.Places places) {
    if (source == null && interactive) {
      show(new Result.Stack("cube", places.source().cube().name(), places.source(), List.of()));
    }
    ImagePlus cube = source == null ? shown : source;
    if (cube != null) {
      ImagePlus marked = WorkbenchWindow.of(cube).map(WorkbenchWindow::getImagePlus).orElse(cube);
      StackLayout layout = places.source().layout();
      MarkOverlay.pointOut(
          places.pixels(), marked.isHyperStack() ? layout.position() : StackPosition.NONE, marked);
      if (interactive && marked.getWindow() != null) {
        marked.getWindow().toFront();
      }
    }
  }

  /** ImageJ leaves a window that is open already wherever it lies, also under others. */
  private void raise(String title) {
    Window window = interactive ? WindowManager.getWindow(title) : null;
    if (window != null) {
      window.setSize(Math.max(window.getWidth(), READABLE_WIDTH), window.getHeight());
      SwingParts.keepOnScreen(window);
      WindowManager.toFront(window);
    }
  }

  /** ImageJ's own way to a unique title overlooks the images of batch mode. */
  private static String title(String wanted) {
    String title = wanted;
    for (int copy = 1; WindowManager.getImage(title) != null; copy++) {
      title = wanted + "-" + copy;
    }
    return title;
  }

  private void show(ImagePlus result) {
    shown = result;
    open(result);
  }

  /** Shows an image, and makes it the current one. */
  static void open(ImagePlus result) {
    WindowManager.setTempCurrentImage(null);
    result.show();
    WindowZoom.toComfortableSize(result);
    if (result.getWindow() instanceof StackWindow window) {
      window.updateSliceSelector();
    }
  }

  private static void browse(Path page) {
    IJ.showStatus("Report: " + page);
    try {
      Desktop.getDesktop().browse(page.toUri());
    } catch (IOException | UnsupportedOperationException e) {
      IJ.log("No web browser could be started. Open the report in one yourself.");
    }
  }
}
