package hyperj.io.labels;

import hyperj.labels.LabelList;
import hyperj.task.BadInputException;
import java.nio.file.Path;

/** Counts the bytes of a file of labels that is read into memory whole, and refuses too many. */
final class ByteLimit {
  private static final long MAX_BYTES = 1_000_000_000;

  private final Path file;
  private final int growth;
  private final String form;
  private long bytes;

  private ByteLimit(Path file, int growth, String form) {
    this.file = file;
    this.growth = growth;
    this.form = form;
  }

  /** A byte of a table or of JSON takes 16 once it is parsed. */
  static ByteLimit ofText(Path file) {
    return new ByteLimit(file, 16, "in text");
  }

  /** A byte of binary shapes and their fields takes 4. */
  static ByteLimit ofShapes(Path file) {
    return new ByteLimit(file, 4, "as shapes");
  }

  void add(long more) {
    bytes += Math.min(more, Long.MAX_VALUE - bytes);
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
