package hyperj.cli.install;

import hyperj.task.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The folder of a Fiji or a plain ImageJ. */
record ImageJFolder(Path root, JarLayout layout) {
  private static final Pattern JAVA_VERSION = Pattern.compile("JAVA_VERSION=\"(?:1\\.)?(\\d{1,4})");

  /** As deep as {@code java/macosx/zulu8/zulu-8.jdk/Contents/Home/jre/lib/rt.jar}. */
  private static final int DEPTH = 8;

  static ImageJFolder at(Path root) {
    if (!Files.isDirectory(root)) {
      throw BadInputException.of(
          "There is no folder %s. Give the folder of Fiji or ImageJ, which holds 'plugins'.", root);
    }
    if (has(root, "ij.jar") || has(root, "Contents/Java/ij.jar")) {
      return new ImageJFolder(root, JarLayout.IMAGEJ);
    }
    if (has(root, "jars") && has(root, "plugins")) {
      return new ImageJFolder(root, JarLayout.FIJI);
    }
    // The folder that Linux packages of ImageJ make for each user, and the one for macOS.
    if (has(root, "plugins") && (has(root, "macros") || has(root, "ImageJ.app"))) {
      return new ImageJFolder(root, JarLayout.IMAGEJ);
    }
    throw BadInputException.of(
        "%s is not the folder of Fiji or ImageJ: it has neither 'jars' and 'plugins', nor ij.jar. Give the folder that File > Show Folder > ImageJ opens.",
        root);
  }

  private static boolean has(Path root, String path) {
    return Files.exists(root.resolve(path));
  }

  /** The jars that this ImageJ loads. */
  List<Path> jars() throws IOException {
    boolean fiji = layout == JarLayout.FIJI;
    return Stream.of(files("jars", fiji ? DEPTH : 1), files("plugins", fiji ? DEPTH : 2))
        .flatMap(List::stream)
        .filter(file -> file.toString().endsWith(".jar"))
        .toList();
  }

  /** The major version of the newest Java that came with it. */
  OptionalInt bundledJava() throws IOException {
    IntStream.Builder versions = IntStream.builder();
    for (String folder : List.of("java", "jre")) {
      for (Path file : files(folder, DEPTH)) {
        if (file.endsWith("lib/rt.jar")) {
          versions.add(8);
        } else if (file.endsWith("release")) {
          Matcher version =
              JAVA_VERSION.matcher(Files.readString(file, StandardCharsets.ISO_8859_1));
          if (version.find()) {
            versions.add(Integer.parseInt(version.group(1)));
          }
        }
      }
    }
    return versions.build().max();
  }

  private List<Path> files(String folder, int depth) throws IOException {
    if (!has(root, folder)) {
      return List.of();
    }
    try (Stream<Path> files =
        Files.walk(root.resolve(folder), depth, FileVisitOption.FOLLOW_LINKS)) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }
}
