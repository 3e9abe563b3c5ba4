package hyperj.io.envi;

import hyperj.io.format.Box;
import hyperj.io.format.Strides;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The order of the values in a data file. Its major frames are bands (BSQ) or rows (BIL, BIP), and
 * its minor frames rows of one band (BSQ, BIL) or pixels (BIP). Each may have bytes around it.
 *
 * @param lead the bytes before the first value
 * @param bytes of all frames
 */
record FrameLayout(Strides strides, long lead, long bytes) {
  private static final String MAJOR = "major frame offsets";
  private static final String MINOR = "minor frame offsets";

  private record Padding(long before, long after) {
    static Padding of(EnviHeader header, String key) {
      if (!isSet(header, key)) {
        return new Padding(0, 0);
      }
      double[] bytes = header.numbers(key);
      if (bytes.length != 2
          || !Arrays.stream(bytes)
              .allMatch(n -> n >= 0 && n <= Integer.MAX_VALUE && n == Math.rint(n))) {
        throw header.invalid(key, "two numbers of bytes");
      }
      return new Padding((long) bytes[0], (long) bytes[1]);
    }

    long around(long count, long itemBytes) {
      return Math.addExact(before + after, Math.multiplyExact(count, itemBytes));
    }
  }

  static FrameLayout of(EnviHeader header, Box size, int sampleBytes) {
    Padding major = Padding.of(header, MAJOR);
    Padding minor = Padding.of(header, MINOR);
    long lead = major.before + minor.before;
    long row = minor.around(size.width(), sampleBytes);
    return switch (header.word("interleave")) {
      case "bsq", "" -> {
        if (isSet(header, MAJOR)) {
          throw header.unsupported(
              MAJOR, "in BSQ, ENVI skips them at each band and GDAL at each row");
        }
        long band = major.around(size.height(), row);
        yield new FrameLayout(
            new Strides(sampleBytes, row, band), lead, Math.multiplyExact(band, size.bands()));
      }
      case "bil" -> {
        long line = major.around(size.bands(), row);
        yield new FrameLayout(
            new Strides(sampleBytes, line, row), lead, Math.multiplyExact(line, size.height()));
      }
      case "bip" -> {
        long pixel = minor.around(size.bands(), sampleBytes);
        long line = major.around(size.width(), pixel);
        yield new FrameLayout(
            new Strides(pixel, line, sampleBytes), lead, Math.multiplyExact(line, size.height()));
      }
      default -> throw header.invalid("interleave", "bsq, bil or bip");
    };
  }

  /** The keys by which the header adds bytes to frames. */
  static List<String> paddingKeys(EnviHeader header) {
    return Stream.of(MAJOR, MINOR).filter(key -> isSet(header, key)).toList();
  }

  private static boolean isSet(EnviHeader header, String key) {
    return !header.word(key).matches("[0.,\\s]*");
  }
}
