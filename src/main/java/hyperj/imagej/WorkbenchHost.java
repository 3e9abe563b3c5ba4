package hyperj.imagej;

import hyperj.command.ClassifyCommand;
import hyperj.command.TrainCommand;
import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.MacroOptions;
import hyperj.command.framework.Operation;
import hyperj.command.framework.Syntax;
import hyperj.imagej.dialog.InputForm;
import hyperj.imagej.dialog.LastArguments;
import hyperj.imagej.dialog.ManualWindow;
import hyperj.imagej.dialog.SwingParts;
import hyperj.imagej.status.FailureReport;
import hyperj.imagej.workbench.WindowHost;
import hyperj.imagej.workbench.WindowStart;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.method.Setting;
import hyperj.task.BadInputException;
import hyperj.workbench.files.RecordedStep;
import ij.IJ;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.awt.Window;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** Gives the workbench the dialogs and the recorder of the other commands. */
final class WorkbenchHost implements WindowHost {
  private final WindowStart start;
  private @Nullable Recorder knowsTheView;

  WorkbenchHost(WindowStart start) {
    this.start = start;
  }

  /**
   * ImageJ records when this window is selected, zoomed or closed, so a replay needs an image of
   * its name. A recorder may have been opened after the window.
   */
  @Override
  public void comesForward() {
    if (isRecording() && !Objects.equals(knowsTheView, Recorder.getInstance())) {
      knowsTheView = Recorder.getInstance();
      MacroRecording.open(
          MacroOptions.run(
              WorkbenchPlugin.LABEL,
              Arguments.none().and(WorkbenchPlugin.VIEW_ONLY, List.of()).and(start.choice())),
          start.source());
    }
  }

  @Override
  public void showHelp(Window owner) {
    ManualWindow.show(owner, "workbench.md");
  }

  @Override
  public Optional<Recipe> askOptions(Window owner, Recipe recipe) {
    JTextArea hint = SwingParts.hint(recipe.description(), 32);
    InputForm form =
        new InputForm(
            Declaration.of(TrainCommand.class).optionsOf(recipe.name()),
            changedOptions(recipe),
            hint::setText);
    Object[] parts = {form.component(), hint};
    while (JOptionPane.showConfirmDialog(
            owner,
            parts,
            "Options of " + recipe.name(),
            JOptionPane.OK_CANCEL_OPTION,
            JOptionPane.PLAIN_MESSAGE)
        == JOptionPane.OK_OPTION) {
      Map<String, String> typed = new HashMap<>();
      form.arguments().values().forEach((key, values) -> typed.put(key, values.get(0)));
      try {
        return Optional.of(Methods.named(recipe.name()).with(typed));
      } catch (BadInputException e) {
        report(e);
      }
    }
    return Optional.empty();
  }

  private static Arguments changedOptions(Recipe recipe) {
    List<Setting> defaults = Methods.named(recipe.name()).settings();
    return recipe.settings().stream()
        .filter(setting -> !defaults.contains(setting))
        .map(setting -> Arguments.none().and(setting.key(), setting.value()))
        .reduce(Arguments.none(), Arguments::and);
  }

  @Override
  public void report(Throwable failure) {
    FailureReport.tell(failure, true);
  }

  @Override
  public boolean isRecording() {
    return IJ.recording() && !IJ.isMacro();
  }

  @Override
  public void record(RecordedStep step) {
    if (step instanceof RecordedStep.Trained trained) {
      LastArguments.offerModel(trained.model());
    } else if (step instanceof RecordedStep.Loaded loaded) {
      LastArguments.offerModel(loaded.model());
    }
    if (!isRecording()) {
      return;
    }
    if (step instanceof RecordedStep.Trained trained) {
      run(
          TrainCommand.class,
          file("labels", trained.labels())
              .and("method", trained.recipe().name())
              .and(changedOptions(trained.recipe()))
              .and(file("model", trained.model())));
    } else if (step instanceof RecordedStep.Classified classified) {
      run(
          ClassifyCommand.class,
          file("model", classified.model())
              .and(file("map", classified.map()))
              .and(file("overlay", classified.overlay()))
              .and("show-map", "false")
              .and("show-areas", "false"));
    } else if (step instanceof RecordedStep.Labelled labelled) {
      comment("labels", labelled.labels());
    } else if (step instanceof RecordedStep.Loaded loaded) {
      comment("model", loaded.model());
    }
  }

  private static Arguments file(String key, @Nullable Path path) {
    return path == null ? Arguments.none() : Arguments.none().and(key, path.toString());
  }

  private static void comment(String what, Path file) {
    Recorder.recordString(
        "// The workbench's " + what + ": " + MacroOptions.literal(file.toString()) + "\n");
  }

  private void run(Class<? extends Operation> command, Arguments arguments) {
    comesForward();
    MacroRecording.write(
        new Invocation(Declaration.of(command), arguments.and(start.choice()), Syntax.MACRO)
            .macroLine(),
        start.view(),
        WindowManager.getCurrentImage());
  }
}
