package hyperj.command.output;

import hyperj.command.framework.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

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

  public Result.Table table() {
    return new Result.Table(List.copyOf(columns));
  }
}
