package hyperj.cube;

import hyperj.task.BadInputException;
import hyperj.task.Relay;
import hyperj.task.Task;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All planes of a {@link Series} at once, as commands work on them. A plane costs no memory until
 * it is read, and only a few are open at a time. Closing any closes all, but they open again if a
 * window or a lazy image goes on reading.
 *
 * @param current the plane that a window shows; the first of a file
 * @param finder see {@link #indexOf}
 */
public record SeriesCubes(
    Planes planes, List<Cube> cubes, int current, ToIntFunction<StackPosition> finder)
    implements AutoCloseable {

  /** A cube as the only plane. */
  public static SeriesCubes of(Cube cube) {
    return new SeriesCubes(Planes.ONE, List.of(cube), 0, position -> 0);
  }

  /**
   * Takes over a series that is open.
   *
   * @param again opens it anew, for a read after closing
   */
  public static SeriesCubes of(Series series, int current, Supplier<Series> again) {
    Planes planes = series.planes();
    List<Cube> cubes = OpenPlanes.cubes(series, current, again);
    int bands = cubes.get(0).bands();
    return new SeriesCubes(
        planes, cubes, current, position -> planes.indexOf(position, bands, current));
  }

  /** As many planes as this, each made when it is read and closed when others have taken over. */
  public SeriesCubes computed(IntFunction<Cube> plane) {
    Series series = new Series(planes, plane, () -> {});
    return of(series, current, () -> series);
  }

  /** The current plane, which describes them all. */
  public Cube cube() {
    return cubes.get(current);
  }

  /** For an input that cannot be a series. */
  public Cube only() {
    if (cubes.size() > 1) {
      throw BadInputException.of(
          "%s has %d slices and frames, but must be one plane here. Give just that.",
          cube().name(), cubes.size());
    }
    return cube();
  }

  /** A plane under a name that tells it from the others. */
  public Cube named(int index) {
    return cubes.get(index).withName((cube().name() + " " + planes.name(index)).strip());
  }

  /**
   * The plane on which something lies, or -1 if that is not here. Without a position, the current.
   */
  public int indexOf(StackPosition position) {
    return position.equals(StackPosition.NONE) ? current : finder.applyAsInt(position);
  }

  /** The labels of each plane, where only one has any. */
  public List<Labels> onPlane(int index, Labels labels) {
    Labels none = labels.where(label -> false);
    return IntStream.range(0, cubes.size()).mapToObj(i -> i == index ? labels : none).toList();
  }

  /** With another way to tell the plane at a position. */
  public SeriesCubes finding(ToIntFunction<StackPosition> other) {
    return new SeriesCubes(planes, cubes, current, other);
  }

  /** The same planes, each described or corrected in another way. */
  public SeriesCubes map(UnaryOperator<Cube> change) {
    return new SeriesCubes(planes, cubes.stream().map(change).toList(), current, finder);
  }

  /**
   * Just the plane that a variable such as "z2t5" names, which a file's format has taken already.
   */
  public SeriesCubes picking(@Nullable String variable) {
    StackPosition picked = StackPosition.named(variable);
    if (picked.equals(StackPosition.NONE)) {
      return this;
    } else if (cubes.size() == 1) {
      return finding(position -> position.agreesWith(picked) ? 0 : -1);
    }
    int index = planes.indexOf(picked, 1, current);
    if (index < 0 || !String.valueOf(variable).strip().equalsIgnoreCase(planes.name(index))) {
      throw BadInputException.of(
          "%s has the planes %s to %s, and none is '%s'.",
          cube().name(), planes.name(0), planes.name(cubes.size() - 1), variable);
    }
    return of(cubes.get(index))
        .finding(position -> finder.applyAsInt(position.or(picked)) == index ? 0 : -1);
  }

  /** Runs some work on each plane in turn. Steps are numbered, and nothing is said twice. */
  public void forEach(Task task, ObjIntConsumer<Task> work) {
    Relay once = Relay.to(task).sayingEachOnce();
    for (int index = 0; index < cubes.size(); index++) {
      String place = "Plane " + (index + 1) + " of " + cubes.size() + ": ";
      work.accept(cubes.size() == 1 ? task : task.withListener(once.withStepPrefix(place)), index);
    }
  }

  @Override
  public void close() {
    cube().close();
  }
}
