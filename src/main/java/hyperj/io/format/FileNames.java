package hyperj.io.format;

import java.nio.file.Path;
import java.util.Locale;

/** The parts of a file's name. */
public final class FileNames {
  private FileNames() {}

  /** What follows the last dot, in lower case; empty if there is none, or only a leading one. */
  public static String extension(String name) {
    return stem(name).equals(name)
        ? ""
        : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
  }

  public static String extension(Path file) {
    return extension(String.valueOf(file.getFileName()));
  }

  /** Whether it is the name of an ENVI or ESRI header. */
  public static boolean isHeader(String name) {
    return extension(name).equals("hdr");
  }

  public static boolean isHeader(Path file) {
    return isHeader(String.valueOf(file.getFileName()));
  }

  /** The name without its {@link #extension}. */
  public static String stem(String name) {
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** What the results of an image are named after. Its title may be a path, or no file's name. */
  public static String ofTitle(String title) {
    return title.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.\\w{1,4}$", "");
  }

  /** The same, with nothing that a file's name cannot have. */
  public static String safe(String title) {
    return ofTitle(title).replaceAll("[\\\\/:*?\"<>|]", "_");
  }
}
