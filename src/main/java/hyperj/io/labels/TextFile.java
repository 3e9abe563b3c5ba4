package hyperj.io.labels;

import hyperj.io.envi.EnviFormat;
import hyperj.io.format.InputFile;
import hyperj.io.format.Text;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;

/** The text of a file of labels, in whatever encoding it was saved. */
final class TextFile {
  /** ENVI's data files have no signature, and may begin with letters. A .dat may be a table. */
  private static final Pattern RASTER_NAME =
      Pattern.compile(
          "(?i).*\\.(?!dat$)(hdr|sli|vrt|" + String.join("|", EnviFormat.DATA_EXTENSIONS) + ")");

  private static final Pattern TEXT_NAME =
      Pattern.compile("(?i).*\\.(csv|tsv|(geo)?json|labeling)");

  private TextFile() {}

  /** Whether a file that begins with {@code head} is text, and not the header of a raster. */
  static boolean recognises(InputFile file, byte[] head) {
    String start = Text.decode(head).strip();
    if (TEXT_NAME.matcher(file.name()).matches() && !start.startsWith("PK")) {
      return true;
    }
    return !RASTER_NAME.matcher(file.name()).matches()
        && !start.startsWith("MATLAB ")
        && !start.toUpperCase(Locale.ROOT).lines().findFirst().orElse("").strip().equals("ENVI")
        && start.chars().noneMatch(c -> c < '\t' || (c > '\r' && c < 0x1a))
        && start.chars().anyMatch(c -> c > ' ' && c < 0x7f)
        && start.chars().anyMatch(c -> " \t\n\r,;|{".indexOf(c) >= 0);
  }

  /** Whether it is named or begins as JSON does; 0x1e parts the records of a GeoJSON sequence. */
  static boolean isJson(InputFile file, String text) {
    return file.name().matches("(?i).*(json|\\.labeling)")
        || Pattern.compile("[\\s\\x1e]*+(\\{|\\[\\s*+[{\\]])").matcher(text).lookingAt();
  }

  static String read(Path path, Task task) {
    try {
      ByteLimit.ofText(path).add(Files.size(path));
      byte[] bytes = Files.readAllBytes(path);
      String text = Text.decode(bytes);
      if (text.length() == bytes.length && text.chars().anyMatch(c -> c > 0x7f)) {
        task.warn(
            "%s is not in Unicode, and was read as Windows-1252. If a name comes out wrong, save the file as UTF-8.",
            path.getFileName());
      }
      return text;
    } catch (IOException e) {
      throw BadInputException.cannot("read", path, e);
    }
  }
}
