package hyperj.io.gdal;

import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Metadata;
import hyperj.io.crs.CoordinateSystems;
import hyperj.io.enmap.EnmapMetadata;
import hyperj.io.format.FileNames;
import hyperj.io.format.Text;
import hyperj.io.format.Xml;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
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
  private final Task task;

  private Sidecars(Cube cube, Task task) {
    this.task = task;
    raster = cube.files().get(cube.files().size() - 1);
    used = new ArrayList<>(cube.files());
  }

  /** The cube with what the sidecars of its last file say, and with them among its files. */
  public static Cube addTo(Cube cube, Task task) {
    return addTo(cube, null, task);
  }

  /**
   * As {@link #addTo(Cube, Task)}, for a raster that names its coordinate system but not its place.
   */
  public static Cube addTo(Cube cube, @Nullable Crs named, Task task) {
    Sidecars sidecars = new Sidecars(cube, task);
    Metadata placed =
        cube.metadata().georeference() == null
            ? cube.metadata().withGeoreference(sidecars.worldFile(named))
            : cube.metadata();
    Path path = auxiliaryOf(sidecars.raster);
    Optional<Xml> auxiliary = auxiliary(sidecars.raster, text -> true);
    auxiliary.ifPresent(xml -> sidecars.used.add(path));
    Metadata metadata =
        auxiliary
            .map(xml -> GdalXml.ofAuxiliary(path, xml, placed, named, cube.bands(), task))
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

  /** What that file holds, if it is there and its text is wanted. */
  static Optional<Xml> auxiliary(Path raster, Predicate<String> wanted) {
    Path path = auxiliaryOf(raster);
    return Optional.of(path)
        .filter(Sidecars::hasContents)
        .map(Text::read)
        .filter(wanted)
        .map(text -> Xml.parse(text).orElseThrow(() -> broken(path, raster, "is no valid XML")));
  }

  private Optional<String> text(String name) {
    return Optional.of(raster.resolveSibling(name)).filter(Sidecars::hasContents).map(this::read);
  }

  private String read(Path sidecar) {
    used.add(sidecar);
    return Text.read(sidecar);
  }

  /** Without the sidecar, values or places would be wrong. */
  private static BadInputException broken(Path sidecar, Path raster, String fault) {
    return BadInputException.of(
        "%s, which describes %s, %s. Copy it again, or delete it to read the image without it.",
        sidecar, raster.getFileName(), fault);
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
      if (!lines.isBlank()) {
        double[] n = Arrays.stream(GdalXml.numbers(lines, "\\s+")).limit(6).toArray();
        if (!GdalXml.isTransform(n)) {
          throw broken(
              used.get(used.size() - 1), raster, "lacks some of the six numbers of a world file");
        }
        Crs crs =
            named != null
                ? named
                : projectionOf(raster)
                    .map(prj -> CoordinateSystems.read(read(prj), prj, task))
                    .orElse(null);
        return new Georeference(n[4], n[0], n[2], n[5], n[1], n[3], crs).startingAt(-0.5, -0.5);
      }
    }
    return null;
  }
}
