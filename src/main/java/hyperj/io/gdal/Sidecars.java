package hyperj.io.gdal;

import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Metadata;
import hyperj.io.crs.WktReader;
import hyperj.io.enmap.EnmapMetadata;
import hyperj.io.format.FileNames;
import hyperj.io.format.Text;
import hyperj.io.format.Xml;
import hyperj.task.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The small files that GIS programs keep beside a raster. As in GDAL, {@code a.tif.aux.xml}
 * overrides the raster's own metadata, and a world file counts only if it has no georeference. What
 * is still unknown then may come from {@link EnmapMetadata}.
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
            .map(xml -> GdalXml.ofAuxiliary(xml, placed, named, cube.bands()))
            .orElse(placed);
    return EnmapMetadata.addTo(
        new Cube(cube.name(), List.copyOf(sidecars.used), cube.raster(), metadata));
  }

  /** The {@code .prj} file that gives a raster's coordinate system, if there is one. */
  public static Optional<Path> projectionOf(Path raster) {
    String stem = FileNames.stem(String.valueOf(raster.getFileName()));
    return Stream.of(".prj", ".PRJ")
        .map(extension -> raster.resolveSibling(stem + extension))
        .filter(Sidecars::hasContents)
        .findFirst();
  }

  private static boolean hasContents(Path file) {
    return file.toFile().isFile() && file.toFile().length() > 0;
  }

  /** Where GDAL looks for what it knows of a raster besides the file's own metadata. */
  public static Path auxiliaryOf(Path raster) {
    return raster.resolveSibling(raster.getFileName() + ".aux.xml");
  }

  private Optional<String> text(String name) {
    return Optional.of(raster.resolveSibling(name)).filter(Sidecars::hasContents).map(this::read);
  }

  private String read(Path sidecar) {
    used.add(sidecar);
    return Text.read(sidecar);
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
    for (String extension : List.of(shortened, name.substring(dot + 1) + "w", "wld")) {
      String lines =
          text(stem + extension)
              .or(() -> text(stem + extension.toLowerCase(Locale.ROOT)))
              .or(() -> text(stem + extension.toUpperCase(Locale.ROOT)))
              .orElse("");
      double[] n = GdalXml.numbers(lines, "\\s+");
      if (n.length < 6 && !lines.isBlank()) {
        throw broken("lacks some of the six numbers of a world file");
      } else if (n.length >= 6) {
        Crs crs =
            named != null
                ? named
                : projectionOf(raster).map(this::read).map(WktReader::read).orElse(null);
        return new Georeference(n[4], n[0], n[2], n[5], n[1], n[3], crs).startingAt(-0.5, -0.5);
      }
    }
    return null;
  }
}
