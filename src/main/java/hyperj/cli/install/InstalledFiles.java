package hyperj.cli.install;

import hyperj.task.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The record, in an ImageJ's folder, of the files and folders that installing has made there. */
final class InstalledFiles {
  static final String FILE = "hyperj-installed.txt";

  private static final String HEADER =
      "# What 'hyperj install' put here, and 'hyperj uninstall' removes.";
  private static final String FOLDER = "folder";
  private static final Pattern LINE =
      Pattern.compile("(folder|\\p{XDigit}{64})  ((?:jars|plugins)(?:/(?!\\.)[^/\\\\:]+)*)");

  private InstalledFiles() {}

  /**
   * @param checksum a file's SHA-256, or {@link #FOLDER}
   * @param path from the ImageJ's folder
   */
  record Item(String checksum, String path) {
    static Item folder(String path) {
      return new Item(FOLDER, path);
    }

    boolean isFolder() {
      return checksum.equals(FOLDER);
    }
  }

  /** Empty if nothing is installed. */
  static List<Item> read(Path root) throws IOException {
    Path file = root.resolve(FILE);
    if (!Files.exists(file)) {
      return List.of();
    }
    List<Item> items = new ArrayList<>();
    for (String line :
        new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().toList()) {
      Matcher parts = LINE.matcher(line);
      if (parts.matches()) {
        items.add(new Item(parts.group(1), parts.group(2)));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        throw BadInputException.of(
            "%s is damaged at the line '%s'. Delete that line, and try again.", file, line);
      }
    }
    return items;
  }

  /** Replaces the record in one step. */
  static void write(Path root, Stream<Item> items) throws IOException {
    Stream<String> lines = items.distinct().map(item -> item.checksum() + "  " + item.path());
    Path part = root.resolve(FILE + Installation.PART);
    Files.write(part, Stream.concat(Stream.of(HEADER), lines).toList());
    Files.move(part, root.resolve(FILE), StandardCopyOption.ATOMIC_MOVE);
  }
}
