package hyperj.method;

import hyperj.task.Extensions;
import hyperj.task.Spelling;
import java.util.List;
import java.util.Objects;
import org.scijava.plugin.Plugin;

/** The methods in all jars on the class path. */
public final class Methods {
  /** The method that is used when none is named. */
  public static final String DEFAULT = "auto";

  private static final Extensions<Recipe> METHODS =
      Extensions.of(Method.class, "method", Methods::create);

  private Methods() {}

  /** Every method with its default options: the default one, then the others by name. */
  public static List<Recipe> all() {
    return METHODS.all();
  }

  /** One method with its default options. A misspelt name is refused, with the nearest one. */
  public static Recipe named(String name) {
    return METHODS.find(name).orElseThrow(() -> Spelling.unknown("method", name, METHODS.names()));
  }

  /** A sentence for each method of another jar that is broken, or whose name is taken. */
  public static List<String> problems() {
    return METHODS.problems();
  }

  private static Recipe create(Method<?> method) {
    Plugin plugin = Objects.requireNonNull(method.getClass().getAnnotation(Plugin.class));
    Recipe recipe = new Recipe(plugin.name(), plugin.description(), method);
    // Badly declared options fail here, and not in whatever lists them.
    recipe.settings().forEach(setting -> setting.type().kind());
    return recipe;
  }
}
