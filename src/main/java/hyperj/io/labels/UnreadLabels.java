package hyperj.io.labels;

import hyperj.io.format.FileNames;
import hyperj.task.BadInputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Formats in which people have labels, but which HyperJ does not read, with the way out of each.
 */
enum UnreadLabels {
  KML("KML", "kmz", xml("kml"), WayOut.OGR),
  GML("GML", "", xml("\\w+:FeatureCollection"), WayOut.OGR),
  GPX("GPX", "", xml("gpx"), WayOut.OGR),
  FLAT_GEOBUF("FlatGeobuf", "fgb", "^fgb.fgb", WayOut.OGR),
  GEO_PARQUET("Parquet", "parquet geoparquet", "^PAR1", WayOut.OGR),
  MAP_INFO("MapInfo", "", "(?i)^(!table\\b|version \\d+\\s+charset)", WayOut.OGR),
  DXF("DXF", "dxf", "^\\s*0\\s+SECTION", WayOut.OGR),
  GEODATABASE("file geodatabase", "gdb gdbtable", "(?s)^PK.*\\.gdb/", WayOut.OGR),
  ESRI_GRID("ESRI ASCII grid", "", "(?i)^\\s*ncols\\s+\\d+\\s+nrows\\s", WayOut.GDAL),
  GRASS_GRID("GRASS ASCII grid", "", "^north:\\s*\\S+\\s+south:", WayOut.GDAL),
  ESRI_JSON("Esri JSON", "", "", WayOut.OGR),
  TOPO_JSON("TopoJSON", "", "", WayOut.OGR),
  COCO("COCO", "", "", WayOut.MASKS),
  VIA("VGG Image Annotator", "", "", WayOut.MASKS),
  PASCAL_VOC("Pascal VOC or CVAT", "", xml("annotations?"), WayOut.MASKS),
  NAPARI_SHAPES(
      "napari shapes", "", "", "In napari, convert the layer to labels, and save those as TIFF."),
  ENVI_CLASSIC("binary ENVI Classic", "roi evf", "", "Open it in ENVI, and save the ROIs as XML."),
  QUPATH("QuPath project", "qpdata", "", "Use File > Export objects as GeoJSON in QuPath."),
  SPREADSHEET("Excel or OpenDocument", "xlsx xls ods", "", "Save the sheet as CSV."),
  JPEG(
      "JPEG",
      "jpg jpeg",
      "^\u00ff\u00d8\u00ff",
      "Its compression blends the colours of classes. Save the labels as PNG from the program that painted them.");

  private static final class WayOut {
    static final String OGR = "Convert it: ogr2ogr labels.gpkg %s";
    static final String GDAL = "Convert it: gdal_translate %s labels.tif";
    static final String MASKS = "Export the labels as a PNG mask, or as LabelMe's JSON.";
  }

  private final String title;
  private final String extensions;
  private final String signature;
  private final String wayOut;

  /**
   * The signature is a pattern in the first bytes. Without one, or an extension, a parser tells.
   */
  UnreadLabels(String title, String extensions, String signature, String wayOut) {
    this.title = title;
    this.extensions = extensions;
    this.signature = signature;
    this.wayOut = wayOut;
  }

  private static String xml(String element) {
    return "(?s)^\\W*(?=<).*<" + element + "[\\s>]";
  }

  /**
   * The format of a file, if it is one of these.
   *
   * @param start a character for each of its first bytes
   * @param text whether it is text, whose extension tells nothing: ImageJ saves tables as .xls
   */
  static Optional<UnreadLabels> of(Path file, String start, boolean text) {
    String extension = text ? "" : FileNames.extension(file);
    return Arrays.stream(values())
        // The header of ESRI's binary rasters begins as its grid does.
        .filter(format -> text || format != ESRI_GRID)
        .filter(format -> format.recognises(extension, start))
        .findFirst();
  }

  private boolean recognises(String extension, String start) {
    return (!extension.isEmpty() && List.of(extensions.split(" ")).contains(extension))
        || (!signature.isEmpty() && Pattern.compile(signature).matcher(start).find());
  }

  BadInputException refusal(String file) {
    String quoted = file.matches("[\\w./-]+") ? file : '"' + file + '"';
    return BadInputException.of(
        "%s is in the %s format, which HyperJ does not read as labels. %s",
        file, title, wayOut.replace("%s", quoted));
  }
}
