package hyperj.cli.install;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scijava.util.VersionUtils;

/**
 * What the name of a jar says: {@code library[-version][-platform].jar}.
 *
 * @param version empty if the name has none
 * @param platform JavaCPP's name for the platform of a native jar; empty for any other
 */
record JarName(String library, String version, String platform) {
  /** A suffix such as ND4J's {@code -avx2} marks another build of the same library. */
  private static final Pattern PARTS =
      Pattern.compile(
          "(.*?)(?:-(\\d.*?))?(?:-((?:linux|macosx|windows)-(?:x86_64|arm64))(?:-.+)?)?\\.jar");

  private static final Map<String, String> FIJI_PLATFORMS =
      Map.of(
          "linux-x86_64", "linux64",
          "linux-arm64", "linux-arm64",
          "macosx-x86_64", "macos64",
          "macosx-arm64", "macos-arm64",
          "windows-x86_64", "win64");

  static JarName of(String file) {
    Matcher parts = PARTS.matcher(file);
    return parts.matches()
        ? new JarName(
            parts.group(1),
            Objects.requireNonNullElse(parts.group(2), ""),
            Objects.requireNonNullElse(parts.group(3), ""))
        : new JarName(file, "", "");
  }

  static JarName at(Path file) {
    return of(String.valueOf(file.getFileName()));
  }

  /** The same for every version of a library. */
  JarName withoutVersion() {
    return new JarName(library, "", platform);
  }

  boolean isOlderThan(JarName other) {
    return !version.isEmpty()
        && VersionUtils.compare(
                version.toLowerCase(Locale.ROOT), other.version.toLowerCase(Locale.ROOT))
            < 0;
  }

  /** Fiji's name for the platform; empty if the jar is for all. */
  String fijiPlatform() {
    return FIJI_PLATFORMS.getOrDefault(platform, "");
  }

  String file() {
    return Stream.of(library, version, platform)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("-", "", ".jar"));
  }
}
