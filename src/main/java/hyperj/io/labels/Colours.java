package hyperj.io.labels;

import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a colour as GIS programs, QuPath and spreadsheets write it. */
final class Colours {
  private static final Pattern HEX =
      Pattern.compile("(?:#|0x)?(\\p{XDigit}{6})(?:\\p{XDigit}{2})?");
  private static final Pattern SHORT_HEX =
      Pattern.compile("#(\\p{XDigit})(\\p{XDigit})(\\p{XDigit})");
  private static final Pattern TRIPLE =
      Pattern.compile("\\D{0,6}(\\d{1,3})[ ,;]+(\\d{1,3})[ ,;]+(\\d{1,3})(?:\\D.*)?");
  private static final Pattern PACKED = Pattern.compile("-\\d{1,9}");
  private static final Map<String, Integer> NAMED =
      Map.ofEntries(
          Map.entry("red", 0xFF0000),
          Map.entry("green", 0x008000),
          Map.entry("blue", 0x0000FF),
          Map.entry("yellow", 0xFFFF00),
          Map.entry("cyan", 0x00FFFF),
          Map.entry("magenta", 0xFF00FF),
          Map.entry("orange", 0xFFA500),
          Map.entry("purple", 0x800080),
          Map.entry("brown", 0xA52A2A),
          Map.entry("pink", 0xFFC0CB),
          Map.entry("black", 0x000000),
          Map.entry("white", 0xFFFFFF),
          Map.entry("gray", 0x808080),
          Map.entry("grey", 0x808080));

  private Colours() {}

  /** As 0xRRGGBB, from "#1f78b4", "31, 120, 180", a name, or Java's packed negative integer. */
  static OptionalInt parse(String text) {
    Matcher hex = HEX.matcher(text);
    Matcher shortHex = SHORT_HEX.matcher(text);
    Matcher triple = TRIPLE.matcher(text);
    if (hex.matches()) {
      return OptionalInt.of(Integer.parseInt(hex.group(1), 16));
    } else if (shortHex.matches()) {
      return OptionalInt.of(Integer.parseInt(shortHex.replaceFirst("$1$1$2$2$3$3"), 16));
    } else if (triple.matches()) {
      return OptionalInt.of(
          IntStream.of(1, 2, 3)
              .map(i -> Math.min(255, Integer.parseInt(triple.group(i))))
              .reduce(0, (rgb, part) -> rgb << 8 | part));
    } else if (PACKED.matcher(text).matches()) {
      return OptionalInt.of(Integer.parseInt(text) & 0xFFFFFF);
    }
    Integer named = NAMED.get(text.toLowerCase(Locale.ROOT));
    return named == null ? OptionalInt.empty() : OptionalInt.of(named);
  }
}
