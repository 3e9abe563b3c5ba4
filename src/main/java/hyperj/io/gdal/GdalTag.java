package hyperj.io.gdal;

import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.io.format.Text;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The XML in a TIFF's GDAL_METADATA field. GDAL escapes the values in it twice. */
public final class GdalTag {
  private final StringBuilder items = new StringBuilder();

  private GdalTag() {}

  /** The metadata, with what the field says in the place of its own. */
  public static Metadata applyTo(Metadata base, Path file, String text, int bands) {
    return read(file, text, bands).applyTo(base);
  }

  static GdalItems read(Path file, String text, int bands) {
    GdalItems items = new GdalItems(file, bands);
    // The items are flat, and starting an XML parser would double the time to open.
    Matcher item = Pattern.compile("<Item\\s([^<>]*+)>([^<]*+)</Item>").matcher(text);
    while (item.find()) {
      String attributes = " " + item.group(1);
      String name = attribute(attributes, "name");
      String sample = attribute(attributes, "sample");
      // Without a role, an item of such a name is only a note.
      if (!attribute(attributes, "role").isEmpty()
          || !(name.equalsIgnoreCase("scale") || name.equalsIgnoreCase("offset"))) {
        int band = sample.isEmpty() ? GdalItems.WHOLE : items.bandNumber(sample);
        items.put(band, name, unescape(unescape(item.group(2).strip())));
      }
    }
    return items;
  }

  private static String attribute(String attributes, String key) {
    int at = attributes.indexOf(" " + key + "=");
    int quote = at + key.length() + 2;
    int end =
        at < 0 || quote >= attributes.length()
            ? -1
            : attributes.indexOf(attributes.charAt(quote), quote + 1);
    return end < 0 ? "" : attributes.substring(quote + 1, end);
  }

  private static String unescape(String text) {
    return text.replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&apos;", "'")
        .replace("&amp;", "&");
  }

  /** The field for this metadata; empty if there is nothing to say. */
  public static String write(Metadata metadata, int bands) {
    GdalTag tag = new GdalTag();
    for (int band = 0; band < bands; band++) {
      tag.addBand(metadata, band);
    }
    PixelSize pixel = metadata.pixelSize();
    if (pixel != null && bands > 1 && metadata.georeference() == null) {
      tag.add(
          GdalItems.WHOLE,
          GdalItems.PIXEL_SIZE.toUpperCase(Locale.ROOT),
          Text.of(pixel.width()) + " " + Text.of(pixel.height()) + " " + pixel.unit());
    }
    if (metadata.legend() != null && bands == 1) {
      for (MapClass mapClass : metadata.legend().classes()) {
        tag.add(
            0, GdalItems.CLASS_NAME.toUpperCase(Locale.ROOT) + mapClass.number(), mapClass.name());
        tag.add(
            0,
            GdalItems.CLASS_COLOUR.toUpperCase(Locale.ROOT) + mapClass.number(),
            "#" + HexFormat.of().toHexDigits(mapClass.rgb(), 6));
      }
    }
    return tag.field();
  }

  /**
   * The same for bands that are pages, which to GDAL are one band each. So the field has a list for
   * each kind of number, and no names.
   */
  public static String writeLists(Metadata metadata, int bands) {
    GdalTag tag = new GdalTag();
    if (metadata.wavelengths() != null) {
      tag.addList("wavelength", Arrays.stream(metadata.wavelengths().values()));
      tag.add(GdalItems.WHOLE, "wavelength_units", metadata.wavelengths().unit());
    }
    if (!metadata.badBands().isEmpty()) {
      tag.addList(
          "bbl",
          IntStream.range(0, bands).mapToDouble(b -> metadata.badBands().contains(b) ? 0 : 1));
    }
    if (metadata.gains() != null) {
      tag.addList("SCALE", Arrays.stream(metadata.gains().factors()));
      tag.addList("OFFSET", Arrays.stream(metadata.gains().offsets()));
    }
    return tag.field();
  }

  private void addList(String name, DoubleStream values) {
    add(
        GdalItems.WHOLE,
        name,
        values.mapToObj(Text::of).collect(Collectors.joining(", ", "{", "}")));
  }

  private String field() {
    return items.isEmpty() ? "" : "<GDALMetadata>\n" + items + "</GDALMetadata>";
  }

  private void addBand(Metadata metadata, int band) {
    if (!metadata.bandNames().isEmpty()) {
      add(band, "DESCRIPTION", metadata.bandNames().get(band));
    }
    if (metadata.wavelengths() != null) {
      add(band, "wavelength", Text.of(metadata.wavelengths().values()[band]));
      add(band, "wavelength_units", metadata.wavelengths().unit());
    }
    if (!metadata.badBands().isEmpty()) {
      add(band, "bbl", metadata.badBands().contains(band) ? "0" : "1");
    }
    if (metadata.gains() != null) {
      add(band, "SCALE", Text.of(metadata.gains().factors()[band]));
      add(band, "OFFSET", Text.of(metadata.gains().offsets()[band]));
    }
  }

  private void add(int band, String name, String value) {
    if (!value.isEmpty()) {
      String role =
          Set.of("DESCRIPTION", "SCALE", "OFFSET").contains(name)
              ? " role=\"" + name.toLowerCase(Locale.ROOT) + "\""
              : "";
      String sample = band == GdalItems.WHOLE ? "" : " sample=\"" + band + "\"";
      items.append("  <Item name=\"" + name + "\"" + sample + role + ">");
      items.append(escape(escape(value))).append("</Item>\n");
    }
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " ");
  }
}
