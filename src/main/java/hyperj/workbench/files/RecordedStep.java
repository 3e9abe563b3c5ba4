package hyperj.workbench.files;

import hyperj.method.Recipe;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A step with files, as a macro recorder needs to know it. */
public sealed interface RecordedStep {
  /** The labels are now those in a file, which later steps name. */
  record Labelled(Path labels) implements RecordedStep {}

  /** The model is now the one in a file, which later steps name. */
  record Loaded(Path model) implements RecordedStep {}

  /** What {@code train} does with its default seed. */
  record Trained(Path labels, Recipe recipe, Path model) implements RecordedStep {}

  /** What {@code classify} does. One of the two results is null. */
  record Classified(Path model, @Nullable Path map, @Nullable Path overlay)
      implements RecordedStep {}
}
