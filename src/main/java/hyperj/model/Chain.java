package hyperj.model;

import hyperj.math.Matrix;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Stages one after the other. With none, it passes its input on. */
public record Chain(List<Stage> stages) implements Stage {
  public Chain {
    stages = List.copyOf(stages);
  }

  /** The stages in order; a chain among them adds its own. */
  public static Chain of(Stage... stages) {
    Chain chain = new Chain(List.of());
    for (Stage stage : stages) {
      chain = chain.then(stage);
    }
    return chain;
  }

  /** A longer chain. This one stays as it is. */
  public Chain then(Stage next) {
    List<Stage> longer = new ArrayList<>(stages);
    longer.addAll(next instanceof Chain chain ? chain.stages : List.of(next));
    return new Chain(longer);
  }

  /** The stages up to the last one that looks at neighbours. */
  public Chain head() {
    int end = stages.size();
    while (end > 0 && stages.get(end - 1) instanceof PixelStage) {
      end--;
    }
    return new Chain(stages.subList(0, end));
  }

  /** The stages after the {@link #head}, which can be run on any choice of pixels. */
  public List<PixelStage> tail() {
    return stages.stream().skip(head().stages.size()).map(PixelStage.class::cast).toList();
  }

  /** Maps rows of the {@link #head}'s output through the {@link #tail}, on the task's threads. */
  public Matrix applyTail(Matrix rows, Task task) {
    Matrix values = rows;
    for (PixelStage stage : tail()) {
      values = stage.apply(values, task);
    }
    return values;
  }

  /** All stages of one kind, however deep they lie, in order. */
  public <S> List<S> find(Class<S> kind) {
    return flatten(this).filter(kind::isInstance).map(kind::cast).toList();
  }

  private static Stream<Stage> flatten(Stage stage) {
    return Stream.concat(Stream.of(stage), stage.parts().stream().flatMap(Chain::flatten));
  }

  @Override
  public int channels(int inputs) {
    int channels = inputs;
    for (Stage stage : stages) {
      channels = stage.channels(channels);
    }
    return channels;
  }

  @Override
  public int widest(int inputs) {
    int widest = inputs;
    int channels = inputs;
    for (Stage stage : stages) {
      widest = Math.max(widest, stage.widest(channels));
      channels = stage.channels(channels);
    }
    return widest;
  }

  @Override
  public int margin() {
    return stages.stream().mapToInt(Stage::margin).sum();
  }

  @Override
  public int reach() {
    return stages.stream().mapToInt(Stage::reach).sum();
  }

  @Override
  public List<Stage> parts() {
    return stages;
  }

  @Override
  public Field over(Field input, Task task) {
    return OpenFields.build(
        open -> {
          Field field = input;
          for (Stage stage : stages) {
            field = open.add(stage.over(field, task));
          }
          return new DerivedField(input.bounds(), field.channels(), field::read, open::close);
        });
  }
}
