package hyperj.io.envi;

import hyperj.cube.Raster;
import hyperj.io.format.Box;
import hyperj.io.format.Chunk;
import hyperj.io.format.ChunkedRaster;
import hyperj.io.format.Encoding;
import hyperj.io.format.FileNames;
import hyperj.io.format.InputFile;
import hyperj.io.format.Layout;
import hyperj.io.format.Limits;
import hyperj.io.format.Strides;
import hyperj.io.format.Text;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.nio.ByteOrder;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where an ESRI header says that the values are. What it leaves out is taken as GDAL takes it. */
final class EsriLayout {
  private final EnviHeader header;
  private final InputFile data;
  private final Box size;
  private final long start;

  EsriLayout(EnviHeader header, InputFile data) {
    this.header = header;
    this.data = data;
    size = size(header);
    start = header.integer("skipbytes", 0);
  }

  /** The size of the data file, as far as the header alone tells it. */
  static long leastBytes(EnviHeader header) {
    return header.integer("skipbytes", 0)
        + size(header).values() * Math.min(8, (header.integer("nbits", 8) + 7) / 8);
  }

  private static Box size(EnviHeader header) {
    return Limits.size(
        header.path().toString(),
        header.integer("ncols"),
        header.integer("nrows"),
        header.integer("nbands", 1),
        1);
  }

  Raster raster(Task task) {
    Encoding encoding = encoding();
    if (encoding.bytes() > 1 && !header.has("byteorder")) {
      task.warn(
          "%s has no BYTEORDER, so its values were read as big-endian, as GDAL does. If they look like noise, add the line 'BYTEORDER I'.",
          header.path());
    }
    // Programs that never pad also write these keys, and not always rightly.
    boolean padded = data.size() != start + size.values() * encoding.bytes();
    DataSize described = describe(encoding, padded);
    described.refuseOtherFormat(data);
    described.check(data, task);
    return new ChunkedRaster(data, described.layout(), new Chunk.Plain(start));
  }

  private DataSize describe(Encoding encoding, boolean padded) {
    long sample = encoding.bytes();
    long run = sample * size.width();
    long bandRow = padded ? Math.max(run, bytes("bandrowbytes")) : run;
    long totalRow = padded ? bytes("totalrowbytes") : 0;
    long gap = padded ? bytes("bandgapbytes") : 0;
    Strides strides =
        switch (header.word("layout")) {
          case "bil", "" ->
              new Strides(sample, Math.max(bandRow * size.bands(), totalRow), bandRow);
          case "bip" ->
              new Strides(sample * size.bands(), Math.max(run * size.bands(), totalRow), sample);
          case "bsq" -> new Strides(sample, run, run * size.height() + gap);
          default -> throw header.invalid("layout", "bil, bip or bsq");
        };
    long bytes =
        header.word("layout").equals("bsq")
            ? strides.band() * size.bands() - gap
            : Math.multiplyExact(strides.y(), size.height());
    return new DataSize(header, Layout.whole(size, strides, encoding), start, start + bytes);
  }

  private long bytes(String key) {
    long count = header.integer(key, 0);
    if (count > Integer.MAX_VALUE) {
      throw header.invalid(key, "less than 2 GB");
    }
    return count;
  }

  private Encoding encoding() {
    long fitting = (data.size() - start) / size.values();
    boolean guessed = !header.has("nbits") && Set.of(2L, 4L).contains(fitting);
    long bits = header.integer("nbits", guessed ? 8 * fitting : 8);
    if (bits < 8) {
      throw BadInputException.of(
          "%s has values of %d bits, which HyperJ does not read in this format. Convert it to GeoTIFF: gdal_translate \"%s\" cube.tif",
          header.path(), bits, data.path());
    }
    // Cameras give the depth of their sensor, such as 12 bits, for values that fill two bytes.
    int bytes = (int) Math.min(16, (bits + 7) / 8);
    return Encoding.of(kind(guessed && bits == 32), bytes, order())
        .orElseThrow(() -> header.invalid("nbits", "8 to 16, 32 or 64"));
  }

  private char kind(boolean likelyFloat) {
    String type = header.word("pixeltype");
    if (type.isEmpty()) {
      if (likelyFloat || FileNames.extension(data.path()).equals("flt")) {
        return 'f';
      }
      Double noData = noData(header);
      return noData != null && noData < 0 ? 'i' : 'u';
    }
    return switch (type.charAt(0)) {
      case 'f' -> 'f';
      case 's' -> 'i';
      case 'u' -> 'u';
      default -> throw header.invalid("pixeltype", "signedint, unsignedint or float");
    };
  }

  static @Nullable Double noData(EnviHeader header) {
    return Text.noData(
        header.word(header.has("nodata") ? "nodata" : "nodata_value"), header.path());
  }

  /** Intel or LSBFIRST, and Motorola or MSBFIRST. */
  private ByteOrder order() {
    String word = header.word("byteorder");
    if (!word.matches("([ilm].*)?")) {
      throw header.invalid("byteorder", "I or M");
    }
    return word.matches("[il].*") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
  }
}
