package hyperj.model;

import hyperj.cube.Region;
import hyperj.task.Task;
import java.util.function.Function;

/** A stage that sees each pixel with its neighbours up to {@link #margin} pixels away. */
public interface WindowStage extends Stage {
  @Override
  int margin();

  /** Maps a tile that has the margin on every side to one row for each pixel inside that margin. */
  Operator<Tile> prepare(Task task);

  @Override
  default Field over(Field input, Task task) {
    Operator<Tile> operator = prepare(task);
    Function<Region, Tile> reader =
        region -> {
          Tile context = input.readMirrored(region.grow(margin()));
          return new Tile(region, operator.apply(context), context.validIn(region));
        };
    return new DerivedField(input.bounds(), channels(input.channels()), reader, operator::close);
  }
}
