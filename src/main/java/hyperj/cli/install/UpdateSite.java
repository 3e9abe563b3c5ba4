package hyperj.cli.install;

import hyperj.cli.install.SiteFile.Version;
import hyperj.task.Outputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the folder of a Fiji update site, or brings one up to date. */
final class UpdateSite {
  /** A site's jar takes the place of Fiji's own, for every plugin. So these are never offered. */
  private static final Set<String> CORE_FIJI =
      Set.of(
          "aircompressor",
          "commons-codec",
          "commons-collections4",
          "commons-compress",
          "commons-io",
          "commons-lang3",
          "commons-math3",
          "gson",
          "imglib2",
          "javacpp",
          "jfreechart",
          "lz4-java",
          "parsington",
          "scijava-common",
          "slf4j-api",
          "sqlite-jdbc",
          "xz");

  private static final DateTimeFormatter TIMESTAMP =
      DateTimeFormatter.ofPattern("yyyyMMddHHmmss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private UpdateSite() {}

  /** Keeps the native jars of other platforms, and returns what to tell the user. */
  static String write(Release release, Path folder, Instant now) throws IOException {
    Path index = folder.resolve(SiteIndex.FILE);
    Map<JarName, SiteFile> files = new LinkedHashMap<>();
    if (Files.exists(index)) {
      SiteIndex.read(index).forEach(file -> files.put(file.latest().name().withoutVersion(), file));
    }
    Map<String, Jar> offered = offered(release);
    retire(files, offered.values());
    try (Outputs outputs = Outputs.protecting(List.of())) {
      for (Map.Entry<String, Jar> entry : offered.entrySet()) {
        Jar jar = entry.getValue();
        Version next =
            new Version(
                entry.getKey(),
                Checksums.ofJarForUpdater(jar.file()),
                TIMESTAMP.format(now),
                Files.size(jar.file()));
        SiteFile file = files.getOrDefault(jar.name().withoutVersion(), SiteFile.NEW);
        if (!isOnSite(next, file.current(), folder)) {
          outputs.stage(folder.resolve(next.download())).write(out -> Files.copy(jar.file(), out));
          files.put(jar.name().withoutVersion(), file.supersededBy(next));
        }
      }
      outputs.stage(index).write(out -> SiteIndex.write(files.values(), out));
      outputs.commit();
    }
    Stream<String> platforms = files.keySet().stream().map(JarName::fijiPlatform).distinct();
    List<String> named = platforms.filter(platform -> !platform.isEmpty()).toList();
    return "Update site for " + String.join(", ", named) + ": " + folder;
  }

  private static Map<String, Jar> offered(Release release) {
    Map<String, Jar> jars = new LinkedHashMap<>();
    jars.put(JarLayout.pluginPath(release.plugin()), release.plugin());
    for (Jar library : release.needed()) {
      if (!library.name().platform().isEmpty() || !CORE_FIJI.contains(library.name().library())) {
        jars.put(JarLayout.FIJI.libraryPath(library), library);
      }
    }
    return jars;
  }

  /** Marks as obsolete the libraries that are no longer offered, on any platform. */
  private static void retire(Map<JarName, SiteFile> files, Collection<Jar> offered) {
    files.replaceAll(
        (name, file) ->
            offered.stream().anyMatch(jar -> sameKind(jar.name(), name))
                ? file
                : file.supersededBy(null));
  }

  private static boolean sameKind(JarName a, JarName b) {
    return a.library().equals(b.library()) && a.platform().isEmpty() == b.platform().isEmpty();
  }

  private static boolean isOnSite(Version next, @Nullable Version current, Path folder) {
    return current != null
        && current.path().equals(next.path())
        && current.checksum().equals(next.checksum())
        && Files.exists(folder.resolve(current.download()));
  }
}
