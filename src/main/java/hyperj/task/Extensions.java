package hyperj.task;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Function;
import org.scijava.annotations.Index;
import org.scijava.annotations.IndexItem;
import org.scijava.plugin.Plugin;

/**
 * The extensions of one kind in all jars, found without starting a SciJava context and loaded when
 * asked for. One that is broken spoils no other, and none takes the name of one of HyperJ's own.
 *
 * @param <T> what an extension is made into
 */
public final class Extensions<T> {
  private static final ClassLoader LOADER = Extensions.class.getClassLoader();
  private static final List<Entry> INDEX = readIndex();

  private final String kind;
  private final Function<Class<?>, T> make;
  private final Map<String, String> classByName = new LinkedHashMap<>();
  private final List<String> namesakes = new ArrayList<>();

  private record Entry(Class<?> type, String name, double priority, String className) {}

  private Extensions(String kind, List<Entry> entries, Function<Class<?>, T> make) {
    this.kind = kind;
    this.make = make;
    for (Entry entry : entries) {
      String holder = classByName.putIfAbsent(entry.name, entry.className);
      if (holder != null && !holder.equals(entry.className)) {
        boolean own = isOwn(entry.className);
        classByName.put(entry.name, own ? entry.className : holder);
        namesakes.add(
            String.format(
                "%s was left out, because the %s '%s' exists already. Give it another name.",
                own ? holder : entry.className, kind, entry.name));
      }
    }
  }

  /**
   * The classes marked with {@code @Plugin(type = ...)}, by falling priority and then by name.
   *
   * @param kind what messages call one, such as "method"
   */
  public static <P, T> Extensions<T> of(Class<P> type, String kind, Function<P, T> make) {
    return new Extensions<>(
        kind,
        INDEX.stream().filter(entry -> entry.type == type).toList(),
        found -> make.apply(create(found.asSubclass(type))));
  }

  /** The same for records, which SciJava cannot index: each jar has a table of name = class. */
  public static <P> Extensions<Class<? extends P>> listedIn(
      String table, Class<P> type, String kind) {
    List<Entry> entries = new ArrayList<>();
    try {
      for (URL url : Collections.list(LOADER.getResources(table))) {
        Properties rows = new Properties();
        try (InputStream in = url.openStream()) {
          rows.load(in);
        }
        rows.forEach((name, row) -> entries.add(new Entry(type, "" + name, 0, "" + row)));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Extensions<>(kind, entries, found -> found.asSubclass(type));
  }

  private static List<Entry> readIndex() {
    List<Entry> entries = new ArrayList<>();
    for (IndexItem<Plugin> item : Index.load(Plugin.class, LOADER)) {
      // Looking at SciJava's own would load dozens of classes at every start.
      if (item.className().startsWith("org.scijava.")) {
        continue;
      }
      try {
        Plugin plugin = item.annotation();
        if (plugin.type().getName().startsWith("hyperj.")) {
          entries.add(new Entry(plugin.type(), plugin.name(), plugin.priority(), item.className()));
        }
      } catch (RuntimeException | LinkageError notInstalled) {
        // Someone else's plugin, whose type is not installed.
      }
    }
    entries.sort(
        Comparator.comparingDouble((Entry entry) -> -entry.priority)
            .thenComparing(Entry::name)
            .thenComparing(Entry::className));
    return List.copyOf(entries);
  }

  private static boolean isOwn(String className) {
    return home(className).equals(home(Extensions.class.getName()));
  }

  private static String home(String className) {
    String path = className.replace('.', '/') + ".class";
    return String.valueOf(LOADER.getResource(path)).replace(path, "");
  }

  /** A new instance, from the constructor without parameters. */
  public static <P> P create(Class<P> type) {
    try {
      return type.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  public Set<String> names() {
    return classByName.keySet();
  }

  /** The name under which a class is found, if it is. */
  public Optional<String> nameOf(Class<?> type) {
    return names().stream()
        .filter(name -> type.getName().equals(classByName.get(name)))
        .findFirst();
  }

  /** Empty if there is none of that name. One that is broken is refused. */
  public Optional<T> find(String name) {
    String className = classByName.get(name);
    try {
      return className == null
          ? Optional.empty()
          : Optional.of(make.apply(Class.forName(className, false, LOADER)));
    } catch (ClassNotFoundException | RuntimeException | LinkageError e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new BadInputException(
          String.format(
              "The %s '%s' (%s) cannot be loaded: %s. Update or remove its plugin.",
              kind, name, className, cause),
          e);
    }
  }

  /** All that can be loaded; {@link #problems} tells of the others. */
  public List<T> all() {
    return load(names(), new ArrayList<>());
  }

  /** A sentence for each extension that is left out. */
  public List<String> problems() {
    List<String> problems = new ArrayList<>(namesakes);
    load(
        names().stream().filter(name -> !isOwn(classByName.getOrDefault(name, ""))).toList(),
        problems);
    return problems;
  }

  private List<T> load(Collection<String> names, List<String> problems) {
    List<T> loaded = new ArrayList<>();
    for (String name : names) {
      try {
        find(name).ifPresent(loaded::add);
      } catch (BadInputException e) {
        if (isOwn(classByName.getOrDefault(name, ""))) {
          throw e;
        }
        problems.add(String.valueOf(e.getMessage()));
      }
    }
    return loaded;
  }
}
