package hyperj.command.output;

import hyperj.command.framework.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** Builds a table column by column, from what its rows stand for. */
public final class TableBuilder<R> {
  private final List<R> rows;
  private final List<Result.Column> columns = new ArrayList<>();

  public TableBuilder(List<R> rows) {
    this.rows = rows;
  }

  public TableBuilder<R> words(String heading, Function<R, String> cell) {
    columns.add(new Result.Words(heading, rows.stream().map(cell).toList()));
    return this;
  }

  public TableBuilder<R> numbers(String heading, ToDoubleFunction<R> cell) {
    columns.add(new Result.Numbers(heading, rows.stream().mapToDouble(cell).toArray()));
    return this;
  }

  /** If any row is of a series, and so has a slice above 0, adds the plane of each. */
  public TableBuilder<R> planes(ToIntFunction<R> slice, ToIntFunction<R> frame) {
    return rows.stream().anyMatch(row -> slice.applyAsInt(row) > 0)
        ? numbers("slice", row -> Math.max(1, slice.applyAsInt(row)))
            .numbers("frame", row -> Math.max(1, frame.applyAsInt(row)))
        : this;
  }

  public Result.Table table() {
    return new Result.Table(List.copyOf(columns));
  }
}
