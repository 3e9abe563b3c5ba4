package hyperj.command.output;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Planes;
import hyperj.cube.SampleType;
import hyperj.cube.Wavelengths;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What {@code info} prints.
 *
 * @param cube the first of the planes
 * @param spectrum the stored values of the pixel that was asked for
 */
public record CubeDescription(Cube cube, Planes planes, double @Nullable [] spectrum) {
  public String text() {
    Metadata metadata = cube.metadata();
    Map<String, String> rows = new LinkedHashMap<>();
    rows.put("Cube", cube.name());
    rows.put("Size", cube.width() + " x " + cube.height() + " pixels");
    rows.put("Bands", cube.bands() + " (" + type() + ")");
    rows.put("Slices", String.valueOf(planes.slices()));
    rows.put("Frames", String.valueOf(planes.frames()));
    rows.put("Wavelengths", range(metadata.wavelengths()));
    if (!metadata.badBands().isEmpty()) {
      rows.put("Bad bands", String.valueOf(metadata.badBands().size()));
    }
    if (metadata.noData() != null) {
      rows.put("No data", stored(metadata.noData()));
    }
    if (metadata.gains() != null) {
      rows.put("Gains", "the file scales its stored values");
    }
    PixelSize size = metadata.pixelSize();
    if (size != null) {
      rows.put(
          "Pixel size", brief(size.width()) + " x " + brief(size.height()) + " " + size.unit());
    }
    Georeference place = metadata.georeference();
    if (place != null) {
      rows.put("Top left", exact(place.originX()) + ", " + exact(place.originY()));
      rows.put("Coordinates", place.crs() == null ? "not named" : place.crs().name());
    }
    if (metadata.legend() != null) {
      rows.put(
          "Classes",
          metadata.legend().classes().stream()
              .map(entry -> entry.number() + " " + entry.name())
              .collect(Collectors.joining(", ")));
    }
    if (spectrum != null) {
      rows.put(
          "Spectrum",
          Arrays.stream(spectrum).mapToObj(this::stored).collect(Collectors.joining(" ")));
    }
    return rows.entrySet().stream()
        .map(row -> String.format(Locale.ROOT, "%-13s%s", row.getKey() + ":", row.getValue()))
        .collect(Collectors.joining("\n"));
  }

  public String json() {
    Metadata metadata = cube.metadata();
    Wavelengths wavelengths = metadata.wavelengths();
    Georeference place = metadata.georeference();
    JsonObject json = new JsonObject();
    json.addProperty("width", cube.width());
    json.addProperty("height", cube.height());
    json.addProperty("bands", cube.bands());
    json.addProperty("slices", planes.slices());
    json.addProperty("frames", planes.frames());
    json.addProperty("type", type());
    json.add("wavelengths", wavelengths == null ? null : array(wavelengths.values()));
    json.addProperty("wavelength_unit", wavelengths == null ? null : wavelengths.unit());
    json.addProperty("no_data", metadata.noData() == null ? null : number(metadata.noData()));
    json.add("geotransform", place == null ? null : transform(place));
    json.addProperty("crs", place == null || place.crs() == null ? null : place.crs().name());
    if (spectrum != null) {
      json.add("spectrum", array(spectrum));
    }
    return new GsonBuilder().serializeNulls().disableHtmlEscaping().create().toJson(json);
  }

  private String type() {
    return cube.raster().type().name().toLowerCase(Locale.ROOT);
  }

  private static String range(@Nullable Wavelengths wavelengths) {
    if (wavelengths == null) {
      return "not in the file";
    }
    double[] values = wavelengths.values();
    return (brief(values[0]) + " to " + brief(values[values.length - 1]) + " " + wavelengths.unit())
        .strip();
  }

  private static JsonArray transform(Georeference t) {
    return array(
        t.originX(), t.xPerColumn(), t.xPerRow(), t.originY(), t.yPerColumn(), t.yPerRow());
  }

  private static JsonArray array(double... values) {
    JsonArray array = new JsonArray();
    Arrays.stream(values).forEach(value -> array.add(number(value)));
    return array;
  }

  /** Whole numbers without a fraction. JSON has no NaN and no infinity. */
  private static @Nullable Number number(double value) {
    if (value == (long) value && Math.abs(value) < 0x1p63) {
      return (long) value;
    }
    return Double.isFinite(value) ? value : null;
  }

  private String stored(double value) {
    return cube.raster().type() == SampleType.FLOAT32 ? brief(value) : exact(value);
  }

  private static String brief(double value) {
    return Float.toString((float) value).replaceFirst("\\.0$", "");
  }

  private static String exact(double value) {
    return Objects.toString(number(value), Double.toString(value));
  }
}
