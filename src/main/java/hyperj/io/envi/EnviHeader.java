package hyperj.io.envi;

import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import hyperj.io.format.Text;
import hyperj.io.format.UnreadFormats;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringTokenizer;
import java.util.regex.Pattern;

/** The keys of a header and their values, read as tolerantly as people's headers need. */
record EnviHeader(Path path, Map<String, String> values) {

  private static final Pattern ENVI_KEY =
      Pattern.compile("(?im)^[\\h\\x00]*+(samples|lines|bands|data[\\h_]++type)\\h*+=");
  private static final Pattern ESRI_KEY = Pattern.compile("(?im)^\\h*+n(cols|rows)[\\h=]");

  private static final Pattern TIFF_TYPE =
      Pattern.compile("(?im)^\\h*+file[\\h_]++type\\h*+=[^;#\\n]{0,40}tiff");

  /** Whether a file says so, however malformed the rest of it is. */
  static boolean describesTiff(Path path) {
    if (path.toFile().length() == 0) {
      return false;
    }
    try (InputFile file = InputFile.open(path)) {
      return TIFF_TYPE.matcher(start(file)).find();
    }
  }

  private static String start(InputFile file) {
    return Text.decode(file.start(Limits.HEADER_BYTES));
  }

  /** Reads ENVI's lines of {@code key = value}, or ESRI's of {@code key value}. */
  static EnviHeader read(Path path) {
    try (InputFile file = InputFile.open(path)) {
      String text = start(file);
      boolean envi = ENVI_KEY.matcher(text).find() || text.startsWith("ENVI");
      if (!envi && !ESRI_KEY.matcher(text).find()) {
        throw UnreadFormats.refusalOf(file).orElseGet(() -> noHeader(file));
      }
      HeaderParser parser =
          new HeaderParser(path, Limits.HEADER_BYTES < file.size() ? Text.read(path) : text);
      Map<String, String> entries = envi ? parser.entries() : parser.esriEntries();
      if (entries.isEmpty()) {
        throw noHeader(file);
      }
      return new EnviHeader(path, entries);
    }
  }

  private static BadInputException noHeader(InputFile file) {
    String start = file.startText(4096);
    // A zero is no sign, since half of UTF-16 is zeros.
    boolean binary = start.chars().anyMatch(c -> c > 0 && c < '\t') || start.contains("\0\0\0\0");
    return BadInputException.of(
        binary
            ? "%s is no ENVI header: it holds binary data, not text. If those are the cube's values, name it .img and put its header beside it."
            : "%s is no ENVI header: it has no lines such as 'samples = 640'. Export the cube as ENVI or GeoTIFF.",
        file.path());
  }

  /** Whether it has ESRI's keys, which {@link EsriLayout} reads. */
  boolean isEsri() {
    return !has("samples") && (has("ncols") || has("nrows"));
  }

  /** The value without its braces; empty if the key is missing. */
  String text(String key) {
    return values.getOrDefault(key, "");
  }

  boolean has(String key) {
    return !text(key).isEmpty();
  }

  /** A single value, without quotes or a comment after it. */
  String single(String key) {
    return text(key).split("[;#]", 2)[0].replaceAll("[\"']", "").strip();
  }

  /** A {@link #single} value in lower case. */
  String word(String key) {
    return single(key).toLowerCase(Locale.ROOT);
  }

  long integer(String key) {
    if (word(key).isEmpty()) {
      throw BadInputException.of(
          "%s has no '%s', which an %s header needs. Add the key, or export the file again.",
          path, key, isEsri() ? "ESRI" : "ENVI");
    }
    double value = Text.number(word(key).replaceAll(",(?=\\d{3}(,|$))", "")).orElse(Double.NaN);
    if (value != Math.rint(value) || value < 0 || value > 0x1p53) {
      throw invalid(key, "a whole number from 0 to 2^53");
    }
    return (long) value;
  }

  long integer(String key, long otherwise) {
    return word(key).isEmpty() ? otherwise : integer(key);
  }

  /** The items between commas, of which an empty first or last one is dropped. */
  List<String> list(String key) {
    List<String> items =
        Arrays.stream(text(key).split(",", -1))
            .map(item -> item.strip().replaceAll("\n+", " "))
            .toList();
    int first = items.get(0).isEmpty() ? 1 : 0;
    int end = items.get(items.size() - 1).isEmpty() ? items.size() - 1 : items.size();
    return items.subList(first, Math.max(first, end));
  }

  /** The numbers in a list, whatever parts them; none if it holds anything else. */
  double[] numbers(String key) {
    return numbersIn(text(key));
  }

  /**
   * As {@link #numbers(String)}, with decimal commas if only they give the {@code expected} count.
   */
  double[] numbers(String key, int expected) {
    double[] plain = numbers(key);
    if (plain.length <= expected) {
      return plain;
    }
    double[] joined = numbersIn(text(key).replaceAll("(?<=\\d),(?=\\d)", "."));
    return joined.length == expected ? joined : plain;
  }

  private static double[] numbersIn(String list) {
    StringTokenizer words =
        new StringTokenizer(
            list.replaceAll("#.*|;[^\\S\n]*+[^\\d\\s.+-].*", ""), ", \t\n;[](){}'\"");
    double[] numbers = new double[words.countTokens()];
    for (int i = 0; i < numbers.length; i++) {
      OptionalDouble number = Text.number(words.nextToken());
      if (number.isEmpty()) {
        return new double[0];
      }
      numbers[i] = number.getAsDouble();
    }
    return numbers;
  }

  BadInputException invalid(String key, String expected) {
    return BadInputException.of("%s Correct the header.", fault(key, expected));
  }

  /** For a key without which the measurements are still right. */
  void warnOfInvalid(String key, String expected, Task task) {
    task.warn("%s It was not used; correct the header.", fault(key, expected));
  }

  private String fault(String key, String expected) {
    String value = text(key).replaceAll("\\s+", " ");
    return "%s has '%s = %s', but that must be %s."
        .formatted(
            path, key, value.length() > 60 ? value.substring(0, 60) + "..." : value, expected);
  }

  BadInputException unsupported(String key, String meaning) {
    return BadInputException.of(
        "%s has '%s = %s' (%s), which HyperJ does not read. Export the cube as a plain ENVI file or a GeoTIFF.",
        path, key, text(key), meaning);
  }
}
