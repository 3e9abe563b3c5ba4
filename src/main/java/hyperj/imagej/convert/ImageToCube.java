package hyperj.imagej.convert;

import hyperj.cube.AxisChoice;
import hyperj.cube.BandAxis;
import hyperj.cube.Cube;
import hyperj.cube.Hyperstack;
import hyperj.cube.Metadata;
import hyperj.cube.Planes;
import hyperj.cube.Raster;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StackLayout;
import hyperj.cube.StackUnits;
import hyperj.cube.Wavelengths;
import hyperj.io.ome.OmeImage;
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
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Reads any ImageJ image as a cube or a series. {@link CubeToImage} goes the other way. */
public final class ImageToCube {
  private final ImagePlus image;
  private final Task task;
  private final Hyperstack window;
  private final Optional<OmeDescription> described;
  private final BandAxis bands;

  /** The plane of the stack that is shown, counted from 0. */
  private final int shown;

  /** Finds the bands, and reads nothing yet. Closing what it gives leaves the image open. */
  public ImageToCube(ImagePlus image, AxisChoice choice) {
    this(image, choice, false);
  }

  /** For an image of one channel, whose slices and frames are all planes. */
  static ImageToCube ofOneBand(ImagePlus image, Task task) {
    return new ImageToCube(image, AxisChoice.open(task), true);
  }

  private ImageToCube(ImagePlus image, AxisChoice choice, boolean oneBand) {
    this.image = image;
    task = choice.task();
    window = new Hyperstack(image.getNChannels(), image.getNSlices(), image.getNFrames());
    described = OmeDescription.of(image);
    shown = image.getStackIndex(image.getC(), image.getZ(), image.getT()) - 1;
    bands =
        oneBand
            ? new BandAxis(window, Hyperstack.Axis.CHANNELS)
            : ome()
                .map(ome -> ome.bandAxis(window, image.getTitle(), choice))
                .filter(found -> !found.guessed())
                .orElseGet(() -> BandAxis.of(window, image.getTitle(), choice, this::isSpectral));
  }

  private Optional<OmeImage> ome() {
    return described.filter(file -> file.describes(window)).map(OmeDescription::ome);
  }

  private boolean isSpectral(Hyperstack.Axis axis) {
    List<String> labels = labels(image, window.along(axis, 0));
    return Wavelengths.areIn(labels)
        || described
            .flatMap(file -> file.wavelengths(labels))
            .filter(Wavelengths::arePlaces)
            .isPresent()
        || (axis == Hyperstack.Axis.CHANNELS && ImageOrigin.hasBandsAsChannels(image));
  }

  public BandAxis bandAxis() {
    return bands;
  }

  /** The calibrated values of all slices and frames, without a copy unless the stack is virtual. */
  public SeriesCubes series() {
    bands.warnOfSeries(image.getTitle(), shown, task);
    Calibration scale = image.getCalibration();
    Planes planes =
        bands.planes(
            scale.scaled()
                ? StackUnits.length(scale.pixelDepth, scale.getZUnit(), scale.getUnit())
                : 0,
            StackUnits.seconds(scale.frameInterval, scale.getTimeUnit()));
    Metadata metadata = metadata();
    return SeriesCubes.of(
        planes, index -> cube(index, metadata), StackLayout.of(bands, shown, true));
  }

  private Metadata metadata() {
    List<String> labels =
        image.getBitDepth() == 24
            ? List.of("", "", "")
            : labels(image, bands.stack().along(bands.axis(), shown));
    Metadata own = ImageOrigin.of(image).metadata(image, labels);
    return own.withWavelengths(
        described
            .flatMap(file -> file.wavelengths(labels))
            .or(() -> ome().map(ome -> ome.metadata(bands, shown).wavelengths()))
            .filter(found -> found.arePlaces() && found.values().length == labels.size())
            .orElse(own.wavelengths()));
  }

  private Cube cube(int index, Metadata metadata) {
    int[] planes = bands.cube(index, shown);
    // A global scale hides an image's own calibration, and with it the sign of 16-bit values.
    Calibration own = image.getLocalCalibration();
    Calibration function = own.isSigned16Bit() ? own : image.getCalibration();
    Optional<Cube> behind =
        image.getStack() instanceof CubeStack stack
                && (function.isSigned16Bit() || !function.calibrated())
            ? stack.cubeOf(planes)
            : Optional.empty();
    return behind
        .map(
            cube ->
                cube.borrowed()
                    .withName(image.getTitle())
                    .withMetadata(cube.metadata().withPixelSize(metadata.pixelSize())))
        .orElseGet(
            () ->
                new Cube(
                    image.getTitle(),
                    ImageOrigin.of(image).files(),
                    image.getBitDepth() == 24
                        ? colours(image)
                        : raster(image, planes, function, task),
                    metadata));
  }

  static List<String> labels(ImagePlus image, int[] planes) {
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
          // A virtual stack is not safe across threads.
          synchronized (stack) {
            return stack.getPixels(planes[band] + 1);
          }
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
