package hyperj.io.tiff;

import hyperj.cube.AxisChoice;
import hyperj.cube.BandAxis;
import hyperj.cube.Gains;
import hyperj.cube.Hyperstack;
import hyperj.cube.Hyperstack.Axis;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Planes;
import hyperj.cube.StackUnits;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** ImageJ's convention: "key=value" lines in the description. */
final class ImageJStack implements DescribedPages {
  /** Our own line, without which the slices of a map would be taken for its bands. */
  static final String CHANNELS_ARE_BANDS = "bands=channels";

  private final Directory first;
  private final Map<String, String> keys = new HashMap<>();
  private final boolean channelsAreBands;
  private final PageStack pages;
  private final List<String> labels;

  ImageJStack(List<Directory> images) {
    first = images.get(0);
    List<String> lines = first.text(Tag.DESCRIPTION).lines().toList();
    lines.stream()
        .map(line -> line.split("=", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> keys.put(pair[0], pair[1].strip()));
    channelsAreBands = lines.contains(CHANNELS_ARE_BANDS);
    // GDAL copies the description into files whose bands are samples.
    int count = first.samples() > 1 ? images.size() : count("images", images.size());
    // Past 4 GB, ImageJ describes only the first plane, and the others follow it.
    pages =
        images.size() < count
            ? new PageStack(
                first,
                order(count),
                (file, places) -> PageRasters.following(file, first, count, places))
            : PageStack.of(images, order(count));
    List<String> found = ImageJFields.labels(first);
    labels = first.samples() == 1 && found.size() >= count ? found : List.of();
  }

  private Hyperstack order(int count) {
    String stated = keys.getOrDefault("order", "");
    String order = stated.matches("(?=.*c)(?=.*z)(?=.*t)...") ? stated : "czt";
    int channels = count("channels", 1);
    Hyperstack stack =
        new Hyperstack(
            new StringBuilder(order).reverse() + "yx",
            count("slices", 1) * (long) count("frames", 1) == count && channels == first.samples()
                ? 1
                : channels,
            count("slices", 1),
            count("frames", 1));
    return stack.count() == count ? stack : new Hyperstack(1, count, 1);
  }

  private double number(String key, double otherwise) {
    return Text.number(keys.getOrDefault(key, "")).orElse(otherwise);
  }

  private int count(String key, int otherwise) {
    return Math.max(1, (int) number(key, otherwise));
  }

  @Override
  public PageStack pages() {
    return pages;
  }

  @Override
  public BandAxis bandAxis(String name, AxisChoice choice) {
    Hyperstack stack = pages.stack();
    if (channelsAreBands && (choice.typed() == null || choice.typed().equals("channels"))) {
      return new BandAxis(stack, Axis.CHANNELS);
    }
    return BandAxis.of(stack, name, choice, axis -> Wavelengths.areIn(names(stack.along(axis, 0))));
  }

  private List<String> names(int[] planes) {
    return labels.isEmpty() ? labels : Arrays.stream(planes).mapToObj(labels::get).toList();
  }

  @Override
  public Metadata metadata(BandAxis bands, int plane) {
    int[] planes = bands.stack().along(bands.axis(), plane);
    List<String> names = names(planes);
    Gains gains =
        number("cf", -1) == 0
            ? Gains.uniform(planes.length, number("c1", 1), number("c0", 0))
            : null;
    return Metadata.none()
        .withBandNames(names)
        .withWavelengths(Wavelengths.inNames(names).orElse(null))
        .withGains(gains)
        .withPixelSize(pixelSize());
  }

  /** ImageJ leaves out a spacing of 1. */
  @Override
  public Planes planes(BandAxis bands) {
    String unit = unit("unit", "pixel");
    double spacing = Math.abs(number("spacing", pixelSize() == null ? 0 : 1));
    return bands.planes(
        StackUnits.length(spacing, unit("zunit", unit), unit),
        StackUnits.seconds(number("finterval", 0), unit("tunit", "sec")));
  }

  private String unit(String key, String otherwise) {
    return keys.getOrDefault(key, otherwise)
        .replaceFirst("(?i)^\\\\u00B5", "µ")
        .replaceFirst("(?i)^(um|microns?)$", "µm");
  }

  private @Nullable PixelSize pixelSize() {
    String unit = unit("unit", "pixel");
    double[] x = first.doubles(Tag.X_RESOLUTION);
    double[] y = first.doubles(Tag.Y_RESOLUTION);
    boolean known = !unit.isEmpty() && !unit.startsWith("pixel") && x.length > 0 && y.length > 0;
    return known && x[0] > 0 && y[0] > 0 ? new PixelSize(1 / x[0], 1 / y[0], unit) : null;
  }
}
