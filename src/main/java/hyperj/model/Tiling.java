package hyperj.model;

import hyperj.cube.Region;
import hyperj.cube.Regions;
import java.util.List;

/**
 * How an image is cut up. A <em>section</em> is the most that a stage may work on at once, and is
 * read in <em>tiles</em>, one a thread. Both follow from the image and the stages alone, so a map
 * never depends on the heap or the number of threads.
 */
public final class Tiling {
  private static final int WHOLE_SIDE = 2048;
  private static final int SECTION_SIDE = 1664;

  private static final int SQUARE_VALUES = 1 << 21;

  private Tiling() {}

  /** Row by row. An image up to 2,048 pixels a side is one section. */
  public static List<Region> sections(Region image) {
    return Regions.grid(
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
      return Regions.strips(section, channels);
    }
    int side =
        Math.max(
            Math.max(16, 4 * margin),
            Math.min(160, (int) Math.sqrt((double) SQUARE_VALUES / channels)));
    return Regions.grid(section, side, side);
  }
}
