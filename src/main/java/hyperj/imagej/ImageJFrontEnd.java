package hyperj.imagej;

import hyperj.command.framework.FrontEnd;
import hyperj.command.framework.ProgressLog;
import hyperj.command.framework.Result;
import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.imagej.convert.CubeToImage;
import hyperj.imagej.convert.CurrentImage;
import hyperj.imagej.convert.ImageToCube;
import hyperj.imagej.convert.MapToImage;
import hyperj.imagej.roi.MarkOverlay;
import hyperj.imagej.roi.RoiLabels;
import hyperj.imagej.status.StatusBar;
import hyperj.imagej.workbench.WorkbenchWindow;
import hyperj.task.Listener;
import hyperj.task.Task;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import java.awt.Desktop;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a command ImageJ's current image and ROIs, and shows its results in windows. */
final class ImageJFrontEnd implements FrontEnd {
  private final boolean interactive;
  private final @Nullable ImagePlus image = CurrentImage.get();
  private final Listener status =
      GraphicsEnvironment.isHeadless() ? new ProgressLog(System.err, false) : new StatusBar();
  private @Nullable ImagePlus source;
  private @Nullable ImagePlus shown;

  /**
   * @param interactive false in a macro, which should not open a web browser
   */
  ImageJFrontEnd(boolean interactive) {
    this.interactive = interactive;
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
  public Optional<Cube> currentCube(AxisChoice axes) {
    source = image;
    return Optional.ofNullable(image).map(open -> ImageToCube.of(open, axes));
  }

  @Override
  public Optional<Labels> currentLabels(Cube cube) {
    return WorkbenchWindow.of(image)
        .map(WorkbenchWindow::labels)
        .or(
            () ->
                Optional.ofNullable(image)
                    .flatMap(open -> RoiLabels.of(open, Task.reportingTo(status))));
  }

  @Override
  public void show(Result result) {
    IJ.showStatus("");
    if (result instanceof Result.Text text) {
      IJ.log(text.text());
    } else if (result instanceof Result.Table table) {
      show(table);
    } else if (result instanceof Result.Classes classes) {
      ImagePlus map = MapToImage.of(title(classes.title()), classes.map(), classes.source());
      show(CurrentImage.standingFor(source, map));
    } else if (result instanceof Result.Stack stack) {
      Task task = Task.reportingTo(status);
      show(CubeToImage.of(title(stack.title()), stack.cube(), stack.bandNames(), task));
    } else if (result instanceof Result.Marks marks) {
      Objects.requireNonNull(shown).setOverlay(MarkOverlay.of(marks.marks()));
    } else if (result instanceof Result.Picture picture) {
      show(
          CurrentImage.standingFor(source, new ImagePlus(title(picture.title()), picture.image())));
    } else if (result instanceof Result.Page page && interactive) {
      browse(page.file());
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
    WindowManager.setTempCurrentImage(null);
    result.show();
    WindowZoom.toComfortableSize(result);
    if (result.getWindow() instanceof ij.gui.StackWindow window) {
      window.updateSliceSelector();
    }
  }

  private static void show(Result.Table table) {
    ResultsTable results = ResultsTable.getResultsTable();
    boolean alike = table.columns().stream().allMatch(c -> results.columnExists(c.heading()));
    if (results.size() > 0 && !alike && !GraphicsEnvironment.isHeadless()) {
      // These may be the user's own measurements, not yet saved.
      ((ResultsTable) results.clone()).show(uniqueTableTitle("Earlier Results"));
    }
    results.reset();
    for (Result.Column column : table.columns()) {
      if (column instanceof Result.Words words) {
        for (int row = 0; row < words.values().size(); row++) {
          results.setValue(words.heading(), row, words.values().get(row));
        }
      } else if (column instanceof Result.Numbers numbers) {
        for (int row = 0; row < numbers.values().length; row++) {
          results.setValue(numbers.heading(), row, numbers.values()[row]);
        }
      }
    }
    results.show("Results");
  }

  private static String uniqueTableTitle(String wanted) {
    String title = wanted;
    for (int n = 2; WindowManager.getWindow(title) != null; n++) {
      title = wanted + " " + n;
    }
    return title;
  }

  private static void browse(Path page) {
    try {
      Desktop.getDesktop().browse(page.toUri());
    } catch (IOException | UnsupportedOperationException e) {
      IJ.log("Open " + page + " in a web browser.");
    }
  }
}
