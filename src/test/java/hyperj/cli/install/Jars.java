package hyperj.cli.install;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small jars and folders of them. */
final class Jars {
  private Jars() {}

  /** A jar in which each entry holds its own name. */
  static Path write(Path file, String... entries) throws IOException {
    return write(file, Stream.of(entries).collect(Collectors.toMap(name -> name, name -> name)));
  }

  static Path write(Path file, Map<String, String> entries) throws IOException {
    Files.createDirectories(file.getParent());
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }

  /** A release with a library of each kind, of which the plugin and jhdf have the version. */
  static Release release(Path folder, String version, String platform) throws IOException {
    Path lib = folder.resolve(version + platform);
    return Release.of(
        List.of(
            write(lib.resolve("HyperJ_.jar"), "hyperj/A.class", "hyperj/B.class", "v/" + version),
            write(lib.resolve("ij-1.54p.jar"), "ij/IJ.class"),
            write(lib.resolve("ij1-patcher-2.0.0.jar"), "net/imagej/patcher/P.class"),
            write(lib.resolve("gson-2.14.0.jar"), "com/google/gson/Gson.class"),
            write(lib.resolve("guava-1.0.0-M2.1.jar"), "org/nd4j/shade/guava/G.class"),
            write(lib.resolve("jhdf-" + version + ".jar"), "io/jhdf/" + version + ".class"),
            write(lib.resolve("openblas-0.3.26-1.5.10-" + platform + ".jar"), platform + "/blas")),
        version);
  }

  /** Every path under a folder, with the checksum of each file. */
  static Map<String, String> tree(Path root) throws IOException {
    Map<String, String> tree = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(root)) {
      for (Path path : paths.toList()) {
        tree.put(
            root.relativize(path).toString().replace('\\', '/'),
            Files.isDirectory(path) ? "" : Checksums.sha256(path));
      }
    }
    return tree;
  }

  static List<String> under(Path root) throws IOException {
    return tree(root).keySet().stream().filter(path -> path.contains(".jar")).toList();
  }
}
