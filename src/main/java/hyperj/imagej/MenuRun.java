package hyperj.imagej;

import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Input;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.Style;
import hyperj.command.framework.Syntax;
import hyperj.imagej.convert.CurrentImage;
import hyperj.imagej.dialog.CommandDialog;
import hyperj.imagej.dialog.FileQuestions;
import hyperj.imagej.dialog.LastArguments;
import hyperj.imagej.workbench.WorkbenchWindow;
import hyperj.options.ValueType;
import hyperj.task.BadInputException;
import ij.ImagePlus;
import ij.WindowManager;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A command that the user has started by hand: it asks what it must, runs, and is recorded. */
final class MenuRun {
  private static final String LABELS = "labels";

  private final Declaration command;
  private final LastArguments last;
  private final @Nullable ImagePlus front = WindowManager.getCurrentImage();
  private final @Nullable ImagePlus image = CurrentImage.behind(front);

  MenuRun(Declaration command) {
    this.command = command;
    last = new LastArguments(command);
  }

  void ask() {
    try (MacroRecording recording = new MacroRecording(command)) {
      run(command.hasDialog() ? arguments() : Arguments.none(), recording);
    }
  }

  /** With what the user has given in another way, such as by dropping a file. */
  void run(Arguments arguments) {
    try (MacroRecording recording = new MacroRecording(command)) {
      run(arguments, recording);
    }
  }

  private Arguments arguments() {
    List<Input> main = command.inputs().stream().filter(input -> input.group().isEmpty()).toList();
    Arguments offered = last.offered();
    if (main.size() == 1 && main.get(0).isFile()) {
      FileQuestions.Chosen chosen = FileQuestions.first(command.title());
      offered = Arguments.none().and(main.get(0).key(), chosen.file().getPath());
      if (!chosen.moreOptions()) {
        return offered;
      }
    }
    return CommandDialog.ask(command, offered).orElseThrow(CancellationException::new);
  }

  private void run(Arguments arguments, MacroRecording recording) {
    last.attempted(arguments);
    Arguments all =
        WorkbenchWindow.of(image).map(open -> asIn(open, arguments, recording)).orElse(arguments);
    while (true) {
      Invocation invocation = new Invocation(command, all, Syntax.MACRO);
      try {
        invocation.run(new ImageJFrontEnd(front, true, recording::resultsFollow));
        last.succeeded(arguments);
        recording.record(invocation);
        return;
      } catch (BadInputException e) {
        BadInputException.Choice choice = e.choice().orElseThrow(() -> e);
        if (all.has(choice.key())) {
          throw e;
        }
        all = all.and(choice.key(), FileQuestions.choose(command.title(), choice));
      }
    }
  }

  /**
   * The Workbench's cube has the bands that the user chose for it. A macro has no Workbench, so for
   * a recording those labels need a file.
   */
  private Arguments asIn(WorkbenchWindow workbench, Arguments given, MacroRecording recording) {
    if (!command.takes(Style.CUBE) && !command.takes(Style.CUBE_OF_MAP)) {
      return given;
    }
    boolean painted =
        command.takes(Style.LABELS)
            && command
                .given(given, in -> in.is(Style.LABELS) || in.is(Style.NO_DRAWN_LABELS))
                .isEmpty()
            && given.get("cube").size() < 2;
    Arguments all =
        given.has("axes") || given.has("cube") ? given : given.and(workbench.choiceOf(image));
    return painted && recording.isOn()
        ? all.and(LABELS, workbench.labelsFile(image, firstOutput(given)).toString())
        : all;
  }

  private Path firstOutput(Arguments arguments) {
    return command.given(arguments, input -> input.is(Style.SAVE)).stream()
        .map(name -> ValueType.file(name).toPath())
        .findFirst()
        .orElseGet(() -> LastArguments.beside(Objects.requireNonNull(image), ".tif").toPath());
  }
}
