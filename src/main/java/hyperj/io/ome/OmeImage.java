package hyperj.io.ome;

import hyperj.cube.AxisChoice;
import hyperj.cube.BandAxis;
import hyperj.cube.Hyperstack;
import hyperj.cube.Hyperstack.Axis;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Planes;
import hyperj.cube.StackUnits;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Xml;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What OME-XML says of one image. The caller has the planes, in an order of its own.
 *
 * <pre>{@code
 * BandAxis bands = image.bandAxis(new Hyperstack(channels, slices, frames), title, choice);
 * Planes planes = image.planes(bands);
 * Metadata metadata = image.metadata(bands, 0);
 * }</pre>
 */
public final class OmeImage {
  private static final List<String> NUMBERS =
      List.of(
          "SizeC",
          "SizeZ",
          "SizeT",
          "PhysicalSizeX",
          "PhysicalSizeY",
          "PhysicalSizeZ",
          "TimeIncrement");

  private final Xml image;
  private final Xml pixels;
  private final OmeIndex index;

  private OmeImage(Xml image, Xml pixels, OmeIndex index) {
    this.image = image;
    this.pixels = pixels;
    this.index = index;
  }

  /** The images under the root element, in its order. */
  public static List<OmeImage> allIn(Xml ome) {
    OmeIndex index = new OmeIndex(ome);
    return ome.all("Image").stream()
        .flatMap(
            image -> image.all("Pixels").stream().map(each -> new OmeImage(image, each, index)))
        .toList();
  }

  /** Its Pixels element, for the size and for where the planes are stored. */
  public Xml pixels() {
    return pixels;
  }

  /** Its planes in the stated order, with each sample as a channel, and nothing unfolded. */
  public Hyperstack stack() {
    String order = new StringBuilder(pixels.attribute("DimensionOrder")).reverse().toString();
    return new Hyperstack(
        order.toLowerCase(Locale.ROOT), size("SizeC"), size("SizeZ"), size("SizeT"));
  }

  private int size(String key) {
    return Math.max(1, (int) pixels.number(key, 1));
  }

  private Optional<LambdaModulo> modulo() {
    return Stream.of(image, pixels)
        .flatMap(owner -> index.linked(owner, "AnnotationRef"))
        .flatMap(annotation -> LambdaModulo.in(annotation).stream())
        .findFirst();
  }

  /**
   * Applies {@link BandAxis#of}. The result's stack numbers the planes as {@code held} does, and
   * has any wavelengths that share an axis with something else as an axis of their own.
   *
   * @param held the image's planes as the caller has them
   * @param name what messages call the image
   */
  public BandAxis bandAxis(Hyperstack held, String name, AxisChoice choice) {
    checkNumbers(name, choice.task());
    LambdaModulo modulo = modulo().orElse(null);
    if (modulo != null && modulo.divides(held) && holdsAll(held, modulo.parent())) {
      boolean shared = modulo.count() < held.size(modulo.parent());
      Axis lambda = shared ? Axis.WAVELENGTHS : modulo.parent();
      Hyperstack stack = shared ? held.unfold(modulo.parent(), modulo.count()) : held;
      return BandAxis.of(stack, name, choice, lambda::equals);
    }
    if (modulo != null && modulo.count() > 1) {
      choice
          .task()
          .warn(
              "%s has %d %s, which do not fit the %d wavelengths that its OME metadata folds into them. Those were ignored.",
              name, held.size(modulo.parent()), modulo.parent().word(), modulo.count());
    }
    Wavelengths listed = OmeChannels.describe(channels(held.channels()), index).wavelengths();
    return BandAxis.of(
        held, name, choice, axis -> axis == Axis.CHANNELS && listed != null && listed.arePlaces());
  }

  private void checkNumbers(String name, Task task) {
    for (String key : NUMBERS) {
      String text = pixels.attribute(key);
      if (!text.isEmpty() && Double.isNaN(pixels.number(key, Double.NaN))) {
        String fault =
            "The OME metadata of %s has %s=\"%.40s\", which is no number."
                .formatted(name, key, text);
        if (key.startsWith("Size")) {
          throw BadInputException.of("%s Export the image again.", fault);
        }
        task.warn("%s It was not used.", fault);
      }
    }
  }

  /** Of a part of an axis, nothing tells which part it is. */
  private boolean holdsAll(Hyperstack held, Axis axis) {
    return held.size(axis) == stack().size(axis);
  }

  /** None unless there is one for each channel of the stack. */
  private List<Xml> channels(int count) {
    List<Xml> all = pixels.all("Channel");
    return all.size() == count ? all : List.of();
  }

  /**
   * The pixel size, and the names and wavelengths of the bands.
   *
   * @param bands from {@link #bandAxis}
   * @param plane any plane of the cube
   */
  public Metadata metadata(BandAxis bands, int plane) {
    Hyperstack stack = bands.stack();
    Optional<LambdaModulo> along =
        modulo()
            .filter(modulo -> modulo.count() == stack.size(bands.axis()))
            .filter(
                modulo ->
                    stack.wavelengths() > 1
                        ? bands.axis() == Axis.WAVELENGTHS
                        : bands.axis() == modulo.parent() && holdsAll(stack, modulo.parent()));
    Metadata listed = OmeChannels.describe(channelsOfBands(bands, plane), index);
    return listed
        .withWavelengths(along.flatMap(LambdaModulo::wavelengths).orElse(listed.wavelengths()))
        .withPixelSize(pixelSize());
  }

  private List<Xml> channelsOfBands(BandAxis bands, int plane) {
    Hyperstack stack = bands.stack();
    int run = foldedInto(Axis.CHANNELS, stack);
    List<Xml> all = channels(stack.channels() * run);
    if (all.isEmpty()
        || !(bands.axis() == Axis.CHANNELS || (bands.axis() == Axis.WAVELENGTHS && run > 1))) {
      return List.of();
    }
    return Arrays.stream(stack.along(bands.axis(), plane))
        .map(
            band ->
                stack.position(band, Axis.CHANNELS) * run
                    + stack.position(band, Axis.WAVELENGTHS) % run)
        .mapToObj(all::get)
        .toList();
  }

  /** How many stated positions along an axis make one in the unfolded stack. */
  private int foldedInto(Axis axis, Hyperstack unfolded) {
    return modulo().filter(modulo -> modulo.parent() == axis).isPresent()
        ? unfolded.wavelengths()
        : 1;
  }

  private @Nullable PixelSize pixelSize() {
    double width = length("PhysicalSizeX");
    double height = length("PhysicalSizeY");
    return width > 0 ? new PixelSize(width, height > 0 ? height : width, lengthUnit()) : null;
  }

  /** The slices and frames of the series, with their depth and interval. */
  public Planes planes(BandAxis bands) {
    double stated = seconds(pixels, "TimeIncrement");
    return bands.planes(
        length("PhysicalSizeZ"),
        stated > 0 ? stated : meanInterval(foldedInto(Axis.FRAMES, bands.stack())));
  }

  /** Many microscopes give only the time of each plane. */
  private double meanInterval(int run) {
    List<Xml> timed =
        pixels.all("Plane").stream()
            .filter(plane -> plane.number("TheZ", 0) == 0 && plane.number("TheC", 0) == 0)
            .filter(plane -> plane.number("TheT", 0) % run == 0)
            .filter(plane -> !plane.attribute("DeltaT").isEmpty())
            .toList();
    if (timed.size() < 2) {
      return 0;
    }
    Xml first = timed.get(0);
    Xml last = timed.get(timed.size() - 1);
    double frames = (last.number("TheT", 0) - first.number("TheT", 0)) / run;
    double time = last.number("DeltaT", 0) - first.number("DeltaT", 0);
    return StackUnits.seconds(time / frames, unit(first, "DeltaT", "s"));
  }

  private static double seconds(Xml element, String key) {
    return StackUnits.seconds(element.number(key, 0), unit(element, key, "s"));
  }

  private double length(String key) {
    return StackUnits.length(pixels.number(key, 0), unit(pixels, key, "µm"), lengthUnit());
  }

  private String lengthUnit() {
    return unit(pixels, "PhysicalSizeX", "µm");
  }

  /** Each quantity has its unit in an attribute beside it, or else the schema's. */
  static String unit(Xml element, String key, String otherwise) {
    return element.attributes().getOrDefault(key + "Unit", otherwise);
  }
}
