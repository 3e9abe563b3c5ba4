package hyperj.imagej.convert;

import hyperj.cube.Cube;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.task.BadInputException;
import hyperj.task.Progress;
import hyperj.task.Task;
import ij.IJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ColorProcessor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Reads any ImageJ image as a cube. {@link CubeToImage} goes the other way. */
public final class ImageToCube {
  private ImageToCube() {}

  /**
   * Calibrated values, without a copy unless the stack is virtual. Closing leaves the image open.
   */
  public static Cube of(ImagePlus image, Task task) {
    if (image.getStack() instanceof CubeStack stack
        && stack.size() == BandAxis.of(image).size(image)) {
      Cube cube = stack.cube();
      return new Cube(image.getTitle(), cube.files(), new Borrowed(cube.raster()), cube.metadata());
    }
    BandAxis axis = BandAxis.of(image);
    int[] planes = axis.planes(image);
    if (planes.length < image.getStackSize()) {
      task.warn(
          "%s has more than one spectrum a pixel. Its %d %s at the current position are the bands.",
          image.getTitle(), planes.length, axis.name().toLowerCase(Locale.ROOT));
    }
    ImageStack stack = image.getStack();
    List<String> labels =
        Arrays.stream(planes)
            .mapToObj(plane -> Objects.requireNonNullElse(stack.getSliceLabel(plane), ""))
            .toList();
    ImageOrigin origin = ImageOrigin.of(image);
    boolean colour = image.getBitDepth() == 24;
    return new Cube(
        image.getTitle(),
        origin.files(),
        colour ? colours(image) : raster(image, planes, task),
        origin.metadata(image, colour ? List.of("", "", "") : labels));
  }

  private static Raster colours(ImagePlus image) {
    if (image.getStackSize() > 1) {
      throw BadInputException.of(
          "%s is a stack of RGB pictures. Make its slices grey first, with Image > Type > 32-bit.",
          image.getTitle());
    }
    ColorProcessor colours = (ColorProcessor) image.getProcessor();
    List<Object> planes = IntStream.of(1, 2, 3).<Object>mapToObj(colours::getChannel).toList();
    return new StackRaster(image.getWidth(), image.getHeight(), planes, null);
  }

  private static Raster raster(ImagePlus image, int[] planes, Task task) {
    int width = image.getWidth();
    int height = image.getHeight();
    ImageStack stack = image.getStack();
    // A global scale hides an image's own calibration, and with it the sign of 16-bit values.
    Calibration own = image.getLocalCalibration();
    Calibration function = own.isSigned16Bit() ? own : image.getCalibration();
    float[] calibration = function.calibrated() ? function.getCTable() : null;
    Progress progress = task.begin("Reading " + image.getTitle(), planes.length);
    IntFunction<Object> pixels =
        band -> {
          progress.advance(1);
          return stack.getPixels(planes[band]);
        };
    long bytes = (long) width * height * planes.length * image.getBytesPerPixel();
    if (stack.isVirtual() && bytes > (IJ.maxMemory() - IJ.currentMemory()) / 4) {
      return SpooledRaster.of(
          width,
          height,
          planes.length,
          band -> new StackRaster(width, height, List.of(pixels.apply(band)), calibration));
    }
    return new StackRaster(
        width, height, IntStream.range(0, planes.length).mapToObj(pixels).toList(), calibration);
  }

  /** A raster that its window still needs after the command has closed it. */
  private record Borrowed(Raster owned) implements Raster {
    @Override
    public int width() {
      return owned.width();
    }

    @Override
    public int height() {
      return owned.height();
    }

    @Override
    public int bands() {
      return owned.bands();
    }

    @Override
    public SampleType type() {
      return owned.type();
    }

    @Override
    public void read(Region region, int firstBand, int bandCount, float[] out) {
      owned.read(region, firstBand, bandCount, out);
    }
  }
}
