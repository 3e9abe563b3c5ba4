package hyperj.workbench;

import hyperj.method.Recipe;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A step with files, as a macro recorder needs to know it. */
public sealed interface Deed {
  /** The labels are now those in a file, which later steps name. */
  record Labelled(Path labels) implements Deed {}

  /** The model is now the one in a file, which later steps name. */
  record Loaded(Path model) implements Deed {}

  /** What {@code train} does with its default seed. */
  record Trained(Path labels, Recipe recipe, Path model) implements Deed {}

  /** What {@code classify} does. One of the two results is null. */
  record Classified(Path model, @Nullable Path map, @Nullable Path overlay) implements Deed {}
}
