package hyperj.cli.install;

import hyperj.task.BadInputException;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The folder of a Fiji or a plain ImageJ. */
record ImageJFolder(Path root, JarLayout layout) {
  private static final Pattern JAVA_VERSION = Pattern.compile("JAVA_VERSION=\"(?:1\\.)?(\\d{1,4})");

  private static final Pattern SYSTEM =
      Pattern.compile("(linux)|(mac ?os|darwin)|win(?=dows|32|64|-arm)");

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

  /** Also those that Fiji's updater has fetched, and puts in place at the next start. */
  static List<Path> jarsEverLoaded(Path root) throws IOException {
    ImageJFolder deep = new ImageJFolder(root, JarLayout.FIJI);
    return Stream.concat(
            deep.jars().stream(),
            new ImageJFolder(root.resolve("update"), JarLayout.FIJI).jars().stream())
        .toList();
  }

  /**
   * What it runs on, in JavaCPP's names; none if nothing tells. Its own Java counts first, since a
   * Fiji may have the launchers and the native libraries of several.
   *
   * @param installed HyperJ's own files, which tell nothing
   */
  Set<String> platforms(Set<Path> installed) throws IOException {
    List<Path> javas = javaFiles();
    Set<String> found = new TreeSet<>();
    for (Path file : javas) {
      if (file.endsWith("release")) {
        Properties release = new Properties();
        release.load(new StringReader(Files.readString(file, StandardCharsets.ISO_8859_1)));
        found.addAll(
            platformsIn(release.getProperty("OS_NAME") + "-" + release.getProperty("OS_ARCH")));
      }
    }
    if (found.isEmpty()) {
      javas.forEach(file -> found.addAll(platformsIn(root.relativize(file).getName(1).toString())));
    }
    if (found.isEmpty()) {
      for (String folder : List.of(".", "Contents/MacOS", "Fiji.app/Contents/MacOS")) {
        files(folder, 1).stream()
            .map(file -> String.valueOf(file.getFileName()))
            .filter(name -> name.matches("(?i)(fiji|imagej)-.*"))
            .forEach(launcher -> found.addAll(platformsIn(launcher)));
      }
      files("jars", 2).stream()
          .filter(jar -> !installed.contains(jar))
          .forEach(
              jar ->
                  found.addAll(
                      platformsIn(
                          String.valueOf(root.resolve("jars").relativize(jar).getParent()))));
    }
    return found;
  }

  /** In words such as "linux64", "fiji-macos-arm64" or "Windows-x86_64". */
  private static List<String> platformsIn(String words) {
    Matcher system = SYSTEM.matcher(words.toLowerCase(Locale.ROOT));
    if (!system.find()) {
      return List.of();
    }
    String name =
        system.group(1) != null ? "linux" : system.group(2) != null ? "macosx" : "windows";
    String rest = words.substring(system.end());
    if (rest.matches(".*(arm|aarch)64.*")) {
      return List.of(name + "-arm64");
    }
    // A Mac's launcher without a processor in its name serves both.
    return name.equals("macosx") && !rest.contains("64")
        ? List.of("macosx-arm64", "macosx-x86_64")
        : List.of(name + "-x86_64");
  }

  /** The major version of the newest Java that came with it. */
  OptionalInt bundledJava() throws IOException {
    IntStream.Builder versions = IntStream.builder();
    for (Path file : javaFiles()) {
      if (file.endsWith("lib/rt.jar")) {
        versions.add(8);
      } else if (file.endsWith("release")) {
        Matcher version = JAVA_VERSION.matcher(Files.readString(file, StandardCharsets.ISO_8859_1));
        if (version.find()) {
          versions.add(Integer.parseInt(version.group(1)));
        }
      }
    }
    return versions.build().max();
  }

  private List<Path> javaFiles() throws IOException {
    return Stream.concat(files("java", DEPTH).stream(), files("jre", DEPTH).stream()).toList();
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
