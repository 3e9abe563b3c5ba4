package hyperj.io.gdal;

import hyperj.cube.Crs;
import hyperj.cube.Georeference;
import hyperj.cube.Metadata;
import hyperj.io.crs.WktReader;
import hyperj.io.format.Text;
import hyperj.io.format.Xml;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What GDAL says of a raster and its bands in XML, alike in an {@code .aux.xml} and a VRT. */
public final class GdalXml {
  private GdalXml() {}

  /** What an {@code .aux.xml} lists for the whole raster and for each band. */
  static GdalItems items(Xml dataset, int bands) {
    GdalItems items = new GdalItems(bands);
    addItems(dataset, GdalItems.WHOLE, items);
    for (Xml band : dataset.all("PAMRasterBand")) {
      addBand(band, (int) band.number("band", 1) - 1, items);
    }
    return items;
  }

  /** The metadata, with what an {@code .aux.xml} says in the place of its own. */
  static Metadata ofAuxiliary(Xml dataset, Metadata base, @Nullable Crs named, int bands) {
    GdalItems items = items(dataset, bands);
    Georeference own = base.georeference();
    Crs crs =
        dataset
            .first("SRS")
            .map(srs -> WktReader.read(srs.text()))
            .orElse(own == null ? named : own.crs());
    return apply(dataset, items, base, crs);
  }

  /** The metadata, with what a VRT and these elements for its bands say in the place of its own. */
  public static Metadata ofVirtual(Xml dataset, List<Xml> bands, Metadata base, @Nullable Crs crs) {
    GdalItems items = new GdalItems(bands.size());
    addItems(dataset, GdalItems.WHOLE, items);
    for (int index = 0; index < bands.size(); index++) {
      addBand(bands.get(index), index, items);
    }
    return apply(dataset, items, base, crs);
  }

  private static Metadata apply(Xml dataset, GdalItems items, Metadata base, @Nullable Crs crs) {
    double[] transform = numbers(dataset.first("GeoTransform").map(Xml::text).orElse(""), ",");
    Georeference own = base.georeference();
    Georeference place = own == null ? null : own.withCrs(crs);
    return items
        .applyTo(base)
        .withGeoreference(transform.length == 6 ? Georeference.of(transform, crs) : place);
  }

  static double[] numbers(String text, String separator) {
    return Arrays.stream(text.strip().split(separator, -1))
        .flatMapToDouble(word -> Text.number(word).stream())
        .toArray();
  }

  private static void addBand(Xml band, int index, GdalItems items) {
    addItems(band, index, items);
    for (Xml property : band.children()) {
      items.put(index, property.name(), property.text());
    }
    List<Xml> names = grandchildren(band, "CategoryNames");
    for (int number = 1; number < names.size(); number++) {
      items.put(index, GdalItems.CLASS_NAME + number, names.get(number).text());
    }
  }

  private static void addItems(Xml owner, int band, GdalItems items) {
    for (Xml item : grandchildren(owner, "Metadata")) {
      if (!item.attribute("key").matches("(?i)scale|offset")) {
        items.put(band, item.attribute("key"), item.text());
      }
    }
  }

  private static List<Xml> grandchildren(Xml element, String childName) {
    return element.all(childName).stream().flatMap(child -> child.children().stream()).toList();
  }
}
