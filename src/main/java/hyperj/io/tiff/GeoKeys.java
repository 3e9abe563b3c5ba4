package hyperj.io.tiff;

import hyperj.cube.Crs;
import hyperj.io.crs.CoordinateSystems;
import hyperj.io.crs.Datum;
import hyperj.io.crs.MapProjection;
import hyperj.io.crs.WktReader;
import hyperj.io.crs.WktWriter;
import hyperj.io.format.MapUnits;
import hyperj.io.format.Text;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The keys that name a GeoTIFF's coordinate system (OGC 19-008). After a header of four numbers,
 * each has four: its number, the field with its value (0 for the fourth itself), a count, an index.
 */
record GeoKeys(Crs.Keys keys) {
  private static final int MODEL = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int CITATION = 1026;
  private static final int GEOGRAPHIC = 2048;
  private static final int DATUM = 2050;
  private static final int ELLIPSOID = 2056;
  private static final int SEMI_MAJOR = 2057;
  private static final int SEMI_MINOR = 2058;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int PRIME_MERIDIAN = 2061;
  private static final int TO_WGS84 = 2062;
  private static final int PROJECTED = 3072;
  private static final int PROJECTED_CITATION = 3073;
  private static final int PROJECTION = 3074;
  private static final int METHOD = 3075;
  private static final int UNIT = 3076;
  private static final int UNIT_SIZE = 3077;
  private static final int USER_DEFINED = 32767;

  /** Esri's way, which GDAL follows, to give a system as well-known text. */
  private static final String WKT_PREFIX = "ESRI PE String = ";

  /** PROJ's parameters, and the keys that writers use for each. */
  private static final Map<String, List<Integer>> PARAMETERS =
      Map.of(
          "lat_1", List.of(3078),
          "lat_2", List.of(3079),
          "lon_0", List.of(3080, 3084, 3088, 3095),
          "lat_0", List.of(3081, 3085, 3089),
          "x_0", List.of(3082, 3086, 3090),
          "y_0", List.of(3083, 3087, 3091),
          "k", List.of(3092, 3093),
          "alpha", List.of(3094),
          "gamma", List.of(3096));

  static GeoKeys read(Directory image) {
    int[] directory =
        Arrays.stream(image.integers(Tag.GEO_KEYS)).mapToInt(value -> (int) value).toArray();
    return new GeoKeys(
        new Crs.Keys(directory, image.doubles(Tag.GEO_DOUBLES), image.text(Tag.GEO_TEXT)));
  }

  private int find(int key, int field) {
    int[] directory = keys.directory();
    for (int at = 4; at + 3 < directory.length; at += 4) {
      if (directory[at] == key && directory[at + 1] == field) {
        return at;
      }
    }
    return -1;
  }

  /** 0 if it is missing or user-defined. */
  private int code(int key) {
    int value = find(key, 0) < 0 ? 0 : keys.directory()[find(key, 0) + 3];
    return value == USER_DEFINED ? 0 : value;
  }

  private DoubleStream numbers(int key) {
    int at = find(key, Tag.GEO_DOUBLES);
    return at < 0
        ? DoubleStream.empty()
        : Arrays.stream(keys.doubles())
            .skip(keys.directory()[at + 3])
            .limit(keys.directory()[at + 2]);
  }

  private double number(int key, double otherwise) {
    return numbers(key).findFirst().orElse(otherwise);
  }

  private String text(int key) {
    int at = find(key, Tag.GEO_TEXT);
    int start =
        at < 0 ? keys.text().length() : Math.min(keys.text().length(), keys.directory()[at + 3]);
    return keys.text().substring(start).split("\\|", 2)[0];
  }

  boolean pixelIsPoint() {
    return code(RASTER_TYPE) == 2;
  }

  /** The coordinate system, which a file may name without placing its pixels in it. */
  @Nullable Crs crs() {
    if (find(MODEL, 0) < 0 && code(PROJECTED) == 0 && code(GEOGRAPHIC) == 0) {
      return null;
    }
    int[] directory = keys.directory().clone();
    if (pixelIsPoint()) {
      directory[find(RASTER_TYPE, 0) + 3] = 1;
    }
    Crs crs = understood().orElse(new Crs(text(CITATION), 0, "", "", metres(), null));
    return new Crs(
        crs.name(),
        crs.epsg(),
        crs.proj(),
        crs.wkt(),
        crs.metresPerUnit(),
        new Crs.Keys(directory, keys.doubles(), keys.text()));
  }

  private double metres() {
    return switch (code(UNIT)) {
      case 9001 -> 1;
      case 9002 -> MapUnits.FOOT;
      case 9003 -> MapUnits.SURVEY_FOOT;
      case 9036 -> 1000;
      default -> number(UNIT_SIZE, 0);
    };
  }

  private Optional<Crs> understood() {
    if (code(PROJECTED) > 0) {
      return Optional.of(
          metres() > 0
              ? Crs.ofEpsg(code(PROJECTED), metres())
              : CoordinateSystems.ofEpsg(code(PROJECTED)));
    }
    if (text(PROJECTED_CITATION).startsWith(WKT_PREFIX)) {
      return Optional.ofNullable(
          WktReader.read(text(PROJECTED_CITATION).substring(WKT_PREFIX.length())));
    }
    if (code(MODEL) == 2) {
      int code = code(GEOGRAPHIC);
      if (CoordinateSystems.isRegistered(code)) {
        return Optional.of(Crs.ofEpsg(code, 0));
      }
      Crs stated = onDatum("+proj=longlat", 0);
      return Optional.of(
          code == 0 ? stated : new Crs("EPSG:" + code, code, stated.proj(), "", 0, null));
    }
    double metres = metres() > 0 ? metres() : 1;
    int zone = code(PROJECTION) % 100;
    if (code(PROJECTION) / 200 == 80 && zone >= 1 && zone <= 60) {
      return Optional.of(
          onDatum(CoordinateSystems.utm(code(PROJECTION) > 16100 ? -zone : zone), metres));
    }
    Map<String, Double> given = new HashMap<>();
    for (Map.Entry<String, List<Integer>> parameter : PARAMETERS.entrySet()) {
      double unit = MapProjection.isLength(parameter.getKey()) ? metres : 1;
      parameter.getValue().stream()
          .flatMapToDouble(this::numbers)
          .findFirst()
          .ifPresent(value -> given.put(parameter.getKey(), value * unit));
    }
    return MapProjection.ofGeoTiff(code(METHOD), given.containsKey("lat_1"))
        .map(projection -> onDatum(projection.proj(given), metres));
  }

  private Crs onDatum(String projection, double metres) {
    // EPSG numbers a datum 2000, and an ellipsoid 3000, above a geographic system on it.
    int base = code(GEOGRAPHIC) > 0 ? code(GEOGRAPHIC) : code(DATUM) - 2000;
    int fallback = find(SEMI_MAJOR, Tag.GEO_DOUBLES) < 0 ? code(ELLIPSOID) - 3000 : 0;
    double major = number(SEMI_MAJOR, Datum.WGS84_MAJOR);
    double minor = number(SEMI_MINOR, 0);
    double flattening = minor == 0 ? Datum.WGS84_FLATTENING : Datum.flattening(major, minor);
    String shift = numbers(TO_WGS84).mapToObj(Text::of).collect(Collectors.joining(","));
    String shape =
        Datum.parameters(
            major,
            number(INVERSE_FLATTENING, flattening),
            shift.isEmpty() ? null : shift,
            number(PRIME_MERIDIAN, 0));
    return CoordinateSystems.onEpsgDatum(projection, base > 0 ? base : fallback, metres)
        .orElseGet(
            () -> CoordinateSystems.of(projection, CoordinateSystems.UNKNOWN, shape, metres));
  }

  /** Writes the file's own keys, or the code, or else well-known text; nothing if none is known. */
  static void write(DirectoryBuilder directory, Crs crs) {
    Crs.Keys keys = crs.geoKeys() != null ? crs.geoKeys() : derive(crs);
    if (keys == null) {
      return;
    }
    directory.shorts(Tag.GEO_KEYS, keys.directory());
    if (keys.doubles().length > 0) {
      directory.doubles(Tag.GEO_DOUBLES, keys.doubles());
    }
    if (!keys.text().isEmpty()) {
      directory.text(Tag.GEO_TEXT, keys.text());
    }
  }

  private static Crs.@Nullable Keys derive(Crs crs) {
    int code = CoordinateSystems.identify(crs);
    if (code > 0 && code < USER_DEFINED) {
      boolean projected = crs.metresPerUnit() > 0;
      return keys(projected ? 1 : 2, "", projected ? PROJECTED : GEOGRAPHIC, 0, 1, code);
    }
    String wkt = WktWriter.write(crs);
    String text = WKT_PREFIX + wkt.replace('|', ' ') + "|";
    int length = text.getBytes(StandardCharsets.UTF_8).length;
    return wkt.isEmpty()
        ? null
        : keys(USER_DEFINED, text, PROJECTED_CITATION, Tag.GEO_TEXT, length, 0);
  }

  private static Crs.Keys keys(int model, String text, int... entry) {
    IntStream start = IntStream.of(1, 1, 0, 3, MODEL, 0, 1, model, RASTER_TYPE, 0, 1, 1);
    return new Crs.Keys(
        IntStream.concat(start, IntStream.of(entry)).toArray(), new double[0], text);
  }
}
