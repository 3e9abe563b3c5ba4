package hyperj.io.envi;

import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.SampleType;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Box;
import hyperj.io.format.PlanarOutput;
import hyperj.io.format.Text;
import hyperj.io.gdal.StaleSidecars;
import hyperj.task.Outputs;
import hyperj.task.StagedFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Writes a header and opens the band-sequential data file beside it. */
public final class EnviOutput {
  private EnviOutput() {}

  /** Stages the data file before the header, so that no header is ever without its data. */
  public static PlanarOutput create(
      Path header, Outputs outputs, Box size, SampleType wanted, Metadata metadata) {
    SampleType type = wanted == SampleType.INT8 ? SampleType.INT16 : wanted;
    Map<String, String> keys = keys(size, type, metadata);
    if (metadata.georeference() != null) {
      MapInfo.write(header, metadata.georeference(), keys);
    }
    StagedFile data = outputs.stage(EnviFiles.dataFor(header));
    StaleSidecars.remove(data.target(), outputs);
    StringBuilder text = new StringBuilder("ENVI\n");
    keys.forEach((key, value) -> text.append(key).append(" = ").append(value).append('\n'));
    outputs.stage(header).write(text.toString());
    return new PlanarOutput(data, new byte[0], size, 1, type, 0);
  }

  private static Map<String, String> keys(Box size, SampleType type, Metadata metadata) {
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put("samples", Integer.toString(size.width()));
    keys.put("lines", Integer.toString(size.height()));
    keys.put("bands", Integer.toString(size.bands()));
    keys.put("header offset", "0");
    keys.put("file type", "ENVI Standard");
    keys.put("data type", Integer.toString(EnviLayout.code(type)));
    keys.put("interleave", "bsq");
    keys.put("byte order", "0");
    PixelSize pixel = metadata.pixelSize();
    if (pixel != null) {
      String unit = "units=" + (pixel.unit().equals("m") ? "Meters" : item(pixel.unit()));
      keys.put("pixel size", list(List.of(Text.of(pixel.width()), Text.of(pixel.height()), unit)));
    }
    if (metadata.noData() != null) {
      keys.put("data ignore value", Text.of(metadata.noData()));
    }
    if (metadata.legend() != null && size.bands() == 1) {
      EnviClasses.write(metadata.legend(), keys);
    }
    addBands(metadata, size.bands(), keys);
    return keys;
  }

  private static void addBands(Metadata metadata, int bands, Map<String, String> keys) {
    if (!metadata.bandNames().isEmpty()) {
      keys.put("band names", list(metadata.bandNames().stream().map(EnviOutput::item).toList()));
    }
    Wavelengths wavelengths = metadata.wavelengths();
    if (wavelengths != null) {
      if (!wavelengths.unit().isEmpty()) {
        keys.put("wavelength units", item(wavelengths.unit()));
      }
      keys.put("wavelength", list(wavelengths.values()));
    }
    if (!metadata.badBands().isEmpty()) {
      IntToDoubleFunction good = band -> metadata.badBands().contains(band) ? 0 : 1;
      keys.put("bbl", list(IntStream.range(0, bands).mapToDouble(good).toArray()));
    }
    if (metadata.gains() != null) {
      keys.put("data gain values", list(metadata.gains().factors()));
      keys.put("data offset values", list(metadata.gains().offsets()));
    }
  }

  /** Text without the characters that would end an item or a list, which ENVI cannot escape. */
  static String item(String text) {
    return text.replace(',', ';')
        .replace('{', '(')
        .replace('}', ')')
        .replaceAll("\\s+", " ")
        .replaceFirst("^[; ]+", "")
        .strip();
  }

  private static String list(double[] numbers) {
    return list(Arrays.stream(numbers).mapToObj(Text::of).toList());
  }

  /** Long lists get a line for each item, because GDAL cuts off long lines. */
  static String list(List<String> items) {
    return "{" + String.join(items.size() > 16 ? ",\n " : ", ", items) + "}";
  }
}
