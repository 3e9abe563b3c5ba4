package hyperj.cli.install;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A jar on disk.
 *
 * @param contents the paths of its classes, native libraries and data; none if it cannot be read
 */
record Jar(Path file, JarName name, Set<String> contents) {
  static Jar at(Path file) {
    Set<String> contents = contentsOf(file);
    String name = file.getFileName().toString();
    // ND4J's relocated Guava is guava-*.jar, which Fiji's updater would put in place of Fiji's.
    boolean relocated =
        name.matches("(guava|jackson|protobuf)-\\d.*")
            && contents.stream().anyMatch(path -> path.startsWith("org/nd4j/shade/"));
    return new Jar(file, JarName.of(relocated ? "nd4j-" + name : name), contents);
  }

  private static Set<String> contentsOf(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.stream()
          .filter(entry -> !entry.isDirectory())
          .map(ZipEntry::getName)
          .filter(path -> path.contains("/") && !path.startsWith("META-INF/"))
          .collect(Collectors.toUnmodifiableSet());
    } catch (IOException | IllegalArgumentException unreadable) {
      return Set.of();
    }
  }

  boolean isNamedLike(Jar other) {
    return name.withoutVersion().equals(other.name.withoutVersion());
  }

  /** Whether this is some version of a library, also under another name or bundled with more. */
  boolean provides(Jar library) {
    return isNamedLike(library)
        || 2 * library.contents.stream().filter(contents::contains).count()
            > library.contents.size();
  }

  /** False for a bundle, whose version says nothing of the libraries in it. */
  boolean isTooOldFor(Jar library) {
    return isNamedLike(library) && name.isOlderThan(OldestFiji.versionOf(library.name));
  }
}
