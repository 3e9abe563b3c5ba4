package hyperj.imagej;

import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.MacroOptions;
import hyperj.command.framework.Syntax;
import hyperj.imagej.dialog.LastArguments;
import hyperj.imagej.status.FailureReport;
import hyperj.task.BadInputException;
import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import java.awt.GraphicsEnvironment;
import java.util.Optional;

/**
 * Runs any command from ImageJ's menu or from a macro. {@code plugins.config} gives the command's
 * name as the argument.
 */
public final class Bridge implements PlugIn {
  @Override
  public void run(String name) {
    Optional<String> options = takeOptions();
    boolean interactive = options.isEmpty() && !GraphicsEnvironment.isHeadless();
    FailureReport.reported(
        interactive,
        () -> {
          Declaration command = Declaration.find(name).orElseThrow();
          if (interactive) {
            new MenuRun(command).ask();
          } else {
            Arguments arguments = MacroOptions.parse(options.orElse(""), Bridge::variable);
            new Invocation(command, arguments, Syntax.MACRO).run(new ImageJFrontEnd());
            new LastArguments(command).rememberModel(arguments);
          }
        });
  }

  /** Or else ImageJ's own commands, called on the way, would read these options as theirs. */
  static Optional<String> takeOptions() {
    Optional<String> options = Optional.ofNullable(Macro.getOptions());
    Macro.setOptions(null);
    return options;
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
