package hyperj.io.envi;

import hyperj.io.format.Limits;
import hyperj.task.BadInputException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Cuts a header's text into keys and values. A value in braces or brackets may span lines. */
final class HeaderParser {
  private static final Set<String> NUMBER_LISTS =
      Set.of("wavelength", "bbl", "data gain values", "data offset values");

  private final Path path;
  private final List<String> lines;
  private int next;

  /** Once braces prove unbalanced, a value ends at its first closing one, as in ENVI itself. */
  private boolean nesting = true;

  HeaderParser(Path path, String text) {
    this.path = path;
    // Each becomes an object, which is many times the size of its text.
    if (Stream.of('\n', '\r', ',')
        .anyMatch(mark -> text.chars().filter(c -> c == mark).count() > Limits.HEADER_ITEMS)) {
      throw BadInputException.of(
          "%s has more than the limit of %,d lines or list items. The header may be damaged; export it again.",
          path, Limits.HEADER_ITEMS);
    }
    lines =
        text.replace('\u00A0', ' ')
            .replace('\0', ' ')
            .replace('\u001A', ' ')
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList();
  }

  /** With keys in lower case and single spaces. Of two values for one key, the last counts. */
  Map<String, String> entries() {
    Map<String, String> entries = new HashMap<>();
    while (next < lines.size()) {
      String line = lines.get(next++);
      int equals = line.indexOf('=');
      if (equals > 0 && !isComment(line)) {
        String key =
            line.substring(0, equals).strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_]+", " ");
        String value = value(key, line.substring(equals + 1).strip());
        if (!value.isEmpty()) {
          entries.put(key, value);
        }
      }
    }
    return entries;
  }

  /**
   * The lines of an ESRI header, with keys in lower case. Cameras add a list between the lines
   * WAVELENGTHS and WAVELENGTHS_END, which is given as "wavelength".
   */
  Map<String, String> esriEntries() {
    Map<String, String> entries = new HashMap<>();
    List<String> lower = lines.stream().map(line -> line.toLowerCase(Locale.ROOT)).toList();
    for (String line : lines) {
      String[] words = line.split("[\\s=]+", 3);
      // Whatever follows the value is a comment.
      if (words.length > 1) {
        entries.put(words[0].toLowerCase(Locale.ROOT), words[1]);
      }
    }
    int first = lower.indexOf("wavelengths") + 1;
    int end = lower.indexOf("wavelengths_end");
    if (first > 0 && end > first) {
      entries.put("wavelength", String.join("\n", lines.subList(first, end)));
    }
    return entries;
  }

  private static boolean isComment(String line) {
    return line.startsWith(";") || line.startsWith("#");
  }

  private String value(String key, String rest) {
    String first = rest;
    if (first.isEmpty()
        && next < lines.size()
        && "{[".indexOf(lines.get(next).charAt(0)) >= 0
        && !lines.get(next).matches("\\[[A-Za-z].*")) {
      first = lines.get(next++);
    }
    if (first.startsWith("{")) {
      return enclosed(key, first, '{', '}');
    }
    if (first.startsWith("(") && NUMBER_LISTS.contains(key)) {
      return enclosed(key, first, '(', ')');
    }
    return first.startsWith("[") && !key.equals("description")
        ? enclosed(key, first, '[', ']')
        : first;
  }

  private String enclosed(String key, String first, char open, char close) {
    int start = next;
    StringBuilder value = new StringBuilder();
    int depth = 1;
    String line = first.substring(1);
    while (true) {
      for (int i = 0; i < line.length(); i++) {
        depth += nesting && line.charAt(i) == open ? 1 : 0;
        depth -= line.charAt(i) == close ? 1 : 0;
        if (depth == 0) {
          return value.append(line, 0, i).toString().strip();
        }
      }
      value.append(line).append('\n');
      if (next == lines.size()) {
        break;
      }
      line = lines.get(next++);
      line = line.startsWith(";") && !key.equals("description") ? "" : line;
    }
    if (!nesting) {
      throw BadInputException.of(
          "%s has no closing '%s' for '%s'. The header may be cut short; copy it again or correct it.",
          path, close, key);
    }
    nesting = false;
    next = start;
    return enclosed(key, first, open, close);
  }
}
