package hyperj;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The real scenes and files, which are not part of the project. */
public final class RealData {
  private RealData() {}

  /** A file under {@code HYPERJ_DATA}. The calling test is skipped if that folder is absent. */
  public static Path file(String relative) {
    Path root = Path.of(Objects.requireNonNullElse(System.getenv("HYPERJ_DATA"), "../shared/data"));
    assumeTrue(Files.isDirectory(root), () -> "No real data at " + root + "; set HYPERJ_DATA");
    return root.resolve(relative).toAbsolutePath().normalize();
  }
}
