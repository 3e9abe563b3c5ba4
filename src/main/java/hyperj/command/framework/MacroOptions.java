package hyperj.command.framework;

import hyperj.task.BadInputException;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The second argument of a macro's {@code run}. ImageJ's own reader finds {@code epochs=} inside
 * {@code pretrain_epochs=} and ignores what it does not know, so this one is strict. A value with
 * spaces is in brackets, which may nest; any other is in single quotes, with its own doubled.
 */
public final class MacroOptions {
  private final String text;
  private int at;

  private MacroOptions(String text) {
    this.text = text;
  }

  public static Arguments parse(String text) {
    return parse(text, name -> "&" + name);
  }

  /** As {@link #parse(String)}, where a value {@code &name} is that of the macro's variable. */
  public static Arguments parse(String text, UnaryOperator<String> variables) {
    MacroOptions options = new MacroOptions(text);
    Arguments arguments = Arguments.none();
    while (options.skipSpaces()) {
      String key = options.until("=").replace('_', '-');
      arguments =
          arguments.and(key, options.take('=') ? List.of(options.value(variables)) : List.of());
    }
    return arguments;
  }

  static String quote(String value) {
    if (value.matches("[^\\s\\[\\]'&]+") && value.chars().noneMatch(Character::isWhitespace)) {
      return value;
    }
    String bracketed = "[" + value + "]";
    return closingBracket(bracketed, 0) == value.length() + 1
        ? bracketed
        : "'" + value.replace("'", "''") + "'";
  }

  /** The statement that runs a command of the menu. */
  public static String run(String label, Arguments arguments) {
    return "run(" + literal(label) + ", " + literal(Syntax.MACRO.format(arguments)) + ");";
  }

  /** A string literal of the macro language, and of ImageJ's script languages. */
  public static String literal(String text) {
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }

  private String value(UnaryOperator<String> variables) {
    int start = at;
    if (take('[')) {
      int end = closingBracket(text, start);
      if (end < 0) {
        throw unclosed("]", start);
      }
      at = end + 1;
      return text.substring(start + 1, end);
    }
    if (take('\'')) {
      StringBuilder value = new StringBuilder();
      while (!take('\'') || text.startsWith("'", at)) {
        if (at == text.length()) {
          throw unclosed("'", start);
        }
        value.append(text.charAt(at++));
      }
      return value.toString();
    }
    return take('&') ? variables.apply(until("")) : until("");
  }

  /** The first bracket that closes the one at {@code start} and ends a word, or -1. */
  private static int closingBracket(String text, int start) {
    int depth = 0;
    for (int i = start; i < text.length(); i++) {
      if (text.charAt(i) == '[') {
        depth++;
      } else if (text.charAt(i) == ']'
          && --depth <= 0
          && (i + 1 == text.length() || Character.isWhitespace(text.charAt(i + 1)))) {
        return i;
      }
    }
    return -1;
  }

  private BadInputException unclosed(String mark, int start) {
    return BadInputException.of(
        "A %s is missing in the macro's options, after: %s", mark, text.substring(start).strip());
  }

  private boolean skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length();
  }

  private String until(String stops) {
    int start = at;
    while (at < text.length()
        && !Character.isWhitespace(text.charAt(at))
        && stops.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    return text.substring(start, at);
  }

  private boolean take(char expected) {
    boolean found = at < text.length() && text.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }
}
