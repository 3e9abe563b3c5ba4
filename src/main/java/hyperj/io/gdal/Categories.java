package hyperj.io.gdal;

import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.task.Outputs;
import java.nio.file.Path;

/**
 * The names of a map's classes as GDAL's categories, which it lists by value from 0. Their colours
 * go with them, since QGIS would otherwise list all 256 entries of the TIFF's palette.
 */
public final class Categories {
  private static final int MAX_LISTED = 0xFFFF;

  private Categories() {}

  /** Writes nothing for classes that have only numbers, or numbers too high to list. */
  public static void write(Path sidecar, Outputs outputs, Legend legend) {
    if (legend.classes().stream().noneMatch(MapClass::isNamed)
        || legend.largestNumber() > MAX_LISTED) {
      return;
    }
    StringBuilder names = new StringBuilder();
    StringBuilder colours = new StringBuilder();
    for (int number = 0; number <= legend.largestNumber(); number++) {
      int index = legend.indexOf(number);
      String name = index < 0 ? "" : GdalTag.escape(legend.get(index).name());
      names.append("<Category>").append(name).append("</Category>\n");
      colours.append(index < 0 ? entry(0, 0) : entry(legend.get(index).rgb(), 0xFF));
    }
    outputs
        .stage(sidecar)
        .write(
            "<PAMDataset><PAMRasterBand band=\"1\"><CategoryNames>\n"
                + names
                + "</CategoryNames><ColorTable>\n"
                + colours
                + "</ColorTable></PAMRasterBand></PAMDataset>\n");
  }

  private static String entry(int rgb, int alpha) {
    return "<Entry c1=\"%s\" c2=\"%s\" c3=\"%s\" c4=\"%s\"/>\n"
        .formatted(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF, alpha);
  }
}
