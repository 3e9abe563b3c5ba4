package hyperj.io.gdal;

import hyperj.cube.Gains;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** GDAL's named items of a raster and of each of its bands, and what they mean for a cube. */
final class GdalItems {
  /** In the place of a band's index, the raster as a whole. */
  static final int WHOLE = -1;

  /** Width, height and unit, for an image of several bands that has no georeference. */
  static final String PIXEL_SIZE = "hyperj_pixel_size";

  static final String CLASS_NAME = "class_name_";
  static final String CLASS_COLOUR = "class_color_";

  private final Path file;
  private final int bands;
  private final Map<Integer, Map<String, String>> byBand = new HashMap<>();

  GdalItems(Path file, int bands) {
    this.file = file;
    this.bands = bands;
  }

  /** The number by which an item names its band. */
  int bandNumber(String text) {
    return (int) Text.number(text).orElseThrow(() -> Text.notANumber(file, "band", text));
  }

  /** A no-data value among these items. */
  @Nullable Double noData(String text) {
    return Text.noData(text, file);
  }

  void put(int band, String key, String value) {
    if (!value.isEmpty()) {
      byBand
          .computeIfAbsent(band, unused -> new HashMap<>())
          .put(key.toLowerCase(Locale.ROOT), value);
    }
  }

  String get(int band, String key) {
    return byBand.getOrDefault(band, Map.of()).getOrDefault(key, "");
  }

  /** For each band, from the bands' items or from one list in ENVI's style; empty if none. */
  private Stream<String> texts(String key) {
    String[] listed = get(WHOLE, key).replaceAll("[{}\\[\\]]", "").split(",", -1);
    return IntStream.range(0, bands)
        .mapToObj(
            band ->
                get(band, key).isEmpty() && listed.length == bands ? listed[band] : get(band, key));
  }

  /** NaN where there is none. */
  private double[] numbers(String key) {
    return texts(key).mapToDouble(text -> Text.number(text).orElse(Double.NaN)).toArray();
  }

  /** Of an item that changes the measurements, and so cannot be passed over. */
  private double[] required(String key, double otherwise) {
    return texts(key)
        .mapToDouble(
            text ->
                text.isBlank()
                    ? otherwise
                    : Text.number(text).orElseThrow(() -> Text.notANumber(file, key, text)))
        .map(value -> Double.isFinite(value) ? value : otherwise)
        .toArray();
  }

  /** The metadata, with whatever these items say in the place of its own. */
  Metadata applyTo(Metadata base) {
    if (byBand.isEmpty()) {
      return base;
    }

    List<String> names = IntStream.range(0, bands).mapToObj(b -> get(b, "description")).toList();
    Metadata metadata = names.stream().allMatch(String::isEmpty) ? base : base.withBandNames(names);

    Gains gains = Gains.unlessNeutral(required("scale", 1), required("offset", 0));
    return metadata
        .withWavelengths(wavelengths(metadata))
        .withBandFlags(required("bbl", Double.NaN))
        .withGains(gains == null ? base.gains() : gains)
        .withNoData(get(0, "nodatavalue").isEmpty() ? base.noData() : noData(get(0, "nodatavalue")))
        .withPixelSize(Optional.ofNullable(base.pixelSize()).or(this::pixelSize).orElse(null))
        .withLegend(legend(base.legend()));
  }

  private Optional<PixelSize> pixelSize() {
    String[] words = get(WHOLE, PIXEL_SIZE).split(" ", 3);
    double[] sides =
        Stream.of(words).limit(2).flatMapToDouble(word -> Text.number(word).stream()).toArray();
    return words.length == 3 && sides.length == 2 && sides[0] > 0 && sides[1] > 0
        ? Optional.of(new PixelSize(sides[0], sides[1], words[2]))
        : Optional.empty();
  }

  private @Nullable Wavelengths wavelengths(Metadata metadata) {
    double[] centres = numbers("wavelength");
    if (Arrays.stream(centres).allMatch(Double::isFinite)) {
      String unit =
          Stream.of(
                  get(0, "wavelength_units"),
                  get(0, "wavelength_unit"),
                  get(WHOLE, "wavelength_units"))
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse("");
      return new Wavelengths(centres, unit);
    }
    double[] micrometres = numbers("central_wavelength_um");
    if (Arrays.stream(micrometres).allMatch(Double::isFinite)) {
      return new Wavelengths(micrometres, "Micrometers");
    }
    // Translating an ENVI file can leave its wavelengths only in items called Band_1, Band_2, ...
    List<String> items =
        IntStream.rangeClosed(1, bands).mapToObj(n -> get(WHOLE, "band_" + n)).toList();
    return Optional.ofNullable(metadata.wavelengths())
        .or(() -> Wavelengths.inNames(metadata.bandNames()))
        .or(() -> Wavelengths.inNames(items))
        .orElse(null);
  }

  private @Nullable Legend legend(@Nullable Legend palette) {
    Legend colours = Objects.requireNonNullElse(palette, Legend.empty());
    List<MapClass> classes = new ArrayList<>();
    for (Map.Entry<String, String> item : byBand.getOrDefault(0, Map.of()).entrySet()) {
      String key = item.getKey();
      if (key.startsWith(CLASS_NAME) && key.matches(CLASS_NAME + "[1-9]\\d{0,7}")) {
        int number = Integer.parseInt(key.substring(CLASS_NAME.length()));
        MapClass known = colours.classOf(number);
        String colour = get(0, CLASS_COLOUR + number);
        int rgb = colour.matches("#\\p{XDigit}{6}") ? Integer.decode(colour) : known.rgb();
        classes.add(new MapClass(number, item.getValue(), rgb));
      }
    }
    return classes.isEmpty() ? palette : new Legend(classes);
  }
}
