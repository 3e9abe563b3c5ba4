package hyperj.io.format;

import hyperj.task.BadInputException;
import hyperj.task.Wording;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Text and numbers as they stand in headers. */
public final class Text {
  private Text() {}

  /** The text of a header or a sidecar, in any encoding that {@link #decode} knows. */
  public static String read(Path path) {
    try (InputFile file = InputFile.open(path)) {
      return decode(file.read(0, file.size(), ByteOrder.BIG_ENDIAN).array());
    }
  }

  /** Reads UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or else Windows-1252. */
  public static String decode(byte[] bytes) {
    String text;
    try {
      text = unicodeOf(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      Charset guess = unicodeOf(bytes);
      text =
          new String(
              bytes,
              guess.equals(StandardCharsets.UTF_8) ? Charset.forName("windows-1252") : guess);
    }
    return text.replace("\uFEFF", "");
  }

  private static Charset unicodeOf(byte[] bytes) {
    int start = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
    if (start == 0xFFFE0000 || start == 0xFEFF) {
      return Charset.forName(start == 0xFEFF ? "UTF-32BE" : "UTF-32LE");
    }
    if (start >>> 16 == 0xFFFE || (start & 0x00FF00FF) == 0) {
      return StandardCharsets.UTF_16LE;
    }
    return start >>> 16 == 0xFEFF || (start & 0xFF00FF00) == 0
        ? StandardCharsets.UTF_16BE
        : StandardCharsets.UTF_8;
  }

  /** A number as C, Fortran, Python or a spreadsheet prints it; empty if it is none. */
  public static OptionalDouble number(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT).replace('\u2212', '-');
    if (word.isEmpty()) {
      // Missing values are common, and too many to cost an exception each.
      return OptionalDouble.empty();
    }
    try {
      return OptionalDouble.of(
          switch (word) {
            case "nan", "-nan", "+nan", "-nan(ind)", "1.#qnan", "-1.#qnan", "-1.#ind" -> Double.NaN;
            case "inf", "+inf", "infinity", "1.#inf" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity", "-1.#inf" -> Double.NEGATIVE_INFINITY;
            default -> Double.parseDouble(word.replace('d', 'e').replace(',', '.'));
          });
    } catch (NumberFormatException e) {
      return OptionalDouble.empty();
    }
  }

  /**
   * A value of a raster. Programs print the largest float with too few digits, so that is mended.
   */
  public static OptionalDouble sample(String text) {
    return number(text).stream()
        .map(
            value ->
                Math.abs(Math.abs(value) / Float.MAX_VALUE - 1) < 1e-5
                    ? Math.copySign(Float.MAX_VALUE, value)
                    : value)
        .findFirst();
  }

  /** The no-data value that a file states, perhaps once for each band; null if it states none. */
  public static @Nullable Double noData(String text, Path file) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (word.matches("|none|null|na|n/a")) {
      return null;
    }
    List<String> items = Stream.of(word.split("[,\\s]+", -1)).distinct().limit(2).toList();
    OptionalDouble whole = sample(word);
    return (whole.isEmpty() && items.size() == 1 ? sample(items.get(0)) : whole)
        .orElseThrow(() -> notANumber(file, "no-data value", text));
  }

  /** A number for each band, from one for all or one for each; empty unless all are finite. */
  public static Optional<double[]> perBand(double[] values, int bands) {
    boolean fits =
        (values.length == 1 || values.length == bands)
            && Arrays.stream(values).allMatch(Double::isFinite);
    return fits
        ? Optional.of(
            IntStream.range(0, bands).mapToDouble(band -> values[band % values.length]).toArray())
        : Optional.empty();
  }

  /** The error for an item without which measurements would be wrong. */
  public static BadInputException notANumber(Path file, String item, String text) {
    return BadInputException.of(
        "%s has the %s '%.60s', but that must be one number. Correct it, or export the file again.",
        file, item, text.strip().replaceAll("\\s+", " "));
  }

  /** The shortest text that reads back as this number, without ".0" after a whole one. */
  public static String of(double value) {
    if (Double.isNaN(value)) {
      return "nan";
    }
    boolean plain = value == 0 || (Math.abs(value) > 1e-7 && Math.abs(value) < 1e15);
    return plain ? Wording.plain(value) : Double.toString(value);
  }
}
