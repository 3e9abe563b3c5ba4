package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.cube.Legend;
import hyperj.evaluation.ClassAreas;
import java.util.stream.IntStream;

/** The areas of a map's classes, for a CSV file and for ImageJ's Results. */
public final class AreaTable {
  private AreaTable() {}

  public static Result.Table of(ClassAreas areas) {
    Legend legend = areas.legend();
    return new TableBuilder<>(IntStream.range(0, legend.size()).boxed().toList())
        .numbers("class", index -> legend.get(index).number())
        .words("name", index -> legend.get(index).name())
        .numbers("pixels", areas::pixels)
        .numbers("share", areas::share)
        .numbers("area", areas::area)
        .words("unit", index -> areas.unit())
        .table();
  }
}
