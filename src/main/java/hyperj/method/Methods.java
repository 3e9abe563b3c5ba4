package hyperj.method;

import hyperj.task.Spelling;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.scijava.annotations.Index;
import org.scijava.annotations.IndexItem;
import org.scijava.plugin.Plugin;

/** Finds the methods on the class path in SciJava's plugin index, without starting a context. */
public final class Methods {
  /** The method that is used when none is named. */
  public static final String DEFAULT = "auto";

  private Methods() {}

  /** Every method with its default options: the default one, then the others by name. */
  public static List<Recipe> all() {
    return index().values().stream().map(Methods::create).toList();
  }

  /** One method with its default options. A misspelt name is refused, with the nearest one. */
  public static Recipe named(String name) {
    SortedMap<String, IndexItem<Plugin>> index = index();
    IndexItem<Plugin> item = index.get(name);
    if (item == null) {
      throw Spelling.unknown("method", name, index.keySet());
    }
    return create(item);
  }

  private static SortedMap<String, IndexItem<Plugin>> index() {
    SortedMap<String, IndexItem<Plugin>> methods =
        new TreeMap<>(
            Comparator.comparing((String name) -> !name.equals(DEFAULT))
                .thenComparing(Comparator.naturalOrder()));
    for (IndexItem<Plugin> item : Index.load(Plugin.class, Methods.class.getClassLoader())) {
      if (isMethod(item)) {
        methods.put(item.annotation().name(), item);
      }
    }
    return methods;
  }

  private static boolean isMethod(IndexItem<Plugin> item) {
    try {
      return item.annotation().type() == Method.class;
    } catch (RuntimeException | LinkageError e) {
      // Someone else's plugin, whose type is not installed.
      return false;
    }
  }

  private static Recipe create(IndexItem<Plugin> item) {
    try {
      Object method =
          Class.forName(item.className(), true, Methods.class.getClassLoader())
              .getDeclaredConstructor()
              .newInstance();
      return new Recipe(
          item.annotation().name(), item.annotation().description(), (Method<?>) method);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot create the method " + item.className(), e);
    }
  }
}
