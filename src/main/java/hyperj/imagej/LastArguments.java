package hyperj.imagej;

import hyperj.command.Arguments;
import hyperj.command.Declaration;
import hyperj.command.Input;
import hyperj.command.MacroOptions;
import hyperj.command.Syntax;
import ij.Prefs;

/**
 * What a dialog opens with. After a failure that is all that was typed, so that it can be mended.
 * After a success it is only what the first tab shows, so that no setting lingers unseen.
 */
final class LastArguments {
  /** Shared by all commands, so that the model just trained is the one offered for applying. */
  private static final String MODEL = "model";

  private final Declaration command;

  LastArguments(Declaration command) {
    this.command = command;
  }

  Arguments offered() {
    Arguments own = MacroOptions.parse(Prefs.get(preference(command.name()), ""));
    return own.has(MODEL) ? own : own.and(MODEL, Prefs.get(preference(MODEL), ""));
  }

  void attempted(Arguments arguments) {
    Prefs.set(preference(command.name()), Syntax.MACRO.format(arguments));
  }

  void succeeded(Arguments arguments) {
    Arguments kept = Arguments.none();
    for (Input input : command.inputs()) {
      String key = input.key();
      if (key.equals(MODEL)) {
        arguments.get(key).forEach(file -> Prefs.set(preference(MODEL), file));
      } else if (arguments.has(key) && input.group().isEmpty() && !input.isFile()) {
        kept = kept.and(key, arguments.get(key));
      }
    }
    attempted(kept);
  }

  private static String preference(String name) {
    return "hyperj.last." + name;
  }
}
