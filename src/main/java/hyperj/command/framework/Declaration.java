package hyperj.command.framework;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.scijava.annotations.Index;
import org.scijava.annotations.IndexItem;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** What an {@link Operation} says of itself, read without starting a SciJava context. */
public final class Declaration {
  private final Class<? extends Operation> type;
  private final Plugin plugin;
  private final Operation defaults;
  private final List<ParameterField> fields;
  private final List<Input> inputs;

  private Declaration(Class<? extends Operation> type) {
    this.type = type;
    plugin = Objects.requireNonNull(type.getAnnotation(Plugin.class));
    defaults = create(type);
    List<Class<?>> owners = new ArrayList<>();
    for (Class<?> owner = type; owner != Operation.class; owner = owner.getSuperclass()) {
      owners.add(0, owner);
    }
    owners.add(Operation.class);
    List<ParameterField> found = new ArrayList<>();
    for (Class<?> owner : owners) {
      for (Field field : owner.getDeclaredFields()) {
        Parameter parameter = field.getAnnotation(Parameter.class);
        if (parameter != null) {
          found.add(new ParameterField(field, parameter));
        }
      }
    }
    fields = found.stream().filter(ParameterField::isInput).toList();
    inputs = byGroup(fields.stream().flatMap(field -> field.inputs(defaults).stream()).toList());
  }

  private static List<Input> byGroup(List<Input> declared) {
    List<String> groups =
        Stream.concat(Stream.of(""), declared.stream().map(Input::group)).distinct().toList();
    return declared.stream()
        .sorted(
            Comparator.comparing((Input input) -> input.is(Style.ADVANCED))
                .thenComparingInt(input -> groups.indexOf(input.group())))
        .toList();
  }

  public static Declaration of(Class<? extends Operation> type) {
    return new Declaration(type);
  }

  /** Every operation on the class path, by falling priority and then by name. */
  public static List<Declaration> all() {
    return index().values().stream()
        .map(Declaration::load)
        .sorted(Comparator.comparingDouble(declaration -> -declaration.plugin.priority()))
        .toList();
  }

  public static Optional<Declaration> find(String name) {
    return Optional.ofNullable(index().get(name)).map(Declaration::load);
  }

  private static SortedMap<String, String> index() {
    SortedMap<String, String> classByName = new TreeMap<>();
    for (IndexItem<Plugin> item : Index.load(Plugin.class, Operation.class.getClassLoader())) {
      if (isOperation(item)) {
        classByName.put(item.annotation().name(), item.className());
      }
    }
    return classByName;
  }

  private static boolean isOperation(IndexItem<Plugin> item) {
    try {
      return item.annotation().type() == Operation.class;
    } catch (RuntimeException | LinkageError notInstalled) {
      return false;
    }
  }

  private static Declaration load(String className) {
    try {
      return of(Class.forName(className).asSubclass(Operation.class));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Operation create(Class<? extends Operation> type) {
    try {
      return type.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot create " + type.getName(), e);
    }
  }

  /** Its word on the command line. */
  public String name() {
    return plugin.name();
  }

  /** Its entry on ImageJ's menu, and its name in macros. */
  public String label() {
    return plugin.label();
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

  /** The methods that the arguments choose, or the default one; none if it takes no method. */
  public List<String> methods(Arguments arguments) {
    return inputs().stream()
        .filter(Input::namesMethods)
        .flatMap(
            input ->
                (arguments.has(input.key()) ? arguments.get(input.key()) : List.of(input.initial()))
                    .stream()
                        .flatMap(
                            names ->
                                input.is(Style.METHODS)
                                    ? Arrays.stream(names.split(","))
                                    : Stream.of(names)))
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
  public Arguments argumentsOf(Operation operation) {
    Arguments changed = Arguments.none();
    for (ParameterField field : fields) {
      Arguments initial = field.arguments(defaults);
      for (Map.Entry<String, List<String>> entry : field.arguments(operation).values().entrySet()) {
        if (!entry.getValue().equals(initial.get(entry.getKey()))) {
          changed = changed.and(entry.getKey(), entry.getValue());
        }
      }
    }
    return changed;
  }

  public Operation bind(Arguments arguments, Syntax syntax) {
    Operation operation = create(type);
    fields.forEach(field -> field.assign(operation, arguments, syntax));
    return operation;
  }
}
