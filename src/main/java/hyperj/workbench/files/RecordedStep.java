package hyperj.workbench.files;

import hyperj.method.Recipe;
import hyperj.workbench.images.ImageSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A step with files, as a macro recorder needs to know it. */
public sealed interface RecordedStep {
  /** The labels of the shown image are now those in a file. */
  record Labelled(Path labels) implements RecordedStep {}

  /** The work is now that in a project file. */
  record InProject(Path project) implements RecordedStep {}

  /** What {@code train} does with its default seed, on images that each have a file of labels. */
  record Trained(List<ImageSource> images, List<Path> labels, Recipe recipe, Path model)
      implements RecordedStep {}

  /**
   * What {@code classify} does.
   *
   * @param options by their flags
   */
  record Classified(Path model, ImageSource image, Map<String, String> options)
      implements RecordedStep {}
}
