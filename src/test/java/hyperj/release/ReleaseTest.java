package hyperj.release;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Whatever a release has offered is still offered. Each file in {@code src/test/fixtures/releases}
 * is the surface of one release, and never changes. For a new release, add the {@code
 * target/surface.txt} that this test leaves.
 */
class ReleaseTest {
  private static final Path RELEASES = Path.of("src/test/fixtures/releases");

  @Test
  void nothingOfAnEarlierReleaseIsLost(@TempDir Path folder) throws IOException {
    SortedSet<String> surface = new TreeSet<>(storedFiles());
    Stream.concat(JavaSurface.lines(), CommandSurface.lines(folder)).forEach(surface::add);
    Files.write(Path.of("target/surface.txt"), surface);

    assertThat(RELEASES).isNotEmptyDirectory();
    try (Stream<Path> releases = Files.list(RELEASES)) {
      for (Path release : releases.toList()) {
        assertThat(Files.readAllLines(release).stream().filter(line -> !surface.contains(line)))
            .as("what is lost of %s", release)
            .isEmpty();
      }
    }
  }

  /** A fixture that was written again would no longer stand for what users have stored. */
  private static List<String> storedFiles() throws IOException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Run.STORED)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(file));
        String name = Run.STORED.relativize(file).toString().replace('\\', '/');
        lines.add("fixture " + name + " " + Long.toHexString(checksum.getValue()));
      }
    }
    return lines;
  }
}
