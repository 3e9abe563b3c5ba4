package hyperj.io.tiff;

import hyperj.cube.Gains;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Raster;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Chunk;
import hyperj.io.format.ChunkedRaster;
import hyperj.io.format.InputFile;
import hyperj.io.format.Layout;
import hyperj.io.format.Limits;
import hyperj.io.format.Request;
import hyperj.io.format.Text;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** ImageJ's convention: "key=value" lines in the description, and slice labels in two fields. */
final class ImageJStack {
  private static final int MAGIC = 0x494A494A;
  private static final int LABELS = 0x6C61626C;
  private static final int INFO = 0x696E666F;

  private final Directory first;
  private final Map<String, String> keys = new HashMap<>();

  ImageJStack(Directory first) {
    this.first = first;
    first
        .text(Tag.DESCRIPTION)
        .lines()
        .map(line -> line.split("=", 2))
        .filter(pair -> pair.length == 2)
        .forEach(pair -> keys.put(pair[0], pair[1].strip()));
  }

  private double number(String key, double otherwise) {
    return keys.containsKey(key) ? Text.number(keys.get(key)).orElse(otherwise) : otherwise;
  }

  private int count(String key, int otherwise) {
    return (int) Math.max(1, number(key, otherwise));
  }

  Stack open(List<Directory> images, Request request) {
    InputFile file = first.file();
    int samples = (int) first.integer(Tag.SAMPLES_PER_PIXEL, 1);
    // GDAL copies the description into files whose bands are samples.
    int count = samples > 1 ? images.size() : count("images", images.size());
    if (count > Limits.BANDS * 10) {
      throw file.damaged("it claims " + count + " images");
    }
    Planes planes = new Planes("CZT", count("channels", 1), count("slices", 1), count("frames", 1));
    Planes fitting = planes.count() == count ? planes : new Planes("CZT", 1, count, 1);
    int[] chosen = Planes.choose(file, request, fitting.cubes(samples));
    Raster raster =
        images.size() < count ? contiguous(count, chosen) : Stack.rasterOf(images, chosen);
    List<String> labels = labels();
    List<String> names =
        samples == 1 && labels.size() >= count
            ? Arrays.stream(chosen).mapToObj(labels::get).toList()
            : List.of();
    Gains gains =
        number("cf", -1) == 0
            ? Gains.uniform(raster.bands(), number("c1", 1), number("c0", 0))
            : null;
    return new Stack(
        raster,
        Metadata.none()
            .withBandNames(names)
            .withWavelengths(Wavelengths.inNames(names).orElse(null))
            .withGains(gains)
            .withPixelSize(pixelSize()));
  }

  /** Past 4 GB, ImageJ describes only the first plane, and the others follow it. */
  private Raster contiguous(int count, int[] chosen) {
    Page page = new Page(first);
    if (!page.isContiguous() || !(page.chunk(0, 0, 0) instanceof Chunk.Plain start)) {
      throw first.file().damaged("it has fewer pages than the " + count + " that it describes");
    }
    Layout one = page.layout();
    long bytes = one.size().values() * one.encoding().bytes();
    first.file().require(start.position(), bytes * count);
    return new ChunkedRaster(
        first.file(),
        Stack.repeated(first.file(), one, one.size(), chosen.length),
        (column, row, plane) -> new Chunk.Plain(start.position() + chosen[plane] * bytes));
  }

  private @Nullable PixelSize pixelSize() {
    String unit =
        keys.getOrDefault("unit", "pixel").replaceFirst("(?i)^(\\\\u00B5m|um|microns?)$", "µm");
    double[] x = first.doubles(Tag.X_RESOLUTION);
    double[] y = first.doubles(Tag.Y_RESOLUTION);
    boolean known = !unit.isEmpty() && !unit.startsWith("pixel") && x.length > 0 && y.length > 0;
    return known && x[0] > 0 && y[0] > 0 ? new PixelSize(1 / x[0], 1 / y[0], unit) : null;
  }

  /** A header lists kinds of entry and their numbers; the entries follow, as UTF-16. */
  private List<String> labels() {
    long[] lengths = first.integers(Tag.IMAGEJ_COUNTS);
    if (lengths.length == 0 || Arrays.stream(lengths).sum() > Limits.HEADER_BYTES) {
      return List.of();
    }
    byte[] bytes = first.array(Tag.IMAGEJ_METADATA);
    ByteBuffer header = ByteBuffer.wrap(bytes).order(first.order());
    if (bytes.length < Math.max(4, Arrays.stream(lengths).sum()) || header.getInt() != MAGIC) {
      return List.of();
    }
    Charset charset =
        first.order().equals(ByteOrder.BIG_ENDIAN)
            ? StandardCharsets.UTF_16BE
            : StandardCharsets.UTF_16LE;
    List<String> labels = new ArrayList<>();
    int entry = 1;
    int at = (int) lengths[0];
    while (header.position() + 8 <= lengths[0]) {
      int kind = header.getInt();
      for (int left = header.getInt(); left > 0 && entry < lengths.length; left--) {
        if (kind == LABELS) {
          labels.add(
              new String(bytes, at, (int) lengths[entry], charset).lines().findFirst().orElse(""));
        }
        at += (int) lengths[entry++];
      }
    }
    return labels;
  }

  /** Adds what ImageJ needs to see a stack, with its scale, slice labels and class names. */
  static void write(DirectoryBuilder directory, int bands, Metadata metadata) {
    String description =
        "ImageJ=1.54p\n"
            + (bands > 1 ? "images=" + bands + "\nchannels=" + bands + "\nmode=grayscale\n" : "");
    PixelSize pixel = metadata.pixelSize();
    if (pixel != null) {
      description +=
          "unit=" + pixel.unit().replaceFirst("^[µμ]m$", "micron").replaceAll("[^ -~]", "?") + "\n";
      directory.rational(Tag.X_RESOLUTION, 1 / pixel.width());
      directory.rational(Tag.Y_RESOLUTION, 1 / pixel.height());
      directory.shorts(Tag.RESOLUTION_UNIT, 1);
    }
    directory.text(Tag.DESCRIPTION, description);
    if (metadata.legend() != null && bands == 1) {
      String info =
          metadata.legend().classes().stream()
              .map(c -> "Class " + c.number() + " = " + c.name() + "\n")
              .collect(Collectors.joining());
      writeEntries(directory, INFO, List.of(info));
    } else if (!metadata.bandNames().isEmpty()) {
      writeEntries(directory, LABELS, metadata.bandNames());
    }
  }

  private static void writeEntries(DirectoryBuilder directory, int kind, List<String> entries) {
    int[] lengths =
        IntStream.concat(IntStream.of(12), entries.stream().mapToInt(entry -> 2 * entry.length()))
            .toArray();
    byte[] bytes = new byte[Arrays.stream(lengths).sum()];
    ByteBuffer out =
        ByteBuffer.wrap(bytes)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(MAGIC)
            .putInt(kind)
            .putInt(entries.size());
    out.asCharBuffer().put(String.join("", entries));
    directory.ints(Tag.IMAGEJ_COUNTS, lengths);
    directory.bytes(Tag.IMAGEJ_METADATA, bytes.length, bytes);
  }
}
