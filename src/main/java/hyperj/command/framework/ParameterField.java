package hyperj.command.framework;

import hyperj.options.ValueType;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Set;
import org.scijava.plugin.Parameter;

/** One {@code @Parameter} field of an operation, and the input that it declares. */
record ParameterField(Field field, Input input) {
  /** With the operation's value as the default. */
  static ParameterField of(Field field, Parameter parameter, Operation defaults) {
    field.setAccessible(true);
    String key = ValueType.keyOf(field.getName());
    double min =
        parameter.min().isEmpty() ? -Double.MAX_VALUE : Double.parseDouble(parameter.min());
    double max = parameter.max().isEmpty() ? Double.MAX_VALUE : Double.parseDouble(parameter.max());
    ValueType type = new ValueType(field.getType(), List.of(parameter.choices()), min, max, false);
    String initial = String.join(",", texts(field, defaults));
    String label = parameter.label().isEmpty() ? Input.labelOf(key) : parameter.label();
    boolean required = parameter.required() && initial.isEmpty();
    Set<String> styles = Set.copyOf(List.of(parameter.style().split(", *", -1)));
    return new ParameterField(
        field, new Input(key, label, parameter.description(), type, initial, required, styles));
  }

  /** An operation's value, as it would be typed. */
  List<String> texts(Operation operation) {
    return texts(field, operation);
  }

  private static List<String> texts(Field field, Operation operation) {
    try {
      return ValueType.format(field.get(operation));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  void assign(Operation operation, List<String> texts, Syntax syntax) {
    try {
      field.set(operation, input.type().parse(texts, syntax.spell(input.key())));
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
