package hyperj.method;

import java.util.stream.Collectors;

/** Methods cut short, for tests that need a model but not a good one. */
public final class QuickRecipes {
  private QuickRecipes() {}

  /** The method with every phase of training limited to {@code epochs}. */
  public static Recipe of(String method, int epochs) {
    Recipe recipe = Methods.named(method);
    return recipe.with(
        recipe.settings().stream()
            .map(Setting::key)
            .filter(key -> key.endsWith("epochs"))
            .collect(Collectors.toMap(key -> key, key -> String.valueOf(epochs))));
  }
}
