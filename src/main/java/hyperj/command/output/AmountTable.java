package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.evaluation.MaterialAmount;
import hyperj.task.Wording;
import java.util.List;

/** How much of each material the cubes of a batch hold. */
public final class AmountTable {
  private AmountTable() {}

  /** A row for each material of each cube or plane. */
  public static Result.Table of(List<MaterialAmount> amounts) {
    return new TableBuilder<>(amounts)
        .words("cube", MaterialAmount::cube)
        .numbers("material", MaterialAmount::number)
        .words("name", MaterialAmount::name)
        .numbers("pixels", MaterialAmount::pixels)
        .numbers("total", MaterialAmount::total)
        .numbers("mean", row -> Wording.shortest((float) (row.total() / row.pixels())))
        .planes(MaterialAmount::slice, MaterialAmount::frame)
        .table();
  }
}
