package hyperj.cli.install;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One jar of an update site through all its versions.
 *
 * @param current null if the jar is obsolete, which has the updater remove it
 * @param previous by these the updater tells an outdated jar from one that the user has changed
 */
record SiteFile(@Nullable Version current, List<Version> previous) {
  static final SiteFile NEW = new SiteFile(null, List.of());

  /**
   * @param path from Fiji's folder
   * @param timestamp yyyyMMddHHmmss
   * @param size in bytes; 0 where the index does not keep it
   */
  record Version(String path, String checksum, String timestamp, long size) {
    JarName name() {
      return JarName.of(path.substring(path.lastIndexOf('/') + 1));
    }

    /** What the updater downloads. */
    String download() {
      return path + "-" + timestamp;
    }
  }

  Version latest() {
    return current == null ? previous.get(previous.size() - 1) : current;
  }

  /** With another current version, or with none. */
  SiteFile supersededBy(@Nullable Version next) {
    return new SiteFile(
        next, Stream.concat(previous.stream(), Stream.ofNullable(current)).toList());
  }
}
