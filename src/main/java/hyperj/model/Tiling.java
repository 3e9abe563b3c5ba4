package hyperj.model;

import hyperj.cube.Region;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How an image is cut up. A <em>section</em> is the most that a stage may work on at once, and is
 * read in <em>tiles</em>, one a thread. Both follow from the image and the stages alone, so a map
 * never depends on the heap or the number of threads.
 */
public final class Tiling {
  private static final int WHOLE_SIDE = 2048;
  private static final int SECTION_SIDE = 1664;
  private static final int STRIP_VALUES = 1 << 19;
  private static final int SQUARE_VALUES = 1 << 21;

  private Tiling() {}

  /** Row by row. An image up to 2,048 pixels a side is one section. */
  public static List<Region> sections(Region image) {
    return grid(
        image,
        image.width() <= WHOLE_SIDE ? WHOLE_SIDE : SECTION_SIDE,
        image.height() <= WHOLE_SIDE ? WHOLE_SIDE : SECTION_SIDE);
  }

  /** Tiles for reading {@code inputs} channels through a stage, row by row. */
  public static List<Region> tiles(Region section, Stage stage, int inputs) {
    return tiles(section, stage.widest(inputs), stage.margin());
  }

  static List<Region> tiles(Region section, int channels, int margin) {
    if (margin == 0) {
      return strips(section, channels);
    }
    int side =
        Math.max(
            Math.max(16, 4 * margin),
            Math.min(160, (int) Math.sqrt((double) SQUARE_VALUES / channels)));
    return grid(section, side, side);
  }

  /** Whole rows where they fit, which every format reads fastest. */
  public static List<Region> strips(Region section, int channels) {
    int pixels = pixelsPerStrip(channels);
    return grid(section, 2 * pixels, Math.max(1, pixels / section.width()));
  }

  static int pixelsPerStrip(int channels) {
    return Math.max(64, Math.min(4096, STRIP_VALUES / Math.max(1, channels)));
  }

  /** Cells of nearly equal size, none larger than asked. */
  public static List<Region> grid(Region area, int maxWidth, int maxHeight) {
    int[] xs = cuts(area.x(), area.width(), maxWidth);
    int[] ys = cuts(area.y(), area.height(), maxHeight);
    List<Region> cells = new ArrayList<>();
    for (int j = 1; j < ys.length; j++) {
      for (int i = 1; i < xs.length; i++) {
        cells.add(new Region(xs[i - 1], ys[j - 1], xs[i] - xs[i - 1], ys[j] - ys[j - 1]));
      }
    }
    return cells;
  }

  private static int[] cuts(int start, int length, int longest) {
    int parts = (length - 1) / longest + 1;
    return IntStream.rangeClosed(0, parts)
        .map(part -> start + (int) ((long) length * part / parts))
        .toArray();
  }
}
