package hyperj.imagej;

import hyperj.command.TrainCommand;
import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Input;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.Syntax;
import hyperj.imagej.dialog.InputForm;
import hyperj.imagej.dialog.LastArguments;
import hyperj.imagej.dialog.ManualWindow;
import hyperj.imagej.dialog.SwingParts;
import hyperj.imagej.status.FailureReport;
import hyperj.imagej.workbench.CommandButton;
import hyperj.imagej.workbench.WindowHost;
import hyperj.imagej.workbench.WorkbenchWindow;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.options.ValueType;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.BadInputException;
import hyperj.workbench.files.RecordedStep;
import hyperj.workbench.images.ImageList;
import hyperj.workbench.images.ImageSource;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import org.jspecify.annotations.Nullable;

/** Gives the workbench the dialogs, the windows for results and the recorder of other commands. */
final class WorkbenchHost implements WindowHost {
  private static final Declaration TRAIN = Declaration.of(TrainCommand.class);

  private final WorkbenchWindow window;
  private final WorkbenchRecording recording;

  /** What was typed for each button the last time. */
  private final Map<CommandButton, Map<String, String>> options = new HashMap<>();

  WorkbenchHost(WorkbenchWindow window) {
    this.window = window;
    recording = new WorkbenchRecording(window);
  }

  @Override
  public void comesForward() {
    recording.openView();
  }

  @Override
  public void showHelp() {
    ManualWindow.show(window, "workbench.md");
  }

  @Override
  public Optional<Recipe> askOptions(Recipe recipe) {
    return ask(
        "Options of " + recipe.name(),
        recipe.description(),
        TRAIN.optionsOf(recipe.name()),
        recipe.changedOptions(),
        null,
        typed -> Methods.named(recipe.name()).with(typed));
  }

  @Override
  public void askPreprocessing() {
    ImageList images = window.bench().images();
    Map<String, String> present = new HashMap<>(images.set().preprocessing().describe());
    images.current().source().correctionFiles().forEach((key, at) -> present.put(key, "" + at));
    JCheckBox forAll =
        SwingParts.inPlainFont(new JCheckBox("Give all images these references and this mask"));
    forAll.setVisible(images.all().size() > 1);
    ask(
            "Preprocessing",
            "References and the mask belong to the image that is shown. The rest holds for all images.",
            TRAIN.inputs().stream()
                .filter(
                    in ->
                        ImageSource.CORRECTION_KEYS.contains(in.key())
                            || in.group().equals("Preprocessing"))
                .toList(),
            present,
            forAll,
            typed -> {
              Preprocessing.of(typed);
              return typed;
            })
        .ifPresent(
            typed -> {
              Function<String, @Nullable Path> files =
                  key -> typed.containsKey(key) ? ValueType.file(typed.get(key)).toPath() : null;
              window
                  .bench()
                  .changes()
                  .preprocess(
                      typed,
                      forAll.isSelected() ? images.all() : List.of(images.current()),
                      ImageSource.corrections(files));
            });
  }

  /** Asks again until {@code reader} takes what was typed. Empty if that was cancelled. */
  private <T> Optional<T> ask(
      String title,
      String help,
      List<Input> inputs,
      Map<String, String> present,
      @Nullable JComponent more,
      Function<Map<String, String>, T> reader) {
    JTextArea hint = SwingParts.hint(help, 46);
    InputForm form = new InputForm(inputs, Arguments.of(present), hint::setText);
    Object[] parts = {form.component(), more, hint};
    while (JOptionPane.showConfirmDialog(
            window, parts, title, JOptionPane.OK_CANCEL_OPTION, JOptionPane.PLAIN_MESSAGE)
        == JOptionPane.OK_OPTION) {
      try {
        Map<String, String> typed = new HashMap<>();
        form.arguments().values().forEach((key, values) -> typed.put(key, only(key, values)));
        return Optional.of(reader.apply(typed));
      } catch (BadInputException e) {
        report(e);
      }
    }
    return Optional.empty();
  }

  private static String only(String key, List<String> values) {
    if (values.size() > 1) {
      throw BadInputException.of(
          "%s names %d files. Give one here, and show each other image to give it its own.",
          key, values.size());
    }
    return values.get(0);
  }

  @Override
  public void openProject(Path file) {
    Thread opening =
        new Thread(
            () -> {
              try {
                WorkbenchPlugin.show(
                    WorkbenchStarts.ofProject(file, true, ImageJFrontEnd.statusTask()));
                EventQueue.invokeLater(window::closeIfSaved);
              } catch (RuntimeException | OutOfMemoryError e) {
                report(e);
              }
            },
            "HyperJ project");
    opening.start();
  }

  @Override
  public void show(Output output) {
    new WorkbenchResults(window, recording).show(output);
  }

  @Override
  public void run(CommandButton button) {
    Declaration command = button.command();
    ask(
            command.title(),
            button.help(),
            command.inputs().stream().filter(in -> button.options().contains(in.key())).toList(),
            options.getOrDefault(button, Map.of()),
            null,
            typed -> {
              new Invocation(command, Arguments.of(typed), Syntax.MACRO);
              return typed;
            })
        .ifPresent(
            typed -> {
              options.put(button, typed);
              new WorkbenchResults(window, recording).run(button, Arguments.of(typed));
            });
  }

  @Override
  public void showSpectra() {
    new WorkbenchResults(window, recording).showSpectra();
  }

  @Override
  public void exportSpectra(Path csv) {
    new WorkbenchResults(window, recording).exportSpectra(csv);
  }

  @Override
  public void report(Throwable failure) {
    FailureReport.tell(failure, true);
  }

  @Override
  public boolean isRecording() {
    return MacroRecording.isWanted();
  }

  @Override
  public void record(RecordedStep step) {
    if (step instanceof RecordedStep.Trained trained) {
      LastArguments.offerModel(trained.model());
    } else if (step instanceof RecordedStep.Classified classified) {
      LastArguments.offerModel(classified.model());
    }
    if (isRecording()) {
      recording.record(step);
    }
  }
}
