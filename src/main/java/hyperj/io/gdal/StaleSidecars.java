package hyperj.io.gdal;

import hyperj.io.format.FileNames;
import hyperj.task.Outputs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * What GIS programs noted beside an earlier raster: overviews, masks, statistics, classes and its
 * place. They would show those in the place of a new raster's own.
 */
public final class StaleSidecars {
  private static final List<String> AFTER_THE_NAME =
      List.of(
          "aux.xml",
          "aux",
          "ovr",
          "ovr.aux.xml",
          "msk",
          "msk.aux.xml",
          "msk.ovr",
          "vat.dbf",
          "vat.cpg",
          "enp",
          "sta");

  /** Rasters to which a sidecar that is named after the stem alone could belong. */
  private static final List<String> RASTERS =
      List.of(
          "tif", "tiff", "img", "dat", "bil", "bsq", "bip", "lan", "jp2", "jpg", "jpeg", "png",
          "bmp", "gif");

  private StaleSidecars() {}

  /** Has the commit that writes a raster remove them. */
  public static void remove(Path raster, Outputs outputs) {
    String name = String.valueOf(raster.getFileName());
    if (!Files.exists(raster)) {
      files(raster, name, AFTER_THE_NAME).forEach(outputs::removeLeftover);
      return;
    }
    files(raster, name, AFTER_THE_NAME).forEach(outputs::remove);
    String stem = FileNames.stem(name);
    String extension = FileNames.extension(name);
    List<String> own =
        extension.startsWith("tif") ? List.of("tfw", extension + "w") : List.of("sta", "stx");
    files(raster, stem, own).forEach(outputs::remove);
    List<String> others = RASTERS.stream().filter(other -> !other.equals(extension)).toList();
    if (files(raster, stem, others).noneMatch(Files::exists)) {
      files(raster, stem, List.of("wld", "rrd")).forEach(outputs::remove);
    }
  }

  private static Stream<Path> files(Path raster, String start, List<String> endings) {
    return endings.stream()
        .flatMap(ending -> Stream.of(ending, ending.toUpperCase(Locale.ROOT)))
        .map(ending -> raster.resolveSibling(start + "." + ending));
  }
}
