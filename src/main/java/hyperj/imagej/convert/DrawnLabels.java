package hyperj.imagej.convert;

import hyperj.cube.Labels;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StackLayout;
import hyperj.task.BadInputException;
import ij.ImagePlus;
import ij.WindowManager;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The labels that the Workbench, or its view in a macro, has on an image in place of ROIs. */
public final class DrawnLabels {
  private static final String PROPERTY = "hyperj.labels";

  private final Supplier<List<Labels>> planes;

  private DrawnLabels(Supplier<List<Labels>> planes) {
    this.planes = planes;
  }

  /**
   * Has commands take these.
   *
   * @param planes gives those of each plane, on any thread; null takes them off again
   */
  public static void attach(ImagePlus image, @Nullable Supplier<List<Labels>> planes) {
    image.setProperty(PROPERTY, planes == null ? null : new DrawnLabels(planes));
  }

  /** Those of the image in front, or else of the cube that it stands for. */
  public static Optional<DrawnLabels> ofCurrentImage() {
    return Stream.of(WindowManager.getCurrentImage(), CurrentImage.get())
        .filter(Objects::nonNull)
        .map(image -> image.getProperty(PROPERTY))
        .filter(DrawnLabels.class::isInstance)
        .map(DrawnLabels.class::cast)
        .findFirst();
  }

  /** For each plane of a series that was read from that image, or of one that was picked. */
  public List<Labels> on(SeriesCubes series) {
    List<Labels> all = planes.get();
    StackLayout layout = series.layout();
    if (all.size() != layout.planes().count()) {
      throw BadInputException.of(
          "The Workbench's labels lie on %d planes, but %s is read as %d. Take the bands from the dimension that the Workbench does, or choose a file of labels.",
          all.size(), series.cube().name(), layout.planes().count());
    }
    return series.cubes().size() == 1 ? List.of(all.get(layout.current())) : all;
  }
}
