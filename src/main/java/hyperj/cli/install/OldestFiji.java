package hyperj.cli.install;

import java.util.Map;

/** The libraries of Fiji 2.17, where they are older than those that HyperJ is built with. */
final class OldestFiji {
  static final Map<String, String> VERSIONS =
      Map.of(
          "aircompressor", "0.27",
          "commons-codec", "1.17.1",
          "commons-csv", "1.12.0",
          "commons-io", "2.17.0",
          "commons-lang3", "3.17.0",
          "gson", "2.10.1",
          "imglib2", "7.1.5",
          "jfreechart", "1.5.5",
          "scijava-common", "2.99.2",
          "slf4j-api", "1.7.36");

  private OldestFiji() {}

  /** The oldest version of a library that HyperJ is tested with. */
  static JarName versionOf(JarName library) {
    String version = VERSIONS.getOrDefault(library.library(), library.version());
    return new JarName(library.library(), version, library.platform());
  }
}
