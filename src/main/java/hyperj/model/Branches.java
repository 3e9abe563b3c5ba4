package hyperj.model;

import hyperj.cube.Region;
import hyperj.math.Matrix;
import hyperj.task.Task;
import java.util.List;

/** Several stages on the same input, with their outputs side by side. */
record Branches(List<Stage> branches) implements Stage {
  @Override
  public int channels(int inputs) {
    if (branches.isEmpty()) {
      throw new IllegalArgumentException("No branches");
    }
    return branches.stream().mapToInt(branch -> branch.channels(inputs)).sum();
  }

  @Override
  public int widest(int inputs) {
    return branches.stream()
        .mapToInt(branch -> branch.widest(inputs))
        .reduce(channels(inputs), Math::max);
  }

  @Override
  public int margin() {
    return branches.stream().mapToInt(Stage::margin).max().orElse(0);
  }

  @Override
  public int reach() {
    return branches.stream().mapToInt(Stage::reach).max().orElse(0);
  }

  @Override
  public List<Stage> parts() {
    return branches;
  }

  @Override
  public Field over(Field input, Task task) {
    return OpenFields.build(
        open -> {
          List<Field> fields =
              branches.stream().map(branch -> open.add(branch.over(input, task))).toList();
          int channels = channels(input.channels());
          return new DerivedField(
              input.bounds(), channels, part -> join(fields, part), open::close);
        });
  }

  private static Tile join(List<Field> fields, Region region) {
    List<Tile> tiles = fields.stream().map(field -> field.read(region)).toList();
    return tiles.get(0).withValues(Matrix.beside(tiles.stream().map(Tile::values).toList()));
  }
}
