package hyperj.command.framework;

import hyperj.method.Options;
import hyperj.method.Setting;
import hyperj.task.BadInputException;
import hyperj.task.Spelling;
import java.io.File;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** Converts one {@code @Parameter} field of an operation to and from what the user types. */
public final class ParameterField {
  private final Field field;
  private final Parameter parameter;
  private final String key;
  private final Set<String> styles;

  public ParameterField(Field field, Parameter parameter) {
    field.setAccessible(true);
    this.field = field;
    this.parameter = parameter;
    key = field.getName().replaceAll("([a-z0-9])([A-Z])", "$1-$2").toLowerCase(Locale.ROOT);
    styles = Set.copyOf(List.of(parameter.style().split(", *", -1)));
  }

  public boolean isInput() {
    return !styles.contains(Style.SCIJAVA_ONLY);
  }

  /** With the operation's values as defaults. A record of options is many inputs. */
  public List<Input> inputs(Operation operation) {
    String label = parameter.label().isEmpty() ? Input.labelOf(key) : parameter.label();
    Object value = read(operation);
    if (value instanceof Record options) {
      return Options.describe(options).stream().map(s -> Input.of(s, label)).toList();
    }
    String initial = String.join(",", format(value));
    boolean required = parameter.required() && initial.isEmpty();
    return List.of(
        new Input(
            key, label, parameter.description(), kind(), initial, choices(), required, styles));
  }

  public Arguments arguments(Operation operation) {
    Object value = read(operation);
    if (value instanceof Record options) {
      Arguments all = Arguments.none();
      for (Setting setting : Options.describe(options)) {
        all = all.and(setting.key(), setting.value());
      }
      return all;
    }
    return format(value).isEmpty() ? Arguments.none() : Arguments.none().and(key, format(value));
  }

  /** Takes its value from arguments that have one value a key, or many for {@code FILES}. */
  public void assign(Operation operation, Arguments arguments, Syntax syntax) {
    if (read(operation) instanceof Record options) {
      Map<String, String> typed = new HashMap<>();
      arguments.values().forEach((name, values) -> typed.put(name, values.get(0)));
      write(operation, Options.with(options, typed));
    } else if (arguments.has(key)) {
      write(operation, parse(arguments.get(key), syntax.spell(key)));
    }
  }

  private Input.Kind kind() {
    Class<?> type = field.getType();
    if (type.isEnum() || (parameter.choices().length > 0 && !styles.contains(Style.METHODS))) {
      return Input.Kind.CHOICE;
    }
    return switch (type.getSimpleName()) {
      case "File" -> Input.Kind.FILE;
      case "File[]" -> Input.Kind.FILES;
      case "String" -> Input.Kind.TEXT;
      case "int", "Integer", "long", "Long" -> Input.Kind.INTEGER;
      case "double", "Double" -> Input.Kind.NUMBER;
      case "boolean" -> Input.Kind.SWITCH;
      default -> throw new IllegalStateException(field + " cannot be a parameter");
    };
  }

  private List<String> choices() {
    return field.getType().isEnum()
        ? format(field.getType().getEnumConstants())
        : List.of(parameter.choices());
  }

  private static List<String> format(@Nullable Object value) {
    if (value instanceof Object[] many) {
      return Arrays.stream(many).flatMap(one -> format(one).stream()).toList();
    } else if (value instanceof Enum<?> choice) {
      return List.of(choice.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    } else if (value instanceof Double number) {
      return List.of(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }
    return value == null || value.toString().isEmpty() ? List.of() : List.of(value.toString());
  }

  private Object parse(List<String> values, String name) {
    String text = values.get(0);
    return switch (kind()) {
      case FILE -> file(text);
      case FILES -> values.stream().map(ParameterField::file).toArray(File[]::new);
      case TEXT -> text;
      case INTEGER -> whole(text, name);
      case NUMBER -> Double.valueOf(number(text, name, Long.MAX_VALUE).doubleValue());
      case SWITCH -> Boolean.valueOf(text);
      case CHOICE -> {
        int chosen = choose(text, choices());
        yield field.getType().isEnum()
            ? field.getType().getEnumConstants()[chosen]
            : choices().get(chosen);
      }
    };
  }

  public static File file(String text) {
    // A shell leaves the ~ of --cube=~/a.hdr as it is, and a macro has no shell.
    String path =
        text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text;
    try {
      return Path.of(path).toFile();
    } catch (java.nio.file.InvalidPathException e) {
      throw new BadInputException(
          "'" + text + "' cannot be a file's name on this system: " + e.getReason() + ".", e);
    }
  }

  private int choose(String text, List<String> choices) {
    int chosen = choices.indexOf(text.strip().toLowerCase(Locale.ROOT));
    if (chosen < 0) {
      throw Spelling.unknown(key, text, choices);
    }
    return chosen;
  }

  private Object whole(String text, String name) {
    boolean wide = field.getType() == long.class || field.getType() == Long.class;
    BigDecimal value = number(text, name, wide ? Long.MAX_VALUE : Integer.MAX_VALUE);
    if (value.stripTrailingZeros().scale() > 0) {
      throw BadInputException.of("%s must be a whole number, not '%s'.", name, text);
    }
    if (wide) {
      return value.longValue();
    }
    return value.intValue();
  }

  private BigDecimal number(String text, String name, long largest) {
    BigDecimal value;
    try {
      value = new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw new BadInputException(name + " must be a number, not '" + text + "'.", e);
    }
    String min = parameter.min().isEmpty() ? Long.toString(-largest - 1) : parameter.min();
    String max = parameter.max().isEmpty() ? Long.toString(largest) : parameter.max();
    if (value.compareTo(new BigDecimal(min)) < 0) {
      throw BadInputException.of("%s must be at least %s, not %s.", name, min, text);
    }
    if (value.compareTo(new BigDecimal(max)) > 0) {
      throw BadInputException.of("%s must be at most %s, not %s.", name, max, text);
    }
    return value;
  }

  private @Nullable Object read(Operation operation) {
    try {
      return field.get(operation);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private void write(Operation operation, Object value) {
    try {
      field.set(operation, value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
