package hyperj.io.crs;

import hyperj.io.format.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The map projections that are translated. Each lists its parameters by PROJ's keys. */
public enum MapProjection {
  TRANSVERSE_MERCATOR("tmerc", 1, "Transverse_Mercator Gauss_Kruger", "lat_0 lon_0 k"),
  TRANSVERSE_MERCATOR_SOUTH(
      "tmerc +axis=wsu", 27, "Transverse_Mercator_South_Orientated", "lat_0 lon_0 k"),
  OBLIQUE_MERCATOR(
      "omerc +no_uoff",
      3,
      "Hotine_Oblique_Mercator Hotine_Oblique_Mercator_Azimuth_Natural_Origin Hotine_Oblique_Mercator_variant_A Rectified_Skew_Orthomorphic_Natural_Origin",
      "lat_0 lonc alpha gamma k"),
  OBLIQUE_MERCATOR_CENTRE(
      "omerc",
      9815,
      "Hotine_Oblique_Mercator_Azimuth_Center Hotine_Oblique_Mercator_variant_B Rectified_Skew_Orthomorphic_Center",
      "lat_0 lonc alpha gamma k"),
  MERCATOR("merc", 7, "Mercator_1SP Mercator_variant_A", "lon_0 k"),
  MERCATOR_SECANT("merc", 7, "Mercator_2SP Mercator Mercator_variant_B", "lat_ts lon_0"),
  LAMBERT_CONIC(
      "lcc", 9, "Lambert_Conformal_Conic_1SP Lambert_Conic_Conformal_1SP", "lat_0 lat_1 lon_0 k"),
  LAMBERT_CONIC_SECANT(
      "lcc",
      8,
      "Lambert_Conformal_Conic_2SP Lambert_Conformal_Conic Lambert_Conic_Conformal_2SP",
      "lat_0 lon_0 lat_1 lat_2"),
  LAMBERT_AZIMUTHAL(
      "laea",
      10,
      "Lambert_Azimuthal_Equal_Area Lambert_Azimuthal_Equal_Area_Spherical",
      "lat_0 lon_0"),
  ALBERS("aea", 11, "Albers_Conic_Equal_Area Albers Albers_Equal_Area", "lat_0 lon_0 lat_1 lat_2"),
  AZIMUTHAL_EQUIDISTANT(
      "aeqd", 12, "Azimuthal_Equidistant Modified_Azimuthal_Equidistant", "lat_0 lon_0"),
  EQUIDISTANT_CONIC("eqdc", 13, "Equidistant_Conic", "lat_0 lon_0 lat_1 lat_2"),
  STEREOGRAPHIC("stere", 14, "Stereographic", "lat_0 lon_0 k"),
  POLAR_STEREOGRAPHIC(
      "stere",
      15,
      "Polar_Stereographic Stereographic_North_Pole Stereographic_South_Pole Polar_Stereographic_variant_A Polar_Stereographic_variant_B",
      "lat_ts lon_0 k"),
  OBLIQUE_STEREOGRAPHIC(
      "sterea", 16, "Oblique_Stereographic Double_Stereographic", "lat_0 lon_0 k"),
  EQUIRECTANGULAR(
      "eqc",
      17,
      "Equirectangular Equidistant_Cylindrical Plate_Carree Equidistant_Cylindrical_Spherical",
      "lat_ts lon_0"),
  CASSINI("cass", 18, "Cassini_Soldner Cassini", "lat_0 lon_0"),
  ORTHOGRAPHIC("ortho", 21, "Orthographic", "lat_0 lon_0"),
  POLYCONIC("poly", 22, "Polyconic American_Polyconic", "lat_0 lon_0"),
  MOLLWEIDE("moll", -1, "Mollweide", "lon_0"),
  ROBINSON("robin", 23, "Robinson", "lon_0"),
  SINUSOIDAL("sinu", 24, "Sinusoidal", "lon_0"),
  CYLINDRICAL_EQUAL_AREA(
      "cea",
      28,
      "Cylindrical_Equal_Area Lambert_Cylindrical_Equal_Area Lambert_Cylindrical_Equal_Area_Spherical",
      "lat_ts lon_0");

  /** What well-known text calls each parameter. The {@link #CENTRED} take the last name. */
  private static final Map<String, List<String>> WKT_NAMES =
      Map.of(
          "lat_0", List.of("latitude_of_origin", "latitude_of_center"),
          "lon_0", List.of("central_meridian", "longitude_of_center"),
          "lat_1", List.of("standard_parallel_1"),
          "lat_2", List.of("standard_parallel_2"),
          "k", List.of("scale_factor"),
          "alpha", List.of("azimuth"),
          "gamma", List.of("rectified_grid_angle"),
          "x_0", List.of("false_easting"),
          "y_0", List.of("false_northing"));

  /** What version 2 of well-known text and Esri call them besides, in letters and digits alone. */
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "lat_0", "latitudeof(naturalorigin|falseorigin|projectioncentre)",
          "lon_0", "longitudeof((natural|false)?origin|projectioncentre)",
          "lat_1", "latitudeof(1st)?standardparallel",
          "lat_2", "latitudeof2ndstandardparallel",
          "k", "scalefactor(at|on).*",
          "alpha", "azimuth(of|at).*",
          "gamma", "anglefromrectifiedtoskewgrid|xyplanerotation",
          "x_0", "eastingat.*",
          "y_0", "northingat.*");

  /** PROJ's names of the projections that well-known text gives by a centre, not an origin. */
  private static final Set<String> CENTRED =
      Set.of("omerc +no_uoff", "omerc", "laea", "aea", "aeqd", "eqdc", "robin", "sinu");

  private final String proj;
  private final int geoTiffCode;
  private final String names;
  private final String parameters;

  MapProjection(String proj, int geoTiffCode, String names, String parameters) {
    this.proj = proj;
    this.geoTiffCode = geoTiffCode;
    this.names = names;
    this.parameters = parameters;
  }

  /** By GeoTIFF's code for the method, which is the same for both kinds of Mercator. */
  public static Optional<MapProjection> ofGeoTiff(int code, boolean hasParallel) {
    return code == MERCATOR.geoTiffCode && hasParallel
        ? Optional.of(MERCATOR_SECANT)
        : first(p -> p.geoTiffCode == code);
  }

  /** By any of its names. Esri has one for both kinds of Lambert's conic projection. */
  static Optional<MapProjection> ofWkt(String name, boolean twoParallels) {
    String wanted = plain(name);
    return first(
            p ->
                Arrays.stream(p.names.split(" ", -1))
                    .map(MapProjection::plain)
                    .anyMatch(wanted::equals))
        .map(p -> p == LAMBERT_CONIC_SECANT && !twoParallels ? LAMBERT_CONIC : p);
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }

  /** The first with this PROJ name that has a place for each of the given parallels. */
  static Optional<MapProjection> of(ProjString given) {
    String name =
        given.text("proj")
            + (given.has("no_uoff") ? " +no_uoff" : "")
            + (given.has("axis") ? " +axis=" + given.text("axis") : "");
    if (name.equals("stere") && Math.abs(given.number("lat_0", 0)) == 90) {
      return Optional.of(POLAR_STEREOGRAPHIC);
    }
    boolean secant = given.has("lat_2") || given.number("lat_1", 0) != given.number("lat_0", 0);
    return first(
        p ->
            p.proj.equals(name)
                && (!secant || !given.has("lat_1") || p.parameters.contains("lat_2"))
                && (!given.has("lat_ts") || p.parameters.contains("lat_ts")));
  }

  private static Optional<MapProjection> first(Predicate<MapProjection> test) {
    return Arrays.stream(values()).filter(test).findFirst();
  }

  String wktName() {
    return names.split(" ", 2)[0];
  }

  /** PROJ's keys, with the false easting and northing that every projection has. */
  List<String> keys() {
    return List.of((parameters + " x_0 y_0").split(" ", -1));
  }

  /** The name that this projection's parameter has in well-known text. */
  String wktNameOf(String key) {
    String stated =
        switch (key) {
          case "lonc" -> "lon_0";
          case "lat_1", "lat_ts" -> hasParallelAtOrigin() ? "lat_0" : "lat_1";
          default -> key;
        };
    List<String> known = Objects.requireNonNull(WKT_NAMES.get(stated));
    return known.get(CENTRED.contains(proj) ? known.size() - 1 : 0);
  }

  /** PROJ's key for a parameter of well-known text. */
  static Optional<String> keyOf(String wktName) {
    String wanted = plain(wktName);
    return WKT_NAMES.entrySet().stream()
        .filter(
            entry ->
                entry.getValue().stream().map(MapProjection::plain).anyMatch(wanted::equals)
                    || wanted.matches(Objects.requireNonNull(OTHER_NAMES.get(entry.getKey()))))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Whether a parameter is in metres to PROJ, and in the system's own unit in files. */
  public static boolean isLength(String key) {
    return key.equals("x_0") || key.equals("y_0");
  }

  private boolean hasParallelAtOrigin() {
    return this == LAMBERT_CONIC || this == POLAR_STEREOGRAPHIC;
  }

  /**
   * This projection's part of a PROJ string.
   *
   * @param given any of lat_0, lon_0, lat_1, lat_2, k, alpha and gamma, with x_0 and y_0 in metres
   */
  public String proj(Map<String, Double> given) {
    Map<String, Double> all = new HashMap<>(given);
    double latitude = given.getOrDefault("lat_0", 0.0);
    all.putIfAbsent("lat_1", hasParallelAtOrigin() ? latitude : 0);
    all.put("lat_ts", all.getOrDefault("lat_1", 0.0));
    all.put("lonc", given.getOrDefault("lon_0", 0.0));
    all.putIfAbsent("gamma", given.getOrDefault("alpha", 0.0));
    all.putIfAbsent("k", 1.0);
    List<String> keys = new ArrayList<>(keys());
    if (this == POLAR_STEREOGRAPHIC) {
      double parallel = all.getOrDefault("lat_ts", 0.0);
      all.put("lat_0", Math.copySign(90, parallel));
      keys.set(keys.indexOf(Math.abs(parallel) == 90 ? "lat_ts" : "k"), "lat_0");
    }
    if (this == LAMBERT_CONIC_SECANT && all.getOrDefault("k", 1.0) != 1) {
      keys.add("k");
    }
    return keys.stream()
        .map(key -> " +" + key + "=" + Text.of(all.getOrDefault(key, 0.0)))
        .collect(Collectors.joining("", "+proj=" + proj, ""));
  }
}
