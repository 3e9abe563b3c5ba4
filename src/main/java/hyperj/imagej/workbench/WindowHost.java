package hyperj.imagej.workbench;

import hyperj.method.Recipe;
import hyperj.workbench.files.StepRecorder;
import java.awt.Window;
import java.util.Optional;

/** What the window shares with the other commands in ImageJ: dialogs, the manual, the recorder. */
public interface WindowHost extends StepRecorder {
  void showHelp(Window owner);

  /** Called before ImageJ makes the window the current one. */
  void comesForward();

  /** Lets the user change a method's options. Empty if that was cancelled. */
  Optional<Recipe> askOptions(Window owner, Recipe recipe);

  void report(Throwable failure);
}
