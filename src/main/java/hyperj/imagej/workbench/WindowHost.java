package hyperj.imagej.workbench;

import hyperj.method.Recipe;
import hyperj.workbench.files.StepRecorder;
import java.nio.file.Path;
import java.util.Optional;

/** What the window shares with the other commands in ImageJ: dialogs, results, the recorder. */
public interface WindowHost extends StepRecorder {
  /** What can be had in ImageJ with one click. */
  enum Output {
    MAP("Map", "Shows the class of each pixel as an image."),
    PROBABILITIES("Probabilities", "Shows the probability of each class as a stack."),
    LABELS("Labels", "Shows the painted labels as an image."),
    ROIS("ROIs", "Puts each class of the map into the ROI Manager."),
    AREAS("Areas", "Puts the area of each class in each image into the Results table.");

    final String label;
    final String help;

    Output(String label, String help) {
      this.label = label;
      this.help = help;
    }
  }

  void showHelp();

  /** Called before ImageJ makes the window the current one, and when it shows another image. */
  void comesForward();

  /** Lets the user change a method's options. Empty if that was cancelled. */
  Optional<Recipe> askOptions(Recipe recipe);

  /** Lets the user change the references, the mask and the preprocessing. */
  void askPreprocessing();

  /** Opens it in a window of its own. */
  void openProject(Path file);

  void show(Output output);

  /** Asks for the command's options, and runs it in the background. */
  void run(CommandButton button);

  /** Puts the spectra of the classes into ImageJ's Results. */
  void showSpectra();

  void exportSpectra(Path csv);

  void report(Throwable failure);
}
