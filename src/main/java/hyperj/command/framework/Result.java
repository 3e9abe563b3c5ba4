package hyperj.command.framework;

import hyperj.cube.ClassMap;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.cube.SeriesCubes;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;

/**
 * What a command hands back besides its files. A terminal prints the text and ignores the rest.
 * ImageJ shows all in order, so the last image is the current one.
 */
public sealed interface Result {
  /** One or more lines, without a last line end. */
  record Text(String text) implements Result {}

  /** ImageJ's Results table, with columns of equal length. */
  record Table(List<Column> columns) implements Result {
    public int rows() {
      Column first = columns.get(0);
      return first instanceof Words words
          ? words.values().size()
          : ((Numbers) first).values().length;
    }
  }

  /**
   * A table of objects, in which a click on a row shows that object on the map.
   *
   * @param rois of the objects by their numbers, as ImageJ's {@code .roi} files
   */
  record ObjectRows(Table table, List<byte[]> rois, SeriesCubes map) implements Result {}

  /** Colours for the image that was shown last, which numbers so many objects from 1. */
  record ObjectColours(int count) implements Result {}

  /** ImageJ's {@code .roi} files, for the ROI Manager. */
  record Rois(List<byte[]> rois) implements Result {}

  /** A map of each plane of {@code source}. Scripts get it as {@code mapImage}. */
  record Classes(String title, List<ClassMap> maps, SeriesCubes source) implements Result {}

  /**
   * Measurements, read as they are looked at. They can be read after they were closed.
   *
   * @param key scripts get it under this name with "Image" after it
   * @param bandNames one a band, or none to label the bands by wavelength
   * @param colours 0xRRGGBB for each band, to show them all at once; or none
   */
  record Stack(
      String key, String title, SeriesCubes series, List<String> bandNames, List<Integer> colours)
      implements Result {
    /** In grey. */
    public Stack(String key, String title, SeriesCubes series, List<String> bandNames) {
      this(key, title, series, bandNames, List.of());
    }
  }

  /** Named ROIs for the overlay of the image that was shown last. */
  record Marks(List<Mark> marks) implements Result {}

  /** A square that lies wholly in one class. */
  record Mark(MapClass of, Region square) {}

  /** Pixels of the current plane of {@code source} to point out, which are no labels. */
  record Places(SeriesCubes source, List<Region> pixels) implements Result {}

  /** A picture for people to look at, made from the cube of that name. */
  record Picture(String title, BufferedImage image, String cube) implements Result {}

  /** A web page that the command wrote, which opens in a browser after a dialog. */
  record Page(Path file) implements Result {}

  /** A column of a {@link Table}. */
  sealed interface Column {
    String heading();
  }

  /** A column of text. */
  record Words(String heading, List<String> values) implements Column {}

  /** A column of numbers. */
  record Numbers(String heading, double[] values) implements Column {}
}
