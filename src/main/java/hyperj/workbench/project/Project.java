package hyperj.workbench.project;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.method.Methods;
import hyperj.method.Recipe;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.labelling.JoinedClasses;
import hyperj.workbench.preview.ColourView;
import hyperj.workbench.preview.LayerStyle;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a workbench starts from, and that is saved of it.
 *
 * @param labels for each image, those of each plane
 * @param shown the place of an image in the list
 * @param classes with or without pixels
 */
public record Project(
    List<ImageSource> images,
    List<List<Labels>> labels,
    int shown,
    Legend classes,
    Settings settings) {

  /**
   * What the user has chosen.
   *
   * @param recipe with the preprocessing
   * @param model one that was loaded in place of the live preview
   */
  public record Settings(
      Recipe recipe, boolean live, @Nullable Path model, ColourView view, LayerStyle layers) {
    public Settings withModel(@Nullable Path other) {
      return new Settings(recipe, live, other, view, layers);
    }
  }

  /** One image with the usual settings. It has labels for each plane, or for none. */
  public static Project of(ImageSource image, List<Labels> labels) {
    JoinedClasses joined = JoinedClasses.of(Legend.empty(), labels);
    return new Project(
        List.of(image),
        List.of(joined.labels()),
        0,
        joined.classes(),
        new Settings(
            Methods.named(Methods.DEFAULT), true, null, ColourView.AUTOMATIC, LayerStyle.USUAL));
  }

  /** The same work on other sources of the same sizes. */
  public Project on(List<ImageSource> others) {
    return new Project(others, labels, shown, classes, settings);
  }

  public Project with(Settings others) {
    return new Project(images, labels, shown, classes, others);
  }
}
