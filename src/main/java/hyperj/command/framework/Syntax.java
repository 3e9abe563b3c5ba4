package hyperj.command.framework;

import hyperj.task.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The two ways to write a command's arguments. What one writes, it reads back the same. */
public enum Syntax {
  /** {@code --cube 'my leaf.hdr' --batch-size 50 --reject} */
  COMMAND_LINE,
  /** {@code cube=[my leaf.hdr] batch_size=50 reject} */
  MACRO;

  private static final Pattern SAFE_IN_SHELL = Pattern.compile("[\\w@%+=:,./-]+");

  /** A key as the user types it. */
  public String spell(String key) {
    return this == MACRO ? key.replace('-', '_') : "--" + key;
  }

  /** From the words that a shell made of a command line. A flag's values are the words after it. */
  public static Arguments parseWords(List<String> words) {
    Arguments arguments = Arguments.none();
    String key = null;
    for (String word : words) {
      if (word.startsWith("--")) {
        String[] parts = word.substring(2).split("=", 2);
        key = parts[0].replace('_', '-');
        arguments = arguments.and(key, List.of(parts).subList(1, parts.length));
      } else if (key == null) {
        throw BadInputException.of(
            "'%s' needs an option before it, such as --cube. Add --help to see them all.", word);
      } else {
        arguments = arguments.and(key, word);
      }
    }
    return arguments;
  }

  /** One line of the arguments, without the command's name. */
  public String format(Arguments arguments) {
    List<String> words = new ArrayList<>();
    for (Map.Entry<String, List<String>> given : arguments.values().entrySet()) {
      String key = spell(given.getKey());
      if (given.getValue().isEmpty()) {
        words.add(key);
      }
      given.getValue().forEach(value -> words.add(key + attach(value)));
    }
    return String.join(" ", words);
  }

  private String attach(String value) {
    if (this == MACRO) {
      return "=" + MacroOptions.quote(value);
    }
    return (value.startsWith("--") ? "=" : " ")
        + (SAFE_IN_SHELL.matcher(value).matches()
            ? value
            : "'" + value.replace("'", "'\\''") + "'");
  }
}
