package hyperj.io.dataset;

import hyperj.cube.Crs;
import hyperj.io.crs.CoordinateSystems;
import hyperj.io.crs.Datum;
import hyperj.io.crs.MapProjection;
import hyperj.io.crs.WktReader;
import hyperj.io.format.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A CF grid mapping: a variable whose attributes describe a coordinate system. */
record GridMapping(DataNode node) {

  /** No system has a false easting or northing of more metres. */
  private static final double LARGEST_SHIFT = 1e8;

  /**
   * From its well-known text, or else from its code or its parameters. Null if none is understood.
   *
   * @param metres in a unit of the coordinates, in which CF gives the false easting and northing
   */
  @Nullable Crs crs(double metres) {
    Crs text = WktReader.read(node.text("spatial_ref", "crs_wkt"));
    if (text != null && text.definition().isPresent()) {
      return text;
    }
    String code = node.text("epsg_code", "crs_wkt", "spatial_ref").replaceFirst("(?i)^EPSG:", "");
    int epsg =
        code.matches("\\d{4,6}") ? Integer.parseInt(code) : (int) node.number(0, "epsg_code");
    if (epsg > 0) {
      return CoordinateSystems.ofEpsg(epsg);
    }
    String name = node.text("grid_mapping_name");
    if (name.equals("latitude_longitude")) {
      return onItsDatum("+proj=longlat", 0);
    }
    return projection(name, metres).map(proj -> onItsDatum(proj, 1)).orElse(text);
  }

  private Optional<String> projection(String name, double metres) {
    double[] parallels = node.numbers("standard_parallel");
    MapProjection projection =
        switch (name) {
          case "albers_conical_equal_area" -> MapProjection.ALBERS;
          case "azimuthal_equidistant" -> MapProjection.AZIMUTHAL_EQUIDISTANT;
          case "lambert_azimuthal_equal_area" -> MapProjection.LAMBERT_AZIMUTHAL;
          case "lambert_conformal_conic" ->
              parallels.length > 1 || (parallels.length == 1 && scale() == 1)
                  ? MapProjection.LAMBERT_CONIC_SECANT
                  : MapProjection.LAMBERT_CONIC;
          case "lambert_cylindrical_equal_area" ->
              scale() == 1 ? MapProjection.CYLINDRICAL_EQUAL_AREA : null;
          case "mercator" ->
              parallels.length > 0 ? MapProjection.MERCATOR_SECANT : MapProjection.MERCATOR;
          case "orthographic" -> MapProjection.ORTHOGRAPHIC;
          case "polar_stereographic" -> MapProjection.POLAR_STEREOGRAPHIC;
          case "sinusoidal" -> MapProjection.SINUSOIDAL;
          case "stereographic" -> MapProjection.STEREOGRAPHIC;
          case "transverse_mercator" -> MapProjection.TRANSVERSE_MERCATOR;
          default -> null;
        };
    Map<String, Double> given = parameters(parallels, metres);
    return Optional.ofNullable(projection).map(known -> known.proj(given));
  }

  private Map<String, Double> parameters(double[] parallels, double metres) {
    Map<String, Double> given = new HashMap<>();
    if (parallels.length > 0) {
      given.put("lat_1", parallels[0]);
      given.put("lat_2", parallels[parallels.length - 1]);
    }
    given.put(
        "lat_0", node.number(given.getOrDefault("lat_1", 0.0), "latitude_of_projection_origin"));
    given.put(
        "lon_0",
        node.number(
            0,
            "straight_vertical_longitude_from_pole",
            "longitude_of_central_meridian",
            "longitude_of_projection_origin"));
    given.put("k", scale());
    double east = node.number(0, "false_easting");
    double north = node.number(0, "false_northing");
    // Files in kilometres often keep these two in metres.
    double unit = Math.hypot(east, north) * metres > LARGEST_SHIFT ? 1 : metres;
    given.put("x_0", east * unit);
    given.put("y_0", north * unit);
    return given;
  }

  /** Through its decimals, since 0.9996 as a float is not the scale of a UTM zone. */
  private double scale() {
    return node
        .items("scale_factor_at_central_meridian", "scale_factor_at_projection_origin")
        .stream()
        .flatMapToDouble(item -> Text.number(item.toString()).stream())
        .findFirst()
        .orElse(1);
  }

  /** A datum without a name that has the ellipsoid of WGS 84, or none, is taken to be that. */
  private Crs onItsDatum(String projection, double metresPerUnit) {
    double major = node.number(Datum.WGS84_MAJOR, "semi_major_axis", "earth_radius");
    double minor = node.number(major, "semi_minor_axis");
    double flattening = node.number(Datum.flattening(major, minor), "inverse_flattening");
    boolean stated = !node.items("semi_major_axis", "earth_radius").isEmpty();
    String shift =
        Arrays.stream(node.numbers("towgs84")).mapToObj(Text::of).collect(Collectors.joining(","));
    double meridian = node.number(0, "longitude_of_prime_meridian");
    String name =
        node.text(
            "geographic_crs_name", "geographic_coordinate_system_name", "horizontal_datum_name");
    // That of GRS 80 differs in the sixth decimal.
    boolean alike =
        Math.abs(flattening - Datum.WGS84_FLATTENING) < 1e-6
            || flattening == (float) Datum.WGS84_FLATTENING;
    boolean wgs84 =
        (!stated || (major == Datum.WGS84_MAJOR && alike))
            && shift.matches("[0,]*")
            && meridian == 0;
    if (name.matches("(?i)|unknown|undefined|World.Geodetic.System.1984.*")) {
      name = wgs84 ? "WGS 84" : CoordinateSystems.UNKNOWN;
    }
    String shape =
        Datum.parameters(
            major,
            stated ? flattening : Datum.WGS84_FLATTENING,
            shift.isEmpty() ? null : shift,
            meridian);
    return CoordinateSystems.of(projection, name, shape, metresPerUnit);
  }
}
