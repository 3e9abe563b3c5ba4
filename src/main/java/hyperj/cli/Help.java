package hyperj.cli;

import hyperj.cli.install.Deployment;
import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Input;
import hyperj.command.framework.Style;
import hyperj.method.Methods;
import hyperj.options.ValueType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The text of {@code --help}, from the commands' declarations. */
final class Help {
  private static final int WIDTH = 100;
  private static final int INDENT = 30;

  private Help() {}

  /** What each word after {@code hyperj} does. */
  static Map<String, String> commands() {
    Map<String, String> commands = new LinkedHashMap<>();
    Declaration.all().forEach(command -> commands.put(command.name(), command.description()));
    commands.put("macro", "Runs an ImageJ macro without a screen: hyperj macro FILE [ARGUMENT]");
    commands.put("imagej", "Opens ImageJ with the plugin: hyperj imagej [FILE...]");
    for (Deployment command : Deployment.values()) {
      commands.put(command.word(), command.description());
    }
    return commands;
  }

  static String overview() {
    StringBuilder text = new StringBuilder("HyperJ classifies hyperspectral cubes.\n\n");
    text.append("Usage: hyperj COMMAND [OPTIONS]\n\n");
    commands().forEach((name, description) -> text.append(row(name, description, 15)));
    return text.append("\n'hyperj COMMAND --help' lists a command's options.\n").toString();
  }

  /** With the options of the methods that the arguments choose. */
  static String of(Declaration command, Arguments arguments) {
    StringBuilder text = new StringBuilder(command.description());
    text.append("\n\nUsage: hyperj ").append(command.name());
    command.inputs().stream()
        .filter(input -> input.required() || input.is(Style.CUBE) || input.is(Style.LABELS))
        .filter(input -> input.group().isEmpty())
        .forEach(input -> text.append(' ').append(flag(input)));
    text.append(" [OPTIONS]\n");
    command.inputs().stream()
        .collect(Collectors.groupingBy(Input::group, LinkedHashMap::new, Collectors.toList()))
        .forEach((group, inputs) -> text.append(section(group, inputs)));
    for (String method : command.methods(arguments)) {
      text.append(section("Options of " + method, command.optionsOf(method)));
    }
    if (command.inputs().stream().anyMatch(i -> i.namesMethods() && i.choices().isEmpty())) {
      text.append("\nMethods (add --method NAME to --help for the options of one):\n");
      Methods.all().forEach(method -> text.append(row(method.name(), method.description(), 18)));
      Methods.problems().forEach(problem -> text.append(row("", problem, 2)));
    }
    return text.toString();
  }

  private static String section(String title, List<Input> inputs) {
    return inputs.isEmpty()
        ? ""
        : inputs.stream()
            .map(input -> row(flag(input), explanation(input), INDENT))
            .collect(Collectors.joining("", title.isEmpty() ? "\n" : "\n" + title + ":\n", ""));
  }

  static String flag(Input input) {
    String value =
        switch (input.kind()) {
          case FILE -> input.is(Style.FOLDER) ? " FOLDER" : " FILE";
          case FILES -> " FILE...";
          case TEXT ->
              input.is(Style.METHODS) ? " NAME,..." : input.is(Style.METHOD) ? " NAME" : " TEXT";
          case INTEGER -> " N";
          case NUMBER -> " X";
          case SWITCH -> "";
          case CHOICE -> " " + String.join("|", input.choices());
        };
    boolean on = input.kind() == ValueType.Kind.SWITCH && input.initial().equals("true");
    return (on ? "--[no-]" : "--") + input.key() + value;
  }

  private static String explanation(Input input) {
    return input.initial().isEmpty() || input.initial().equals("false")
        ? input.help()
        : input.help() + " Default: " + input.initial() + ".";
  }

  private static String row(String term, String explanation, int indent) {
    StringBuilder text = new StringBuilder("  ").append(term);
    int column = text.length() < indent ? text.length() : WIDTH;
    for (String word : explanation.split(" ", -1)) {
      if (column + 1 + word.length() > WIDTH) {
        text.append('\n');
        column = 0;
      }
      int gap = Math.max(1, indent - column);
      text.append(" ".repeat(gap)).append(word);
      column += gap + word.length();
    }
    return text.append('\n').toString();
  }
}
