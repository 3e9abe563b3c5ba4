package hyperj.io.tiff;

import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Planes;
import hyperj.cube.StackUnits;
import hyperj.io.format.Limits;
import hyperj.io.format.Text;
import hyperj.labels.ClassNames;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The fields in which ImageJ keeps slice labels, notes and the scale. */
final class ImageJFields {
  private static final String VERSION = "ImageJ=1.54p\n";
  private static final int MAGIC = 0x494A494A;
  private static final int LABELS = 0x6C61626C;
  private static final int INFO = 0x696E666F;
  private static final int NO_UNIT = 1;
  private static final int CENTIMETRES = 3;

  private ImageJFields() {}

  /** A header lists kinds of entry and their numbers; the entries follow, as UTF-16. */
  static List<String> labels(Directory first) {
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

  /** Adds the scale, and the slice labels or the class names. */
  static void write(DirectoryBuilder directory, int bands, Metadata metadata) {
    PixelSize pixel = metadata.pixelSize();
    // With ImageJ's description, other readers would expect every page to be one slice.
    if (pixel != null && bands == 1) {
      directory.text(Tag.DESCRIPTION, VERSION + writeScale(directory, pixel));
    } else if (pixel != null && metadata.georeference() == null) {
      double centimetres = StackUnits.length(1, pixel.unit(), "cm");
      if (centimetres > 0) {
        writeResolution(directory, pixel, centimetres, CENTIMETRES);
      }
    }
    writeNames(directory, bands, 1, metadata);
  }

  /** Adds all that ImageJ knows of a hyperstack whose channels are the bands. */
  static void writeHyperstack(
      DirectoryBuilder directory, int bands, Planes planes, Metadata metadata) {
    StringBuilder text = new StringBuilder(VERSION);
    text.append("images=" + bands * planes.count() + "\n");
    text.append(bands > 1 ? "channels=" + bands + "\n" : "");
    text.append(planes.slices() > 1 ? "slices=" + planes.slices() + "\n" : "");
    text.append(planes.frames() > 1 ? "frames=" + planes.frames() + "\n" : "");
    text.append("hyperstack=true\n").append(bands > 1 ? "mode=grayscale\n" : "");
    PixelSize pixel = metadata.pixelSize();
    text.append(pixel == null ? "" : writeScale(directory, pixel));
    text.append(planes.depth() > 0 ? "spacing=" + Text.of(planes.depth()) + "\n" : "");
    text.append(planes.interval() > 0 ? "finterval=" + Text.of(planes.interval()) + "\n" : "");
    directory.text(Tag.DESCRIPTION, text + ImageJStack.CHANNELS_ARE_BANDS + "\n");
    writeNames(directory, bands, planes.count(), metadata);
  }

  /** Returns the description's line for the unit. */
  private static String writeScale(DirectoryBuilder directory, PixelSize pixel) {
    writeResolution(directory, pixel, 1, NO_UNIT);
    String unit = pixel.unit().replaceFirst("^[µμ]m$", "micron").replaceAll("[^ -~]", "?");
    return "unit=" + unit + "\n";
  }

  private static void writeResolution(
      DirectoryBuilder directory, PixelSize pixel, double factor, int unit) {
    directory.resolution(Tag.X_RESOLUTION, pixel.width() * factor);
    directory.resolution(Tag.Y_RESOLUTION, pixel.height() * factor);
    directory.shorts(Tag.RESOLUTION_UNIT, unit);
  }

  private static void writeNames(
      DirectoryBuilder directory, int bands, int planes, Metadata metadata) {
    if (metadata.legend() != null && bands == 1) {
      writeEntries(directory, INFO, List.of(ClassNames.asInfo(metadata.legend())));
    } else if (!metadata.bandNames().isEmpty()) {
      List<List<String>> eachPlane = Collections.nCopies(planes, metadata.bandNames());
      writeEntries(directory, LABELS, eachPlane.stream().flatMap(List::stream).toList());
    }
  }

  @SuppressWarnings("ByteBufferBackingArray") // The buffer is a whole array.
  private static void writeEntries(DirectoryBuilder directory, int kind, List<String> entries) {
    int[] lengths =
        IntStream.concat(IntStream.of(12), entries.stream().mapToInt(entry -> 2 * entry.length()))
            .toArray();
    ByteBuffer out = DirectoryBuilder.buffer(Arrays.stream(lengths).sum());
    out.putInt(MAGIC).putInt(kind).putInt(entries.size());
    out.asCharBuffer().put(String.join("", entries));
    directory.ints(Tag.IMAGEJ_COUNTS, lengths);
    directory.bytes(Tag.IMAGEJ_METADATA, out.array());
  }
}
