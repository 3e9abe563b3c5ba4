package hyperj.cube;

import hyperj.task.BadInputException;
import hyperj.task.ForeignObject;
import hyperj.task.Task;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.jspecify.annotations.Nullable;

/** An ImgLib2 image as a hyperstack, whose bands {@link BandAxis} finds as it does in a file. */
public final class WrappedImage {
  private final String name;
  private final RandomAccessibleInterval<? extends RealType<?>> image;
  private final List<ImageAxis> axes;

  /** For each dimension, one of x, y, c, z and t. */
  private final String letters;

  /** The dimension that the image or the user calls the bands, or -1. */
  private final int spectral;

  /**
   * @param unnamed the letters for dimensions without one, as far as they are free
   */
  private WrappedImage(
      String name,
      RandomAccessibleInterval<? extends RealType<?>> image,
      AxisChoice choice,
      String unnamed) {
    this.name = name;
    this.image = image;
    axes = IntStream.range(0, image.numDimensions()).mapToObj(d -> ImageAxis.of(image, d)).toList();
    String stated =
        choice.hasLetters()
            ? typed(String.valueOf(choice.typed()))
            : axes.stream().map(axis -> "" + axis.letter()).collect(Collectors.joining());
    spectral = stated.indexOf('b');
    letters = completed(stated, unnamed);
  }

  /** The cube at the first slice and frame. Nothing is copied. */
  public static Cube cube(
      String name, RandomAccessibleInterval<? extends RealType<?>> image, AxisChoice choice) {
    WrappedImage wrapped = new WrappedImage(name, image, choice, "xyczt");
    if (image.numDimensions() > 3
        && !choice.hasLetters()
        && wrapped.axes.get(0).label().isEmpty()) {
      throw BadInputException.of(
          "%s has %d dimensions, but a cube has x, y and band. Pick those with Views.hyperSlice.",
          name, image.numDimensions());
    }
    BandAxis bands = wrapped.bandAxis(choice);
    bands.warnOfOtherCubes(name, choice.task());
    return wrapped.cube(bands, 0);
  }

  /** All slices and frames. Nothing is copied. */
  public static SeriesCubes series(
      String name, RandomAccessibleInterval<? extends RealType<?>> image, AxisChoice choice) {
    WrappedImage wrapped = new WrappedImage(name, image, choice, "xyczt");
    BandAxis bands = wrapped.bandAxis(choice);
    bands.warnOfSeries(name, 0, choice.task());
    return wrapped.series(bands);
  }

  /** The same for one band of class numbers, whose further dimensions are slices and frames. */
  public static SeriesCubes classes(
      String name, RandomAccessibleInterval<? extends RealType<?>> image) {
    WrappedImage wrapped = new WrappedImage(name, image, AxisChoice.open(Task.silent()), "xyztc");
    return wrapped.series(new BandAxis(wrapped.stack(), Hyperstack.Axis.CHANNELS));
  }

  private SeriesCubes series(BandAxis bands) {
    PixelSize size = pixelSize();
    Optional<ImageAxis> z = axis(Hyperstack.Axis.SLICES);
    Planes planes =
        bands.planes(
            z.map(
                    depth ->
                        StackUnits.length(
                            depth.step(), depth.unit(), size == null ? "" : size.unit()))
                .orElse(0.0),
            axis(Hyperstack.Axis.FRAMES)
                .filter(time -> !time.unit().isEmpty())
                .map(time -> StackUnits.seconds(time.step(), time.unit()))
                .orElse(0.0));
    return SeriesCubes.of(
        planes, index -> cube(bands, bands.cube(index, 0)[0]), StackLayout.ofChannels(planes, 0));
  }

  /** The name that an {@code ImgPlus} or a {@code Dataset} has. */
  public static Optional<String> nameOf(Object image) {
    return Optional.of(new ForeignObject(image))
        .filter(named -> named.has("getName"))
        .flatMap(named -> named.call("getName"))
        .map(found -> found.value().toString())
        .filter(found -> !found.isBlank());
  }

  /** ImgLib2 counts dimensions from the fastest, and the user gives them from the slowest. */
  private String typed(String slowestFirst) {
    if (slowestFirst.length() != axes.size()) {
      throw BadInputException.of(
          "%s has %d dimensions, which axes '%s' does not fit. Give a letter for each, the last dimension first.",
          name, axes.size(), slowestFirst);
    }
    return new StringBuilder(slowestFirst).reverse().toString();
  }

  /** Gives each dimension without a letter of a hyperstack the first that is free. */
  private String completed(String stated, String unnamed) {
    char[] all = stated.toCharArray();
    for (int d = 0; d < all.length; d++) {
      if (all[d] == 'b' || all[d] == '?' || stated.indexOf(all[d]) < d) {
        String taken = String.valueOf(all);
        String wanted = d == spectral ? "czt" : unnamed;
        all[d] =
            (char) wanted.chars().filter(free -> taken.indexOf(free) < 0).findFirst().orElse('?');
      }
    }
    String found = String.valueOf(all);
    if (!found.contains("x") || !found.contains("y") || found.contains("?")) {
      throw BadInputException.of(
          "%s has %d dimensions, but must have x and y, and at most three others. Pick those with Views.hyperSlice.",
          name, axes.size());
    }
    return found;
  }

  private int dimension(Hyperstack.Axis axis) {
    return letters.indexOf(axis.letter());
  }

  private int size(Hyperstack.Axis axis) {
    return dimension(axis) < 0 ? 1 : Math.toIntExact(image.dimension(dimension(axis)));
  }

  private Optional<ImageAxis> axis(Hyperstack.Axis axis) {
    return Optional.of(dimension(axis)).filter(d -> d >= 0).map(axes::get);
  }

  private Optional<Wavelengths> wavelengths(Hyperstack.Axis axis) {
    return axis(axis).flatMap(found -> found.wavelengths(size(axis)));
  }

  private Hyperstack stack() {
    return new Hyperstack(
        size(Hyperstack.Axis.CHANNELS), size(Hyperstack.Axis.SLICES), size(Hyperstack.Axis.FRAMES));
  }

  private BandAxis bandAxis(AxisChoice choice) {
    Hyperstack stack = stack();
    return Stream.of(Hyperstack.Axis.values())
        .filter(axis -> spectral >= 0 && dimension(axis) == spectral)
        .filter(axis -> choice.typed() == null || choice.hasLetters())
        .map(axis -> new BandAxis(stack, axis))
        .findAny()
        .orElseGet(() -> BandAxis.of(stack, name, choice, axis -> wavelengths(axis).isPresent()));
  }

  private Cube cube(BandAxis bands, int plane) {
    RandomAccessibleInterval<? extends RealType<?>> view = Views.zeroMin(values());
    StringBuilder order = new StringBuilder(letters);
    for (Hyperstack.Axis axis : Hyperstack.Axis.values()) {
      int d = order.indexOf("" + axis.letter());
      if (d >= 0 && axis != bands.axis()) {
        view = Views.hyperSlice(view, d, bands.stack().position(plane, axis));
        order.deleteCharAt(d);
      }
    }
    for (int to = 0; to < 2; to++) {
      int from = order.indexOf("xy".substring(to, to + 1));
      view = Views.permute(view, from, to);
      order.setCharAt(from, order.charAt(to));
      order.setCharAt(to, '-');
    }
    Raster raster = new ImageRaster(order.length() == 2 ? Views.addDimension(view, 0, 0) : view);
    return Cube.of(name, raster)
        .withMetadata(
            Metadata.none()
                .withWavelengths(wavelengths(bands.axis()).orElse(null))
                .withPixelSize(pixelSize()));
  }

  /** ImgLib2 reads in blocks through an {@code ImgPlus}, but not through its {@code Dataset}. */
  @SuppressWarnings("unchecked") // A Dataset is an image of real numbers, like what it holds.
  private RandomAccessibleInterval<? extends RealType<?>> values() {
    ForeignObject dataset = new ForeignObject(image);
    return dataset.has("getImgPlus")
        ? (RandomAccessibleInterval<? extends RealType<?>>) dataset.get(Object.class, "getImgPlus")
        : image;
  }

  private @Nullable PixelSize pixelSize() {
    ImageAxis x = axes.get(letters.indexOf('x'));
    ImageAxis y = axes.get(letters.indexOf('y'));
    return x.unit().matches("|pixels?") || !x.unit().equals(y.unit())
        ? null
        : new PixelSize(x.step(), y.step(), x.unit());
  }
}
