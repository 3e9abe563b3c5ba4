package hyperj.imagej.convert;

import ij.ImagePlus;
import ij.WindowManager;
import org.jspecify.annotations.Nullable;

/**
 * The image that a command works on. A map or a picture stands for the cube that it was made from,
 * since it is in front after each run.
 */
public final class CurrentImage {
  private static final String SOURCE = "hyperj.source";

  private CurrentImage() {}

  public static @Nullable ImagePlus get() {
    ImagePlus front = WindowManager.getCurrentImage();
    ImagePlus source =
        front != null && front.getProperty(SOURCE) instanceof Integer id
            ? WindowManager.getImage(id)
            : null;
    return source == null ? front : source;
  }

  public static ImagePlus standingFor(@Nullable ImagePlus source, ImagePlus result) {
    if (source != null) {
      result.setProperty(SOURCE, source.getID());
    }
    return result;
  }
}
