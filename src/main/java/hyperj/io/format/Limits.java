package hyperj.io.format;

import hyperj.task.BadInputException;
import java.util.Locale;

/** The limits of what is read. They are far above real use, and catch damaged headers. */
public final class Limits {
  public static final int HEADER_BYTES = 16 << 20;
  public static final int HEADER_ITEMS = 1_000_000;
  public static final int BANDS = 100_000;

  /** In a hyperstack: its channels times its slices times its frames. */
  public static final int STACK_PLANES = 1_000_000;

  private static final int SIDE = 10_000_000;
  private static final long UNPACKED_BYTES = 1L << 44;
  private static final int CHUNKS = 4_000_000;
  public static final int VARIABLES = 100_000;

  /** Deflate cannot pack more than 1,032 bytes into one. */
  public static final int DEFLATE_RATIO = 1040;

  private Limits() {}

  /** Refuses a size that is empty or past a limit, so that products of its parts fit a long. */
  public static Box size(String file, long width, long height, long bands, int sampleBytes) {
    String size =
        String.format(
            Locale.ROOT,
            "%s describes %,d x %,d pixels with %,d bands",
            file,
            width,
            height,
            bands);
    if (width < 1 || height < 1 || bands < 1) {
      throw BadInputException.of("%s, but each must be at least 1. The file may be damaged.", size);
    }
    if (width > SIDE
        || height > SIDE
        || bands > BANDS
        || (double) width * height * bands * sampleBytes > UNPACKED_BYTES) {
      throw BadInputException.of(
          "%s, which is past the limit of %,d pixels a side, %,d bands and %d TB. The file may be damaged; if not, cut it into parts.",
          size, SIDE, BANDS, UNPACKED_BYTES >> 40);
    }
    return new Box((int) width, (int) height, (int) bands);
  }

  /** Refuses a file whose description takes so many bytes, if they are past the limit. */
  public static void checkHeader(InputFile file, long bytes) {
    if (bytes > HEADER_BYTES) {
      throw file.damaged(
          String.format(
              Locale.ROOT,
              "its header has at least %,d bytes, past the limit of %d MB",
              bytes,
              HEADER_BYTES >> 20));
    }
  }

  /** Refuses more than {@link #STACK_PLANES}, given as a double since a product may fit no long. */
  public static void checkStack(InputFile file, double planes) {
    if (planes > STACK_PLANES) {
      throw file.damaged("its stack has more than the limit of " + STACK_PLANES + " planes");
    }
  }

  /** Refuses more than {@link #VARIABLES}. */
  public static void checkArrays(InputFile file, int count) {
    if (count > VARIABLES) {
      throw file.damaged("it has more than the limit of " + VARIABLES + " arrays");
    }
  }

  /** Refuses too many chunks. A negative count is an unsigned one that fits no long. */
  public static void checkChunks(InputFile file, long count) {
    if (count < 0 || count > CHUNKS) {
      throw file.damaged("it has more strips or tiles than the limit of " + CHUNKS);
    }
  }
}
