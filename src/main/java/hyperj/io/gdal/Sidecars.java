package hyperj.io.gdal;

import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Metadata;
import hyperj.io.crs.WktReader;
import hyperj.io.format.Text;
import hyperj.io.format.Xml;
import hyperj.task.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The small files that GIS programs keep beside a raster. As in GDAL, {@code a.tif.aux.xml}
 * overrides the raster's own metadata, and a world file counts only if it has no georeference.
 */
public final class Sidecars {
  private final Path raster;
  private final List<Path> used;

  private Sidecars(Cube cube) {
    raster = cube.files().get(cube.files().size() - 1);
    used = new ArrayList<>(cube.files());
  }

  /** The cube with what the sidecars of its last file say, and with them among its files. */
  public static Cube addTo(Cube cube) {
    return addTo(cube, null);
  }

  /** As {@link #addTo(Cube)}, for a raster that names its coordinate system but not its place. */
  public static Cube addTo(Cube cube, @Nullable Crs named) {
    Sidecars sidecars = new Sidecars(cube);
    Metadata placed =
        cube.metadata().georeference() == null
            ? cube.metadata().withGeoreference(sidecars.worldFile(named))
            : cube.metadata();
    Metadata metadata =
        sidecars
            .text(String.valueOf(auxiliaryOf(sidecars.raster).getFileName()))
            .map(text -> Xml.parse(text).orElseThrow(() -> sidecars.broken("is no valid XML")))
            .map(xml -> auxiliary(xml, placed, named, cube.bands()))
            .orElse(placed);
    return new Cube(cube.name(), List.copyOf(sidecars.used), cube.raster(), metadata);
  }

  /** Where GDAL looks for what it knows of a raster besides the file's own metadata. */
  public static Path auxiliaryOf(Path raster) {
    return raster.resolveSibling(raster.getFileName() + ".aux.xml");
  }

  private Optional<String> text(String name) {
    Path path = raster.resolveSibling(name);
    if (!path.toFile().isFile() || path.toFile().length() == 0) {
      return Optional.empty();
    }
    used.add(path);
    return Optional.of(Text.read(path));
  }

  /** The error for the sidecar that was read last. Without it, values or places would be wrong. */
  private BadInputException broken(String fault) {
    return BadInputException.of(
        "%s, which describes %s, %s. Copy it again, or delete it to read the image without it.",
        used.get(used.size() - 1), raster.getFileName(), fault);
  }

  /** Six lines that place the centre of the first pixel: {@code a.tfw}, {@code a.tifw}, ... */
  private @Nullable Georeference worldFile(@Nullable Crs named) {
    String name = String.valueOf(raster.getFileName());
    int dot = name.lastIndexOf('.');
    if (dot < 1 || dot > name.length() - 3) {
      return null;
    }
    String stem = name.substring(0, dot + 1);
    String shortened = "" + name.charAt(dot + 1) + name.charAt(name.length() - 1) + "w";
    for (String extension :
        List.of(
            shortened, shortened.toUpperCase(Locale.ROOT), name.substring(dot + 1) + "w", "wld")) {
      String lines = text(stem + extension).orElse("");
      double[] n = numbers(lines, "\\s+");
      if (n.length < 6 && !lines.isBlank()) {
        throw broken("lacks some of the six numbers of a world file");
      } else if (n.length >= 6) {
        Crs crs = named != null ? named : text(stem + "prj").map(WktReader::read).orElse(null);
        return new Georeference(n[4], n[0], n[2], n[5], n[1], n[3], crs).startingAt(-0.5, -0.5);
      }
    }
    return null;
  }

  private static double[] numbers(String text, String separator) {
    return Arrays.stream(text.strip().split(separator, -1))
        .flatMapToDouble(word -> Text.number(word).stream())
        .toArray();
  }

  static GdalItems items(Xml dataset, int bands) {
    GdalItems items = new GdalItems(bands);
    addItems(dataset, GdalItems.WHOLE, items);
    for (Xml band : dataset.all("PAMRasterBand")) {
      int index = (int) band.number("band", 1) - 1;
      addItems(band, index, items);
      for (Xml property : band.children()) {
        items.put(index, property.name(), property.text());
      }
      addClasses(band, index, items);
    }
    return items;
  }

  private static Metadata auxiliary(Xml dataset, Metadata base, @Nullable Crs named, int bands) {
    GdalItems items = items(dataset, bands);
    Georeference own = base.georeference();
    Crs crs =
        dataset
            .first("SRS")
            .map(srs -> WktReader.read(srs.text()))
            .orElse(own == null ? named : own.crs());
    double[] transform = numbers(dataset.first("GeoTransform").map(Xml::text).orElse(""), ",");
    Georeference place = own == null ? null : own.withCrs(crs);
    return items
        .applyTo(base)
        .withGeoreference(transform.length == 6 ? Georeference.of(transform, crs) : place);
  }

  private static void addItems(Xml owner, int band, GdalItems items) {
    for (Xml item : grandchildren(owner, "Metadata")) {
      if (!item.attribute("key").matches("(?i)scale|offset")) {
        items.put(band, item.attribute("key"), item.text());
      }
    }
  }

  private static void addClasses(Xml band, int index, GdalItems items) {
    List<Xml> names = grandchildren(band, "CategoryNames");
    for (int number = 1; number < names.size(); number++) {
      items.put(index, GdalItems.CLASS_NAME + number, names.get(number).text());
    }
  }

  private static List<Xml> grandchildren(Xml element, String childName) {
    return element.all(childName).stream().flatMap(child -> child.children().stream()).toList();
  }
}
