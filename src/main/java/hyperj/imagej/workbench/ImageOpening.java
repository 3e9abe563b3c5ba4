package hyperj.imagej.workbench;

import hyperj.cube.AxisChoice;
import hyperj.cube.BandAxis;
import hyperj.cube.Hyperstack;
import hyperj.imagej.convert.CurrentImage;
import hyperj.imagej.convert.ImageOrigin;
import hyperj.imagej.convert.ImageToCube;
import hyperj.imagej.dialog.FileQuestions;
import hyperj.imagej.dialog.SwingParts;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import hyperj.workbench.images.ImageFile;
import hyperj.workbench.images.ImageSource;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.GenericDialog;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Opens windows and files as images of the workbench, and asks what it must. It blocks. */
public final class ImageOpening {
  private ImageOpening() {}

  /**
   * The values of a window.
   *
   * @param axes which dimension holds the bands, or empty
   */
  public static ImageSource of(ImagePlus image, String axes, Task task) {
    Path file = ImageOrigin.of(image).files().stream().findFirst().orElse(null);
    return ImageSource.of(
        new ImageFile(image.changes ? null : file, "", axes),
        CurrentImage.seriesOf(image, new AxisChoice(axes, AxisChoice.Fit.ANY, task)));
  }

  /** Which dimension holds the bands. Empty where there is nothing to choose, or a macro runs. */
  public static String askBands(ImagePlus image, Task task) {
    BandAxis bands = new ImageToCube(image, AxisChoice.open(task)).bandAxis();
    if (!bands.guessed() || IJ.isMacro()) {
      return "";
    }
    GenericDialog dialog = new GenericDialog(WorkbenchWindow.TITLE);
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

  /** Asks which array is meant, or in which order its axes are, if the file does not tell. */
  public static ImageSource of(ImageFile file, Task task) {
    try {
      return ImageSource.open(file, task);
    } catch (BadInputException e) {
      BadInputException.Choice choice = e.choice().orElseThrow(() -> e);
      if (file.choices().containsKey(choice.key())) {
        throw e;
      }
      String answer = FileQuestions.choose(WorkbenchWindow.TITLE, choice);
      return of(
          choice.key().equals("axes")
              ? new ImageFile(file.path(), file.variable(), answer)
              : new ImageFile(file.path(), answer, file.axes()),
          task);
    }
  }

  /** Where a file of a project is now. Empty to go on without it. */
  public static Optional<Path> whereIs(String name, String problem) {
    return SwingParts.await(
        () -> {
          String question = problem + " Its labels are kept, also if you skip it.";
          return Widgets.ask(IJ.getInstance(), question, "Find it...", "Skip") == 0
              ? new FileQuestions(IJ.getInstance(), "Where is " + name + "?")
                  .cubes(false).stream().findFirst()
              : Optional.empty();
        });
  }
}
