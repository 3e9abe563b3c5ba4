package hyperj.imagej.convert;

import hyperj.cube.AxisChoice;
import hyperj.cube.BandAxis;
import hyperj.cube.Cube;
import hyperj.cube.Hyperstack;
import hyperj.cube.Metadata;
import hyperj.cube.Raster;
import hyperj.cube.Wavelengths;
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
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Reads any ImageJ image as a cube. {@link CubeToImage} goes the other way. */
public final class ImageToCube {
  private ImageToCube() {}

  /** The axis that {@link #of} takes as the bands. */
  public static BandAxis bandAxis(ImagePlus image, AxisChoice choice) {
    Hyperstack stack = new Hyperstack(image.getNChannels(), image.getNSlices(), image.getNFrames());
    return BandAxis.of(
        stack,
        image.getTitle(),
        choice,
        axis -> Wavelengths.areIn(labels(image, stack.along(axis, 0))));
  }

  /**
   * The calibrated values at the image's current position, without a copy unless the stack is
   * virtual. Closing leaves the image open.
   */
  public static Cube of(ImagePlus image, AxisChoice choice) {
    BandAxis bands = bandAxis(image, choice);
    int current = image.getStackIndex(image.getC(), image.getZ(), image.getT()) - 1;
    bands.warnOfOtherCubes(image.getTitle(), current, choice.task());
    int[] planes = bands.stack().along(bands.axis(), current);
    ImageOrigin origin = ImageOrigin.of(image);
    boolean colour = image.getBitDepth() == 24;
    Metadata metadata =
        origin.metadata(image, colour ? List.of("", "", "") : labels(image, planes));
    // A global scale hides an image's own calibration, and with it the sign of 16-bit values.
    Calibration own = image.getLocalCalibration();
    Calibration function = own.isSigned16Bit() ? own : image.getCalibration();
    if (image.getStack() instanceof CubeStack stack
        && stack.size() == planes.length
        && (function.isSigned16Bit() || !function.calibrated())) {
      Cube cube = stack.cube();
      return new Cube(
          image.getTitle(),
          cube.files(),
          cube.borrowed().raster(),
          cube.metadata().withPixelSize(metadata.pixelSize()));
    }
    return new Cube(
        image.getTitle(),
        origin.files(),
        colour ? colours(image) : raster(image, planes, function, choice.task()),
        metadata);
  }

  private static List<String> labels(ImagePlus image, int[] planes) {
    ImageStack stack = image.getStack();
    return Arrays.stream(planes)
        .mapToObj(plane -> Objects.requireNonNullElse(stack.getSliceLabel(plane + 1), ""))
        .map(label -> label.lines().findFirst().orElse(""))
        .toList();
  }

  private static Raster colours(ImagePlus image) {
    if (image.getStackSize() > 1) {
      throw BadInputException.of(
          "%s is a stack of RGB pictures. Make its slices grey first, with Image > Type > 32-bit.",
          image.getTitle());
    }
    ColorProcessor colours = (ColorProcessor) image.getProcessor();
    List<Object> planes = IntStream.of(1, 2, 3).<Object>mapToObj(colours::getChannel).toList();
    return new StackPlanes(image.getWidth(), image.getHeight(), planes, null).raster();
  }

  private static Raster raster(ImagePlus image, int[] planes, Calibration function, Task task) {
    int width = image.getWidth();
    int height = image.getHeight();
    ImageStack stack = image.getStack();
    float[] calibration = function.calibrated() ? function.getCTable() : null;
    Progress progress = task.begin("Reading " + image.getTitle(), planes.length);
    IntFunction<Object> pixels =
        band -> {
          progress.advance(1);
          return stack.getPixels(planes[band] + 1);
        };
    long bytes = (long) width * height * planes.length * image.getBytesPerPixel();
    if (stack.isVirtual() && bytes > (IJ.maxMemory() - IJ.currentMemory()) / 4) {
      return SpooledRaster.of(
          width,
          height,
          planes.length,
          band ->
              new StackPlanes(width, height, List.of(pixels.apply(band)), calibration).raster());
    }
    return new StackPlanes(
            width, height, IntStream.range(0, planes.length).mapToObj(pixels).toList(), calibration)
        .raster();
  }
}
