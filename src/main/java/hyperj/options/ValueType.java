package hyperj.options;

import hyperj.task.BadInputException;
import hyperj.task.Spelling;
import hyperj.task.Wording;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The values that an option may have, and their text.
 *
 * @param choices the allowed words, or none
 * @param min the smallest number allowed, also for each number of a list
 * @param odd whether only odd numbers are allowed
 */
public record ValueType(Class<?> type, List<String> choices, double min, double max, boolean odd) {
  public static final ValueType TEXT = new ValueType(String.class, List.of(), 0, 0, false);

  private static final String AUTO = "auto";

  /**
   * How a value is asked for. A list of numbers is text, with commas between them, and so is a
   * number that may be "auto".
   */
  public enum Kind {
    FILE,
    /** A file that may be given many times. */
    FILES,
    TEXT,
    INTEGER,
    NUMBER,
    SWITCH,
    CHOICE
  }

  public ValueType {
    choices = type.isEnum() ? format(type.getEnumConstants()) : choices;
  }

  /** The key of a field: {@code batchSize} is {@code batch-size}. */
  public static String keyOf(String field) {
    return field.replaceAll("([a-z0-9])([A-Z])", "$1-$2").toLowerCase(Locale.ROOT);
  }

  public Kind kind() {
    return switch (choices.isEmpty() ? type.getSimpleName() : "") {
      case "" -> Kind.CHOICE;
      case "File" -> Kind.FILE;
      case "File[]" -> Kind.FILES;
      case "String", "List", "OptionalDouble" -> Kind.TEXT;
      case "int", "Integer", "long", "Long" -> Kind.INTEGER;
      case "double", "Double" -> Kind.NUMBER;
      case "boolean" -> Kind.SWITCH;
      default -> throw new IllegalStateException("An option cannot be a " + type.getName());
    };
  }

  /** As it would be typed: one text, several for files, or none for no value. */
  public static List<String> format(@Nullable Object value) {
    if (value instanceof Object[] many) {
      return Arrays.stream(many).flatMap(one -> format(one).stream()).toList();
    } else if (value instanceof List<?> numbers) {
      return List.of(String.join(",", format(numbers.toArray())));
    } else if (value instanceof Enum<?> choice) {
      return List.of(choice.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    } else if (value instanceof OptionalDouble number) {
      return number.isEmpty() ? List.of(AUTO) : format(number.getAsDouble());
    } else if (value instanceof Double number) {
      return List.of(Wording.plain(number));
    }
    return value == null || value.toString().isEmpty() ? List.of() : List.of(value.toString());
  }

  /**
   * The value of one text, or of several for files.
   *
   * @param name the option as the user typed it, for the refusal
   */
  public Object parse(List<String> texts, String name) {
    String text = texts.get(0);
    String word = text.strip().toLowerCase(Locale.ROOT);
    return switch (kind()) {
      case FILE -> file(text);
      case FILES -> texts.stream().map(ValueType::file).toArray(File[]::new);
      case TEXT -> {
        if (type == OptionalDouble.class) {
          yield word.equals(AUTO)
              ? OptionalDouble.empty()
              : OptionalDouble.of(number(text, name).doubleValue());
        }
        yield type == String.class
            ? text
            : Arrays.stream(text.split(",", -1)).map(part -> whole(part, name)).toList();
      }
      case INTEGER -> whole(text, name);
      case NUMBER -> Double.valueOf(number(text, name).doubleValue());
      case SWITCH -> Boolean.valueOf(isOn(word, name));
      case CHOICE -> {
        if (!choices.contains(word)) {
          throw Spelling.unknown(name.replaceFirst("^--", ""), text, choices);
        }
        yield type.isEnum() ? type.getEnumConstants()[choices.indexOf(word)] : word;
      }
    };
  }

  /** A file's name as it was typed. */
  public static File file(String text) {
    // A shell leaves the ~ of --cube=~/a.hdr as it is, and a macro has no shell.
    String path =
        text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text;
    try {
      return Path.of(path).toFile();
    } catch (InvalidPathException e) {
      throw new BadInputException(
          "'" + text + "' cannot be a file's name on this system: " + e.getReason() + ".", e);
    }
  }

  /** A macro's booleans are 1 and 0. */
  private static boolean isOn(String word, String name) {
    if (!word.matches("true|yes|on|1|false|no|off|0")) {
      throw BadInputException.of(
          "%s is a switch: give it alone, or with true or false, not with '%s'.", name, word);
    }
    return word.matches("true|yes|on|1");
  }

  private Number whole(String text, String name) {
    BigDecimal value = number(text, name);
    if (value.stripTrailingZeros().scale() > 0 || (odd && value.longValue() % 2 == 0)) {
      throw BadInputException.of(
          "%s must be %s whole number, not '%s'.", name, odd ? "an odd" : "a", text);
    }
    return isLong() ? (Number) value.longValue() : (Number) value.intValue();
  }

  private boolean isLong() {
    return type == long.class || type == Long.class;
  }

  private BigDecimal number(String text, String name) {
    BigDecimal value;
    try {
      value = new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      String wanted = type == OptionalDouble.class ? AUTO + " or a number" : "a number";
      throw new BadInputException(name + " must be " + wanted + ", not '" + text + "'.", e);
    }
    long largest = isLong() || kind() == Kind.NUMBER ? Long.MAX_VALUE : Integer.MAX_VALUE;
    BigDecimal least = min > -largest ? BigDecimal.valueOf(min) : BigDecimal.valueOf(-largest - 1);
    BigDecimal most = max < largest ? BigDecimal.valueOf(max) : BigDecimal.valueOf(largest);
    boolean low = value.compareTo(least) < 0;
    if (low || value.compareTo(most) > 0) {
      throw BadInputException.of(
          "%s must be at %s %s, not %s.",
          name,
          low ? "least" : "most",
          (low ? least : most).stripTrailingZeros().toPlainString(),
          text);
    }
    return value;
  }
}
