package hyperj.io.envi;

import hyperj.cube.Crs;
import hyperj.cube.Georeference;
import hyperj.io.crs.CoordinateSystems;
import hyperj.io.crs.WktWriter;
import hyperj.io.format.Text;
import hyperj.task.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the keys that {@link MapInfo} reads. */
final class MapInfoOutput {
  private MapInfoOutput() {}

  static void write(Path header, Georeference place, Map<String, String> keys) {
    double angle = place.xPerRow() == 0 ? 0 : Math.atan2(place.xPerRow(), place.xPerColumn());
    double width = place.xPerColumn() * Math.cos(angle) + place.xPerRow() * Math.sin(angle);
    double height = place.yPerColumn() * Math.sin(angle) - place.yPerRow() * Math.cos(angle);
    if (Math.abs(place.yPerColumn() - Math.sin(angle) * height) > 1e-6 * Math.abs(height)) {
      throw BadInputException.of(
          "%s cannot hold the cube's place on the map, because ENVI has no way to describe a sheared grid. Save it as .tif.",
          header);
    }
    List<String> items = new ArrayList<>(List.of("Arbitrary", "1", "1"));
    Stream.of(place.originX(), place.originY(), width, height).map(Text::of).forEach(items::add);
    Crs crs = place.crs();
    String wkt = crs == null ? "" : WktWriter.write(crs);
    if (crs != null) {
      name(crs, items);
      // GDAL would let this unit alter the system that the text defines.
      if (wkt.isEmpty() && crs.metresPerUnit() == 1) {
        items.add("units=Meters");
      }
    }
    if (angle != 0) {
      items.add("rotation=" + Text.of(Math.toDegrees(angle)));
    }
    keys.put("map info", EnviOutput.list(items));
    if (!wkt.isEmpty()) {
      keys.put(MapInfo.WKT, "{" + wkt.replaceAll("[{}]", "") + "}");
    }
  }

  private static void name(Crs crs, List<String> items) {
    items.set(
        0,
        EnviOutput.item(crs.name().replace('=', ' ')) + (crs.name().isBlank() ? "Arbitrary" : ""));
    CoordinateSystems.zoneOf(crs)
        .ifPresent(
            zone -> {
              items.set(0, zone.number() == 0 ? "Geographic Lat/Lon" : "UTM");
              if (zone.number() != 0) {
                items.addAll(
                    List.of(
                        Integer.toString(Math.abs(zone.number())),
                        zone.number() > 0 ? "North" : "South"));
              }
              items.add(zone.datum().enviName());
            });
  }
}
