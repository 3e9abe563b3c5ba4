package hyperj.cli.install;

import java.util.Map;

/** The libraries of Fiji 2.17, where they are older than those that HyperJ is built with. */
final class OldestFiji {
  static final Map<String, String> VERSIONS =
      Map.ofEntries(
          Map.entry("aircompressor", "0.27"),
          Map.entry("commons-codec", "1.17.1"),
          Map.entry("commons-csv", "1.12.0"),
          Map.entry("commons-io", "2.17.0"),
          Map.entry("commons-lang3", "3.17.0"),
          Map.entry("gson", "2.10.1"),
          Map.entry("imglib2", "7.1.5"),
          Map.entry("jfreechart", "1.5.5"),
          Map.entry("scijava-common", "2.99.2"),
          Map.entry("slf4j-api", "1.7.36"),
          Map.entry("sqlite-jdbc", "3.28.0"));

  private OldestFiji() {}

  /** The oldest version of a library that HyperJ is tested with. */
  static JarName versionOf(JarName library) {
    String version = VERSIONS.getOrDefault(library.library(), library.version());
    return new JarName(library.library(), version, library.platform());
  }
}
