package hyperj.io.labels;

import hyperj.labels.LabelList;
import hyperj.task.BadInputException;
import java.nio.file.Path;

/** The limit on labels that are read into memory whole. */
final class LabelBytes {
  private static final long MAX_BYTES = 1_000_000_000;

  private LabelBytes() {}

  /** A byte of a table or of JSON takes 16 once it is parsed. */
  static void requireText(Path file, long bytes) {
    require(file, bytes, 16, "in text");
  }

  /** A byte of binary shapes and their fields takes 4. */
  static void requireBinary(Path file, long bytes) {
    require(file, bytes, 4, "as shapes");
  }

  private static void require(Path file, long bytes, int growth, String form) {
    if (bytes > MAX_BYTES) {
      throw BadInputException.of(
          "%s has %,d bytes, past the limit of 1 GB for labels %s. Split it, or save the labels as a raster.",
          file, bytes, form);
    }
    if (bytes * growth > Runtime.getRuntime().maxMemory()) {
      throw LabelList.needsMemory(file);
    }
  }
}
