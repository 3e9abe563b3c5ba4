package hyperj.cube;

import hyperj.math.Matrix;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The pixels of an image that are to be classified.
 *
 * @param rowStarts where each row's edges begin, and at last their number
 * @param edges for each row, the first column of each run of kept pixels and the one after its last
 */
public record PixelMask(String name, PixelFrame frame, int[] rowStarts, int[] edges) {
  private static final int STRIP_PIXELS = 1 << 18;

  public PixelMask {
    Objects.requireNonNull(name);
    Matrix.requireEqual(rowStarts.length - 1, frame.height());
    for (int y = 0; y < frame.height(); y++) {
      if (rowStarts[y] < 0 || rowStarts[y] > rowStarts[y + 1] || rowStarts[y + 1] > edges.length) {
        throw new IllegalArgumentException("A mask's rows do not fit its edges");
      }
    }
  }

  /** Keeps the pixels of {@code scan} at which the image's first band has a value other than 0. */
  public static PixelMask read(Cube image, Cube scan, Task task) {
    if (!PixelFrame.of(image).hasSizeOf(PixelFrame.of(scan))) {
      throw BadInputException.of(
          "The mask %s is %d x %d pixels, but the cube %s is %d x %d. Give the mask that was made for this cube.",
          image.name(), image.width(), image.height(), scan.name(), scan.width(), scan.height());
    }
    if (image.bands() > 1) {
      task.warn(
          "The mask %s has %d bands or images, and only the first is used, on all of %s.",
          image.name(), image.bands(), scan.name());
    }
    int[] rowStarts = new int[image.height() + 1];
    IntStream.Builder edges = IntStream.builder();
    int count = 0;
    for (Region strip :
        Regions.grid(image.bounds(), image.width(), Math.max(1, STRIP_PIXELS / image.width()))) {
      task.checkCancelled();
      float[] values = image.read(strip, 0, 1);
      for (int y = strip.y(); y < strip.bottom(); y++) {
        boolean inside = false;
        for (int x = 0; x <= strip.width(); x++) {
          if (inside != (x < strip.width() && Math.abs(values[strip.indexOf(x, y)]) > 0)) {
            inside = !inside;
            edges.add(x);
            count++;
          }
        }
        rowStarts[y + 1] = count;
      }
    }
    if (count == 0) {
      throw BadInputException.of(
          "The mask %s keeps no pixel. It must be 0 where to leave the cube out, and any other value elsewhere.",
          image.name());
    }
    return new PixelMask(image.name(), PixelFrame.of(scan), rowStarts, edges.build().toArray());
  }

  /** Whether a scan has its size, and is not known to lie elsewhere. */
  public boolean fits(PixelFrame scan) {
    return frame.hasSizeOf(scan) && !frame.liesApartFrom(scan);
  }

  public boolean keeps(int x, int y) {
    int found = Arrays.binarySearch(edges, rowStarts[y], rowStarts[y + 1], x);
    int passed = (found >= 0 ? found + 1 : -found - 1) - rowStarts[y];
    return passed % 2 == 1;
  }

  /** Compares the kept pixels alone, not the names or the places. */
  public boolean keepsTheSameAs(PixelMask other) {
    return Arrays.equals(rowStarts, other.rowStarts) && Arrays.equals(edges, other.edges);
  }
}
