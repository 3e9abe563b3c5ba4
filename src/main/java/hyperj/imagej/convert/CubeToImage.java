package hyperj.imagej.convert;

import hyperj.cube.Cube;
import hyperj.cube.SampleType;
import hyperj.cube.SeriesCubes;
import hyperj.cube.Wavelengths;
import hyperj.render.BandQuality;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import ij.IJ;
import ij.ImageListener;
import ij.ImagePlus;
import ij.ImageStack;
import ij.plugin.ContrastEnhancer;
import java.util.List;

/**
 * Shows a cube as a stack, and a series as a hyperstack with the bands as channels. {@link
 * ImageToCube} goes the other way.
 */
public final class CubeToImage {
  /** Up to here, reading all takes a moment, and gives a stack that can be edited. */
  private static final long VALUES_TO_LOAD = 1 << 25;

  private static final double SATURATED_PERCENT = 0.35;

  private CubeToImage() {}

  /**
   * A stack in memory, or a virtual one if the cube is large. The image closes the cube.
   *
   * @param bandNames the slice labels, or none to use the wavelengths
   */
  public static ImagePlus of(String title, SeriesCubes series, List<String> bandNames, Task task) {
    return of(title, series, bandNames, List.of(), task);
  }

  /** The same as {@link ColouredChannels}, if there are colours. */
  public static ImagePlus of(
      String title, SeriesCubes series, List<String> bandNames, List<Integer> colours, Task task) {
    Cube cube = series.cube();
    double values = (double) cube.width() * cube.height() * cube.bands() * series.cubes().size();
    boolean small = values <= Math.min(VALUES_TO_LOAD, IJ.maxMemory() / 8 / Float.BYTES);
    return of(title, series, bandNames, colours, !small, task);
  }

  static ImagePlus of(
      String title,
      SeriesCubes series,
      List<String> bandNames,
      List<Integer> colours,
      boolean virtual,
      Task task) {
    Cube cube = series.cube();
    if ((long) cube.width() * cube.height() > Integer.MAX_VALUE) {
      throw BadInputException.of(
          "%s is %d x %d pixels, more than ImageJ can show. Give its file to the other commands, unopened.",
          cube.name(), cube.width(), cube.height());
    }
    Wavelengths wavelengths = cube.metadata().wavelengths();
    List<String> names =
        bandNames.isEmpty() && wavelengths == null ? cube.metadata().bandNames() : bandNames;
    CubeStack stack =
        new CubeStack(
            series, names.isEmpty() ? ImageOrigin.bandLabels(wavelengths, cube.bands()) : names);
    ImagePlus image = new ImagePlus(title, virtual ? stack : load(stack, series, task));
    if (stack.shownType() == SampleType.INT16) {
      image.getLocalCalibration().setSigned16BitCalibration();
    }
    ImageOrigin.attach(series, image);
    if (bandNames.isEmpty()) {
      image.setSlice(series.current() * cube.bands() + BandQuality.firstToShow(cube) + 1);
    }
    new ContrastEnhancer().stretchHistogram(image.getProcessor(), SATURATED_PERCENT);
    ImagePlus shown = ColouredChannels.of(image, colours);
    if (virtual) {
      closeWith(shown, cube);
    } else {
      cube.close();
    }
    return shown;
  }

  private static ImageStack load(CubeStack source, SeriesCubes series, Task task) {
    ImageStack stack = new ImageStack(source.getWidth(), source.getHeight());
    series.forEach(
        task,
        (step, index) ->
            source
                .read(index, 0, series.cube().bands(), step)
                .forEach(plane -> stack.addSlice(source.getSliceLabel(stack.size() + 1), plane)));
    return stack;
  }

  private static void closeWith(ImagePlus owner, Cube cube) {
    ImagePlus.addImageListener(
        new ImageListener() {
          @Override
          public void imageOpened(ImagePlus image) {}

          @Override
          public void imageUpdated(ImagePlus image) {}

          @Override
          public void imageClosed(ImagePlus image) {
            if (image.getID() == owner.getID()) {
              ImagePlus.removeImageListener(this);
              cube.close();
            }
          }
        });
  }
}
