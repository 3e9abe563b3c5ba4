package hyperj.imagej;

import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.MacroOptions;
import hyperj.command.framework.Syntax;
import hyperj.imagej.dialog.CommandDialog;
import hyperj.imagej.dialog.LastArguments;
import hyperj.imagej.status.FailureReport;
import hyperj.task.BadInputException;
import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Runs any command from ImageJ's menu or from a macro. {@code plugins.config} gives the command's
 * name as the argument.
 */
public final class Bridge implements PlugIn {
  @Override
  public void run(String name) {
    String options = Macro.getOptions();
    // Or else ImageJ's own commands, called on the way, would read these options as theirs.
    Macro.setOptions(null);
    boolean interactive = options == null && !GraphicsEnvironment.isHeadless();
    FailureReport.reported(interactive, () -> run(name, options, interactive));
  }

  private static void run(String name, @Nullable String options, boolean interactive) {
    Declaration command = Declaration.find(name).orElseThrow();
    ImageJFrontEnd frontEnd = new ImageJFrontEnd(interactive);
    if (interactive && command.hasDialog()) {
      ask(command, frontEnd);
    } else {
      Arguments arguments =
          MacroOptions.parse(Objects.requireNonNullElse(options, ""), Bridge::variable);
      new Invocation(command, arguments, Syntax.MACRO).run(frontEnd);
    }
  }

  private static void ask(Declaration command, ImageJFrontEnd frontEnd) {
    boolean recording = Recorder.record && Recorder.getCommand() != null;
    Recorder.disableCommandRecording();
    LastArguments last = new LastArguments(command);
    Arguments arguments =
        CommandDialog.ask(command, last.offered()).orElseThrow(CancellationException::new);
    Invocation invocation = new Invocation(command, arguments, Syntax.MACRO);
    last.attempted(arguments);
    invocation.run(frontEnd);
    last.succeeded(arguments);
    if (recording) {
      record(invocation);
    }
  }

  /** Writes the line that repeats a command into ImageJ's recorder, if that is open. */
  static void record(Invocation invocation) {
    if (Recorder.scriptMode()) {
      Recorder.recordCall("IJ." + invocation.macroLine(), true);
    } else {
      Recorder.recordString(invocation.macroLine() + "\n");
    }
  }

  private static String variable(String name) {
    Interpreter macro = Interpreter.getInstance();
    String value = macro == null ? null : macro.getVariableAsString(name);
    if (value == null) {
      throw BadInputException.of("The options use &%s, but the macro has no such variable.", name);
    }
    return value;
  }
}
