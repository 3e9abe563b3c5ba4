package hyperj.imagej.convert;

import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.SeriesCubes;
import hyperj.task.BadInputException;
import ij.ImagePlus;
import ij.WindowManager;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The image that a command works on. A map, a picture or the Workbench's view stands for the cube
 * that it was made from, since it is in front after each run. It is never taken for a cube itself.
 */
public final class CurrentImage {
  private static final String SOURCE = "hyperj.source";

  private CurrentImage() {}

  /**
   * @param id of the cube's own image; 0 if it was read from a file
   * @param cube if it is kept for when that image is closed
   */
  private record Source(int id, String name, @Nullable SeriesCubes cube) {}

  /** The cube's own image if that is open, and otherwise the image in front. */
  public static @Nullable ImagePlus get() {
    return behind(WindowManager.getCurrentImage());
  }

  /** The same for an image that was in front. */
  public static @Nullable ImagePlus behind(@Nullable ImagePlus front) {
    ImagePlus source =
        front != null && front.getProperty(SOURCE) instanceof Source made && made.id != 0
            ? WindowManager.getImage(made.id)
            : null;
    return source == null ? front : source;
  }

  /** Whether an image stands for a cube whose own image is open. */
  public static boolean hasOpenCube(@Nullable ImagePlus front) {
    return !Objects.equals(behind(front), front);
  }

  /** The planes of an image that {@link #get} gave. */
  public static SeriesCubes seriesOf(ImagePlus image, AxisChoice axes) {
    if (!(image.getProperty(SOURCE) instanceof Source made)) {
      return new ImageToCube(image, axes).series();
    } else if (made.cube == null) {
      throw BadInputException.of(
          "%s shows a result for %s, which is not open. Open that cube, or choose its file.",
          image.getTitle(), made.name);
    }
    return made.cube.map(Cube::borrowed);
  }

  /** What {@link #seriesOf} would call the cube. */
  public static String nameOf(ImagePlus image) {
    return image.getProperty(SOURCE) instanceof Source made ? made.name : image.getTitle();
  }

  /** Marks a result of a cube, which came from {@code source} or else from a file. */
  public static ImagePlus standingFor(@Nullable ImagePlus source, String name, ImagePlus result) {
    result.setProperty(SOURCE, new Source(source == null ? 0 : source.getID(), name, null));
    return result;
  }

  /** Marks a view that keeps its cube, for when the cube's own image is closed. */
  public static void holding(@Nullable ImagePlus source, SeriesCubes cube, ImagePlus view) {
    view.setProperty(
        SOURCE, new Source(source == null ? 0 : source.getID(), cube.cube().name(), cube));
  }

  /** Whether an image is such a view. */
  public static boolean isView(ImagePlus image) {
    return image.getProperty(SOURCE) instanceof Source made && made.cube != null;
  }

  /** Whether an image is neither a view nor a result that stands for another. */
  public static boolean isOriginal(ImagePlus image) {
    return image.getProperty(SOURCE) == null;
  }
}
