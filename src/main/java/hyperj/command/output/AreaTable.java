package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.evaluation.ClassArea;
import java.util.List;

/** The areas of a map's classes, for a CSV file and for ImageJ's Results. */
public final class AreaTable {
  private AreaTable() {}

  /**
   * A row for each class; for a batch, with a first column that names the cube. If there is a
   * series among the maps, the last columns give the plane.
   */
  public static Result.Table of(List<ClassArea> areas, boolean byCube) {
    TableBuilder<ClassArea> table = new TableBuilder<>(areas);
    return (byCube ? table.words("cube", ClassArea::cube) : table)
        .numbers("class", ClassArea::number)
        .words("name", ClassArea::name)
        .numbers("pixels", ClassArea::pixels)
        .numbers("share", ClassArea::share)
        .numbers("area", ClassArea::area)
        .words("unit", ClassArea::unit)
        .planes(ClassArea::slice, ClassArea::frame)
        .table();
  }
}
