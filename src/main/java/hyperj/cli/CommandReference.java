package hyperj.cli;

import hyperj.command.TrainCommand;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Input;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The page {@code docs/commands.md}, from the declarations of the commands and the methods. */
final class CommandReference {
  private static final String INTRODUCTION =
      """
      <!-- Generated from the commands and methods by: hyperj help --markdown > docs/commands.md -->
      # Command reference

      Each command has the same options on the command line, in its dialog under Plugins > HyperJ, and in a
      [macro](macros.md), where `--batch-size 50` is `batch_size=50`. A switch stands alone (`--reject`); `--no-` before
      its name turns it off. An option shown with `FILE...` takes several files. In ImageJ the cube and the labels default
      to the current image and its ROIs, and a result that is shown need not be saved.

      Results go to standard output; progress and warnings go to standard error. Files get their names only when they are
      whole, and never replace an input. `JAVA_OPTS` is passed to Java, as in `JAVA_OPTS=-Xmx8g`.

      | exit code | meaning |
      |---|---|
      | 0 | Success. |
      | 2 | A mistake in the command, or a bad file. One message gives the file, the cause and the way out. |
      | 1 | Anything else, such as too little memory. |
      | 130 | Stopped with Ctrl-C. |
      """;

  private CommandReference() {}

  static String markdown() {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    for (Declaration command : Declaration.all()) {
      page.append("\n## ").append(command.name()).append("\n\n").append(command.description());
      page.append(" In ImageJ: **").append(command.label()).append("**\n");
      page.append(table(command.inputs()));
      for (Input input : command.inputs()) {
        if (input.namesMethods()) {
          page.append(optionsOfChoices(command, input));
        }
      }
    }
    return page.append(methods()).toString();
  }

  private static String optionsOfChoices(Declaration command, Input method) {
    if (method.choices().isEmpty()) {
      return "\nThe options of the chosen [methods](#methods) may be given too.\n";
    }
    return method.choices().stream()
        .filter(choice -> !command.optionsOf(choice).isEmpty())
        .map(choice -> "\nWith `--method " + choice + "`:\n" + table(command.optionsOf(choice)))
        .collect(Collectors.joining());
  }

  private static String methods() {
    Declaration train = Declaration.of(TrainCommand.class);
    Map<Recipe, List<String>> rowsByMethod = new LinkedHashMap<>();
    Methods.all().forEach(method -> rowsByMethod.put(method, rows(train.optionsOf(method.name()))));
    List<String> shared = new ArrayList<>(rowsByMethod.values().iterator().next());
    rowsByMethod.values().forEach(shared::retainAll);
    StringBuilder text = new StringBuilder("\n## Methods\n\nEvery method takes these options.\n");
    text.append(tableOf(shared));
    rowsByMethod.forEach(
        (method, rows) -> {
          text.append("\n### ").append(method.name()).append("\n\n");
          text.append(method.description()).append('\n');
          text.append(tableOf(rows.stream().filter(row -> !shared.contains(row)).toList()));
        });
    return text.toString();
  }

  private static String table(List<Input> inputs) {
    return tableOf(rows(inputs));
  }

  private static String tableOf(List<String> rows) {
    return rows.isEmpty()
        ? ""
        : "\n| option | default | meaning |\n|---|---|---|\n" + String.join("", rows);
  }

  private static List<String> rows(List<Input> inputs) {
    return inputs.stream().map(CommandReference::row).toList();
  }

  private static String row(Input input) {
    String initial = input.required() ? "required" : input.initial();
    return Stream.of("`" + Help.flag(input) + "`", initial, input.help())
        .map(cell -> cell.replace("|", "\\|"))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
