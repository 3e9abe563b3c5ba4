package hyperj.io.gdal;

import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.task.Outputs;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The names of a map's classes as GDAL's categories, which it lists by value from 0. */
public final class Categories {
  private static final int MAX_LISTED = 0xFFFF;

  private Categories() {}

  /** Writes nothing for classes that have only numbers, or numbers too high to list. */
  public static void write(Path sidecar, Outputs outputs, Legend legend) {
    if (legend.classes().stream().noneMatch(MapClass::isNamed)
        || legend.largestNumber() > MAX_LISTED) {
      return;
    }
    String names =
        IntStream.rangeClosed(0, legend.largestNumber())
            .map(legend::indexOf)
            .mapToObj(index -> index < 0 ? "" : GdalTag.escape(legend.get(index).name()))
            .map(name -> "<Category>" + name + "</Category>\n")
            .collect(Collectors.joining());
    outputs
        .stage(sidecar)
        .write(
            "<PAMDataset><PAMRasterBand band=\"1\"><CategoryNames>\n"
                + names
                + "</CategoryNames></PAMRasterBand></PAMDataset>\n");
  }
}
