package hyperj.method;

import hyperj.options.ValueType;
import hyperj.task.BadInputException;
import hyperj.task.Spelling;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Lists and changes the {@link Option}s of any options record, by their keys. */
final class Options {
  private Options() {}

  /** Each option with its current value, in the order of declaration. */
  static List<Setting> describe(Record options) {
    List<Setting> settings = new ArrayList<>();
    for (RecordComponent component : options.getClass().getRecordComponents()) {
      Object value = read(component, options);
      if (value instanceof Record nested) {
        settings.addAll(describe(nested));
      } else {
        settings.add(describe(component, value));
      }
    }
    return settings;
  }

  /**
   * A copy with the values that the user typed. Keys that it does not have are left to the caller.
   */
  static <O extends Record> O with(O options, Map<String, String> typed) {
    RecordComponent[] components = options.getClass().getRecordComponents();
    Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = read(components[i], options);
      if (values[i] instanceof Record nested) {
        values[i] = with(nested, typed);
      } else {
        Setting option = describe(components[i], values[i]);
        String text = typed.get(option.key());
        values[i] = text == null ? values[i] : option.type().parse(List.of(text), option.key());
      }
    }
    return construct(options, values);
  }

  private static Setting describe(RecordComponent component, Object value) {
    Option option =
        Objects.requireNonNull(
            component.getAnnotation(Option.class), () -> component + " needs @Option");
    ValueType type =
        new ValueType(component.getType(), List.of(), option.min(), option.max(), option.odd());
    return new Setting(
        ValueType.keyOf(component.getName()),
        type,
        String.join("", ValueType.format(value)),
        option.value());
  }

  /** Refuses a key that is none of a method's, with the nearest one that is. */
  static void requireKnown(Set<String> typed, List<Setting> settings, String method) {
    List<String> keys = settings.stream().map(Setting::key).toList();
    for (String key : typed) {
      if (!keys.contains(key)) {
        throw Spelling.unknown("option of " + method, key, keys);
      }
    }
  }

  @SuppressWarnings("unchecked") // A record is final, so its class is exactly O.
  private static <O extends Record> O construct(O like, Object[] values) {
    Class<O> type = (Class<O>) like.getClass();
    try {
      Constructor<O> constructor =
          type.getDeclaredConstructor(
              Arrays.stream(type.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof BadInputException refusal
          ? refusal
          : new IllegalStateException(e);
    }
  }

  private static Object read(RecordComponent component, Record options) {
    try {
      java.lang.reflect.Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(options);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
