package hyperj.io.stack;

import hyperj.io.format.InputFile;
import hyperj.io.format.Text;
import hyperj.io.format.Xml;
import hyperj.task.BadInputException;
import java.util.Set;

/** The elements of a VRT that are read or that change no value. Any other is refused by name. */
record VrtElements(InputFile file) {
  static final Set<String> SOURCES = Set.of("SimpleSource", "ComplexSource");

  private static final Set<String> OF_DATASET =
      words("SRS GeoTransform Metadata VRTRasterBand MaskBand OverviewList BlockXSize BlockYSize");
  private static final Set<String> OF_BAND =
      words(
          "SimpleSource ComplexSource Description UnitType Offset Scale CategoryNames ColorTable GDALRasterAttributeTable NoDataValue NodataValue HideNoDataValue Metadata ColorInterp Overview Histograms");
  private static final Set<String> OF_SOURCE =
      words(
          "SourceFilename SourceBand SourceProperties SrcRect DstRect NODATA UseMaskBand ScaleOffset ScaleRatio");

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  void checkDataset(Xml dataset) {
    if (dataset.first("GCPList").isPresent()) {
      throw file.unsupported(
          "ground control points (GCPList)",
          "Put it on a grid: gdalwarp \"" + file.path() + "\" cube.tif");
    }
    check(dataset, OF_DATASET);
  }

  void checkBand(Xml band) {
    check(band, OF_BAND);
  }

  void checkSource(Xml source) {
    check(source, OF_SOURCE);
  }

  private void check(Xml element, Set<String> known) {
    String kind = element.attribute("subClass") + element.attribute("subclass");
    if (!kind.matches("|VRTSourcedRasterBand")) {
      throw unsupported(kind);
    }
    for (Xml child : element.children()) {
      if (!known.contains(child.name())) {
        throw unsupported("<" + child.name() + "> in <" + element.name() + ">");
      }
    }
  }

  BadInputException unsupported(String feature) {
    return file.unsupported(
        feature, "Let GDAL apply it: gdal_translate \"" + file.path() + "\" cube.tif");
  }

  /** The finite number in an attribute. */
  double attribute(Xml element, String key) {
    double value = element.number(key, Double.NaN);
    if (!Double.isFinite(value)) {
      throw file.damaged("<" + element.name() + "> has no number for " + key);
    }
    return value;
  }

  /** The number in a child, which may be NaN; {@code otherwise} if there is no such child. */
  double number(Xml parent, String name, double otherwise) {
    return parent.first(name).map(this::number).orElse(otherwise);
  }

  double number(Xml element) {
    return Text.sample(element.text())
        .orElseThrow(() -> file.damaged("<" + element.name() + "> holds no number"));
  }

  /** Whether a flag is set, in any of GDAL's spellings. */
  static boolean isOn(String text) {
    return text.strip().matches("(?i)1|on|yes|true");
  }
}
