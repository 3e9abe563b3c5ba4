package hyperj.method;

import hyperj.task.BadInputException;
import hyperj.task.Spelling;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;

/** Converts the value of one option to and from what the user types. */
final class OptionText {
  private final String key;
  private final Class<?> type;
  private final Option option;

  OptionText(RecordComponent component) {
    key = component.getName().replaceAll("([a-z0-9])([A-Z])", "$1-$2").toLowerCase(Locale.ROOT);
    type = component.getType();
    option =
        Objects.requireNonNull(
            component.getAnnotation(Option.class), () -> component + " needs @Option");
  }

  String key() {
    return key;
  }

  Setting describe(Object value) {
    return new Setting(key, kind(), format(value), option.value(), choices());
  }

  private Setting.Kind kind() {
    if (type == int.class) {
      return Setting.Kind.INTEGER;
    } else if (type == double.class) {
      return Setting.Kind.NUMBER;
    } else if (type == boolean.class) {
      return Setting.Kind.SWITCH;
    } else if (type == List.class) {
      return Setting.Kind.INTEGERS;
    } else if (type.isEnum()) {
      return Setting.Kind.CHOICE;
    }
    throw new IllegalStateException("The option " + key + " cannot be a " + type);
  }

  private List<String> choices() {
    return type.isEnum()
        ? Arrays.stream(type.getEnumConstants()).map(OptionText::format).toList()
        : List.of();
  }

  private static String format(Object value) {
    if (value instanceof Enum<?> choice) {
      return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    } else if (value instanceof List<?> numbers) {
      return numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
    } else if (value instanceof Double number) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    return value.toString();
  }

  Object parse(String typed) {
    String text = typed.strip().toLowerCase(Locale.ROOT);
    return switch (kind()) {
      case INTEGER -> Integer.valueOf(whole(text));
      case NUMBER -> Double.valueOf(number(text));
      case SWITCH -> Boolean.valueOf(choose(text, List.of("true", "false")) == 0);
      case CHOICE -> type.getEnumConstants()[choose(text, choices())];
      case INTEGERS -> Arrays.stream(text.split(",", -1)).map(part -> whole(part.strip())).toList();
    };
  }

  private int choose(String text, List<String> choices) {
    if (!choices.contains(text)) {
      throw Spelling.unknown(key, text, choices);
    }
    return choices.indexOf(text);
  }

  private int whole(String text) {
    double value = number(text);
    if (value != Math.rint(value) || (option.odd() && value % 2 == 0)) {
      throw BadInputException.of(
          "%s must be %s whole number, not '%s'.", key, option.odd() ? "an odd" : "a", text);
    }
    return (int) value;
  }

  private double number(String text) {
    double value;
    try {
      value = new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new BadInputException(key + " must be a number, not '" + text + "'.", e);
    }
    if (value < option.min() || value > option.max()) {
      throw BadInputException.of(
          "%s must be from %s to %s, not %s.",
          key, format(option.min()), format(option.max()), text);
    }
    return value;
  }
}
