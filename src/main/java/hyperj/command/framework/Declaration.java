package hyperj.command.framework;

import hyperj.options.ValueType;
import hyperj.task.Extensions;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.imglib2.RandomAccessibleInterval;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** What an {@link Operation} says of itself, read without starting a SciJava context. */
public final class Declaration {
  private static final Extensions<Declaration> COMMANDS =
      Extensions.of(Operation.class, "command", Declaration::new);

  private final Class<? extends Operation> type;
  private final Plugin plugin;
  private final Operation defaults;
  private final List<ParameterField> fields;
  private final List<Input> inputs;
  private final Map<String, Field> images = new LinkedHashMap<>();

  private Declaration(Operation defaults) {
    this.defaults = defaults;
    type = defaults.getClass();
    plugin = Objects.requireNonNull(type.getAnnotation(Plugin.class));

    List<Class<?>> owners = new ArrayList<>();
    for (Class<?> owner = type; owner != Operation.class; owner = owner.getSuperclass()) {
      owners.add(0, owner);
    }
    owners.add(Operation.class);
    List<ParameterField> found = new ArrayList<>();
    for (Class<?> owner : owners) {
      for (Field field : owner.getDeclaredFields()) {
        Parameter parameter = field.getAnnotation(Parameter.class);
        if (parameter != null && !parameter.style().equals(Style.SCIJAVA_ONLY)) {
          found.add(ParameterField.of(field, parameter, defaults));
        } else if (parameter != null && field.getType() == RandomAccessibleInterval.class) {
          images.put(ValueType.keyOf(field.getName().replaceFirst("Image$", "")), field);
        }
      }
    }
    found.removeIf(field -> defaults.unusedInputs().contains(field.input().key()));
    fields = List.copyOf(found);
    inputs = byGroup(fields.stream().map(ParameterField::input).toList());
  }

  private static List<Input> byGroup(List<Input> declared) {
    List<String> groups =
        Stream.concat(Stream.of(""), declared.stream().map(Input::group)).distinct().toList();
    return declared.stream()
        .sorted(
            Comparator.comparing((Input input) -> input.is(Style.ADVANCED))
                .thenComparingInt(input -> groups.indexOf(input.group()))
                .thenComparingInt(
                    input -> input.is(Style.FIRST) ? -1 : input.is(Style.LAST) ? 1 : 0))
        .toList();
  }

  public static Declaration of(Class<? extends Operation> type) {
    return new Declaration(Extensions.create(type));
  }

  /** Every operation on the class path, by falling priority and then by name. */
  public static List<Declaration> all() {
    return COMMANDS.all();
  }

  public static Optional<Declaration> find(String name) {
    return COMMANDS.find(name);
  }

  /** Its word on the command line. */
  public String name() {
    return plugin.name();
  }

  /** Its entry on ImageJ's menu, and its name in macros. */
  public String label() {
    return plugin.label();
  }

  /** The title of its windows. */
  public String title() {
    return label().replace("...", "");
  }

  /** By ImageJ's custom, a label without an ellipsis runs at once. */
  public boolean hasDialog() {
    return label().endsWith("...");
  }

  public String description() {
    return plugin.description();
  }

  /** Its page of the manual, as a path under {@code docs/}. */
  public String helpPage() {
    return defaults.helpPage();
  }

  /**
   * Its own inputs, without the options of methods: the main ones first, the advanced ones last.
   */
  public List<Input> inputs() {
    return inputs;
  }

  /** Whether any of its inputs has this {@link Style}. */
  public boolean takes(String style) {
    return inputs.stream().anyMatch(input -> input.is(style));
  }

  /** What the arguments give to those of its inputs that fit, in the order of {@link #inputs}. */
  public List<String> given(Arguments arguments, Predicate<Input> which) {
    return inputs.stream()
        .filter(which)
        .flatMap(input -> arguments.get(input.key()).stream())
        .toList();
  }

  /** The methods that the arguments choose, or the default one; none if it takes no method. */
  public List<String> methods(Arguments arguments) {
    List<String> names = new ArrayList<>();
    for (Input input : inputs.stream().filter(Input::namesMethods).toList()) {
      for (String text : arguments.values().getOrDefault(input.key(), List.of(input.initial()))) {
        names.addAll(input.is(Style.METHODS) ? List.of(text.split(",")) : List.of(text));
      }
    }
    return names.stream()
        .map(name -> name.strip().toLowerCase(Locale.ROOT))
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** The inputs that come with a method, in a group of its name. A misspelt method is refused. */
  public List<Input> optionsOf(String method) {
    return defaults.optionsOf(method).stream().map(setting -> Input.of(setting, method)).toList();
  }

  /** The values of an operation's fields, where they are not the defaults. */
  Arguments argumentsOf(Operation operation) {
    Arguments changed = Arguments.none();
    for (ParameterField field : fields) {
      List<String> texts = field.texts(operation);
      if (!texts.isEmpty() && !texts.equals(field.texts(defaults))) {
        changed = changed.and(field.input().key(), texts);
      }
    }
    return changed;
  }

  /** The fields of a script's images, by the key of the file that each stands in for. */
  Map<String, Field> images() {
    return images;
  }

  Operation bind(Arguments arguments, Syntax syntax) {
    Operation operation = Extensions.create(type);
    for (ParameterField field : fields) {
      if (arguments.has(field.input().key())) {
        field.assign(operation, arguments.get(field.input().key()), syntax);
      }
    }
    return operation;
  }
}
