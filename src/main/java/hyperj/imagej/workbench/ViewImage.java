package hyperj.imagej.workbench;

import hyperj.cube.Cube;
import hyperj.cube.SeriesCubes;
import hyperj.imagej.convert.CurrentImage;
import hyperj.imagej.convert.ImageOrigin;
import ij.ImagePlus;
import ij.WindowManager;
import ij.process.ColorProcessor;
import org.jspecify.annotations.Nullable;

/** The image that shows a cube of the workbench in colour, and stands for it in other commands. */
public final class ViewImage {
  private ViewImage() {}

  /** A blank one. */
  public static ImagePlus of(SeriesCubes series, @Nullable ImagePlus source) {
    ImagePlus view = new ImagePlus();
    standFor(view, series, source);
    return view;
  }

  /** Closes a macro's view of a cube of this name, so that the next one gets its title. */
  public static void closeEarlier(Cube cube) {
    ImagePlus earlier = WindowManager.getImage(title(cube));
    if (earlier != null
        && CurrentImage.isView(earlier)
        && !(earlier.getWindow() instanceof WorkbenchWindow)) {
      earlier.close();
    }
  }

  private static String title(Cube cube) {
    return WorkbenchWindow.TITLE + " - " + cube.name();
  }

  /** Gives a view the size, the name and the scale of a cube. Another size blanks it. */
  static void standFor(ImagePlus view, SeriesCubes series, @Nullable ImagePlus source) {
    Cube cube = series.cube();
    if (view.getWidth() != cube.width() || view.getHeight() != cube.height()) {
      view.setProcessor(new ColorProcessor(cube.width(), cube.height()));
    }
    String title = title(cube);
    if (!view.getTitle().equals(title)) {
      view.setTitle(WindowManager.makeUniqueName(title));
    }
    view.setCalibration(source == null ? null : source.getCalibration());
    view.getLocalCalibration().disableDensityCalibration();
    if (source == null) {
      ImageOrigin.scale(view, cube.metadata());
    }
    CurrentImage.holding(source, series, view);
  }
}
