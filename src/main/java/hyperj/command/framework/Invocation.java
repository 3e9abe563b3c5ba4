package hyperj.command.framework;

import hyperj.options.ValueType;
import hyperj.task.BadInputException;
import hyperj.task.LibraryUse;
import hyperj.task.Spelling;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A command with arguments that it accepts, ready to run or to be written down. */
public final class Invocation {
  private final Declaration declaration;
  private final Syntax syntax;
  private final Map<String, Input> inputs = new LinkedHashMap<>();
  private final Arguments arguments;
  private final Operation operation;

  /**
   * Refuses unknown keys and values of the wrong kind.
   *
   * @param syntax how messages spell the keys
   */
  public Invocation(Declaration declaration, Arguments typed, Syntax syntax) {
    this.declaration = declaration;
    this.syntax = syntax;
    declaration.inputs().forEach(input -> inputs.put(input.key(), input));
    for (String method : declaration.methods(typed)) {
      declaration.optionsOf(method).forEach(input -> inputs.putIfAbsent(input.key(), input));
    }
    Arguments checked = Arguments.none();
    for (String key : typed.values().keySet()) {
      checked = checked.and(check(key, typed));
    }
    arguments = checked;
    operation = declaration.bind(arguments, syntax);
    for (String method : methods()) {
      for (Input option : declaration.optionsOf(method)) {
        if (arguments.has(option.key())) {
          option.type().parse(arguments.get(option.key()), syntax.spell(option.key()));
        }
      }
    }
  }

  private Arguments check(String key, Arguments typed) {
    List<String> values = typed.get(key);
    Input input = inputs.get(key);
    if (input == null) {
      Input negated = key.startsWith("no-") ? inputs.get(key.substring("no-".length())) : null;
      if (negated != null && negated.kind() == ValueType.Kind.SWITCH && values.isEmpty()) {
        return Arguments.none().and(negated.key(), "false");
      }
      throw unknown(key, typed);
    }
    if (values.isEmpty()) {
      if (input.kind() == ValueType.Kind.SWITCH) {
        return Arguments.none().and(key, "true");
      }
      throw BadInputException.of("%s needs a value. %s", syntax.spell(key), input.help());
    }
    if (input.is(Style.METHODS)) {
      // A shell splits "--method auto, svm" in two, and the flag may be repeated.
      values = List.of(String.join(",", declaration.methods(typed)));
    }
    if (values.size() > 1 && input.kind() != ValueType.Kind.FILES) {
      throw BadInputException.of(
          "%s takes one value, but has %d: '%s'. Put a value with spaces in %s.",
          syntax.spell(key),
          values.size(),
          String.join("', '", values),
          syntax == Syntax.MACRO ? "[brackets]" : "quotes");
    }
    // An empty value, as in a macro's overlay=[], leaves the input out.
    List<String> given = values.stream().filter(value -> !value.isEmpty()).toList();
    if (input.kind() == ValueType.Kind.SWITCH && !given.isEmpty()) {
      given = ValueType.format(input.type().parse(given, syntax.spell(key)));
    }
    return given.isEmpty() ? Arguments.none() : Arguments.none().and(key, given);
  }

  private BadInputException unknown(String key, Arguments typed) {
    List<String> methods = declaration.methods(typed);
    return Spelling.unknown(
        methods.isEmpty() ? "option" : "option (with method " + String.join(",", methods) + ")",
        syntax.spell(key),
        inputs.keySet().stream().map(syntax::spell).toList());
  }

  /** Refuses to go on without an input that is required, and for which no image stands in. */
  public void requireInputs(Predicate<Input> hasImage) {
    for (Input input : inputs.values()) {
      if (input.required() && !arguments.has(input.key()) && !hasImage.test(input)) {
        throw BadInputException.of("%s is missing. %s", syntax.spell(input.key()), input.help());
      }
    }
  }

  /** Runs the command, names its files and hands its results to the front end. */
  public void run(FrontEnd frontEnd) {
    requireInputs(frontEnd::standsInFor);
    Task task = operation.configure(Task.reportingTo(frontEnd.listener()));
    LibraryUse.run(
        () -> {
          try (Session session = new Session(this, frontEnd, task)) {
            operation.run(session);
            session.finish();
          }
        });
  }

  /** The line that repeats this in a shell. */
  public String commandLine() {
    return ("./hyperj " + declaration.name() + " " + Syntax.COMMAND_LINE.format(written())).strip();
  }

  /** The statement that repeats this in a macro. */
  public String macroLine() {
    return MacroOptions.run(declaration.label(), written());
  }

  /** In the order of declaration, with a switch that is on as its bare key. */
  private Arguments written() {
    Arguments written = Arguments.none();
    for (Input input : inputs.values()) {
      if (arguments.has(input.key())) {
        List<String> values = arguments.get(input.key());
        boolean on = input.kind() == ValueType.Kind.SWITCH && values.equals(List.of("true"));
        written = written.and(input.key(), on ? List.of() : values);
      }
    }
    return written;
  }

  Arguments arguments() {
    return arguments;
  }

  Syntax syntax() {
    return syntax;
  }

  public List<String> methods() {
    return declaration.methods(arguments);
  }

  /** What was typed for the options of one of the {@link #methods}, by their keys. */
  public Map<String, String> optionsOf(String method) {
    Map<String, String> typed = new LinkedHashMap<>();
    for (Input option : declaration.optionsOf(method)) {
      arguments.get(option.key()).forEach(value -> typed.put(option.key(), value));
    }
    return typed;
  }

  List<Path> filesToRead() {
    return inputs.values().stream()
        .filter(input -> input.isFile() && !input.is(Style.SAVE))
        .flatMap(input -> arguments.get(input.key()).stream())
        .map(name -> ValueType.file(name).toPath())
        .toList();
  }

  Declaration declaration() {
    return declaration;
  }
}
