package hyperj.io.gdal;

import hyperj.cube.Crs;
import hyperj.cube.Georeference;
import hyperj.cube.Metadata;
import hyperj.io.crs.CoordinateSystems;
import hyperj.io.format.Text;
import hyperj.io.format.Xml;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What GDAL says of a raster and its bands in XML, alike in an {@code .aux.xml} and a VRT. */
public final class GdalXml {
  private GdalXml() {}

  /** What an {@code .aux.xml} lists for the whole raster and for each band. */
  static GdalItems items(Path file, Xml dataset, int bands) {
    GdalItems items = new GdalItems(file, bands);
    addItems(dataset, GdalItems.WHOLE, items);
    for (Xml band : dataset.all("PAMRasterBand")) {
      String number = band.attribute("band");
      addBand(band, number.isEmpty() ? 0 : items.bandNumber(number) - 1, items);
    }
    return items;
  }

  /** The metadata, with what an {@code .aux.xml} says in the place of its own. */
  static Metadata ofAuxiliary(
      Path file, Xml dataset, Metadata base, @Nullable Crs named, int bands, Task task) {
    GdalItems items = items(file, dataset, bands);
    Georeference own = base.georeference();
    Crs crs =
        dataset
            .first("SRS")
            .map(srs -> CoordinateSystems.read(srs.text(), file, task))
            .orElse(own == null ? named : own.crs());
    return apply(file, dataset, items, base, crs);
  }

  /** The metadata, with what a VRT and these elements for its bands say in the place of its own. */
  public static Metadata ofVirtual(
      Path file, Xml dataset, List<Xml> bands, Metadata base, @Nullable Crs crs) {
    GdalItems items = new GdalItems(file, bands.size());
    addItems(dataset, GdalItems.WHOLE, items);
    for (int index = 0; index < bands.size(); index++) {
      addBand(bands.get(index), index, items);
    }
    return apply(file, dataset, items, base, crs);
  }

  private static Metadata apply(
      Path file, Xml dataset, GdalItems items, Metadata base, @Nullable Crs crs) {
    String stated = dataset.textOf("GeoTransform");
    double[] transform = numbers(stated, ",");
    if (!stated.isEmpty() && !isTransform(transform)) {
      throw BadInputException.of(
          "%s has a <GeoTransform> that is not six numbers. Correct it, or export the file again.",
          file);
    }
    Georeference own = base.georeference();
    Georeference place = own == null ? null : own.withCrs(crs);
    return items
        .applyTo(base)
        .withGeoreference(transform.length == 6 ? Georeference.of(transform, crs) : place);
  }

  /** NaN for a word that is none. */
  static double[] numbers(String text, String separator) {
    return Arrays.stream(text.strip().split(separator, -1))
        .filter(word -> !word.isBlank())
        .mapToDouble(word -> Text.number(word).orElse(Double.NaN))
        .toArray();
  }

  static boolean isTransform(double[] numbers) {
    return numbers.length == 6 && Arrays.stream(numbers).allMatch(Double::isFinite);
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
