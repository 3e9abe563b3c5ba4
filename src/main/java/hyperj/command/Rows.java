package hyperj.command;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Builds a table column by column, from what its rows stand for. */
final class Rows<R> {
  private final List<R> rows;
  private final List<Result.Column> columns = new ArrayList<>();

  Rows(List<R> rows) {
    this.rows = rows;
  }

  Rows<R> words(String heading, Function<R, String> cell) {
    columns.add(new Result.Words(heading, rows.stream().map(cell).toList()));
    return this;
  }

  Rows<R> numbers(String heading, ToDoubleFunction<R> cell) {
    columns.add(new Result.Numbers(heading, rows.stream().mapToDouble(cell).toArray()));
    return this;
  }

  Result.Table table() {
    return new Result.Table(List.copyOf(columns));
  }
}
