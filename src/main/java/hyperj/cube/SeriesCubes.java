package hyperj.cube;

import hyperj.task.BadInputException;
import hyperj.task.Relay;
import hyperj.task.Task;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All planes of a {@link Series} at once, as commands work on them. A plane costs no memory until
 * it is read, and only a few are open at a time. Closing any closes all, but they open again if a
 * window or a lazy image goes on reading.
 *
 * @param layout of the whole series, of which this may be one plane that was picked
 */
public record SeriesCubes(Planes planes, List<Cube> cubes, StackLayout layout)
    implements AutoCloseable {

  /** A cube as the only plane. */
  public static SeriesCubes of(Cube cube) {
    return new SeriesCubes(Planes.ONE, List.of(cube), StackLayout.ofChannels(Planes.ONE, 0));
  }

  /**
   * Takes over a series that is open.
   *
   * @param again opens it anew, for a read after closing
   */
  public static SeriesCubes of(Series series, Supplier<Series> again) {
    int first = series.planes().count() == 1 ? 0 : series.layout().current();
    return new SeriesCubes(
        series.planes(), OpenPlanes.cubes(series, first, again), series.layout());
  }

  /** Planes that are made when they are read, and share nothing that needs closing. */
  public static SeriesCubes of(Planes planes, IntFunction<Cube> plane, StackLayout layout) {
    Series series = new Series(planes, plane, () -> {}, layout);
    return of(series, () -> series);
  }

  /** The plane that a window shows; the first of a file. */
  public int current() {
    return cubes.size() == 1 ? 0 : layout.current();
  }

  /** The same planes, with another as the current one. */
  public SeriesCubes showing(int index) {
    return cubes.size() == 1 ? this : new SeriesCubes(planes, cubes, layout.at(index));
  }

  /** As many planes as this, each made when it is read and closed when others have taken over. */
  public SeriesCubes computed(IntFunction<Cube> plane) {
    return of(planes, plane, layout);
  }

  /** The current plane, which describes them all. */
  public Cube cube() {
    return cubes.get(current());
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

  /** Each plane under its {@link #named own name}, without labels. */
  public List<Scene> unlabelled() {
    return IntStream.range(0, cubes.size()).mapToObj(this::named).map(Scene::unlabelled).toList();
  }

  /**
   * The plane on which something lies, or -1 if that is not here. Without a position, the current.
   */
  public int indexOf(StackPosition position) {
    int index = layout.indexOf(position, cube().bands());
    return cubes.size() > 1 ? index : index == layout.current() ? 0 : -1;
  }

  /** The labels of each plane, where only one has any. */
  public List<Labels> onPlane(int index, Labels labels) {
    Labels none = labels.where(label -> false);
    return IntStream.range(0, cubes.size()).mapToObj(i -> i == index ? labels : none).toList();
  }

  /** The same planes, each described or corrected in another way. */
  public SeriesCubes map(UnaryOperator<Cube> change) {
    return new SeriesCubes(planes, cubes.stream().map(change).toList(), layout);
  }

  /** Just the plane that a variable such as "z2t5" names. Any other variable changes nothing. */
  public SeriesCubes picking(@Nullable String variable) {
    StackPosition named = StackPosition.named(variable);
    if (named.equals(StackPosition.NONE)) {
      return this;
    }
    Planes all = layout.planes();
    int slice = named.slice() == 0 && all.slices() == 1 ? 1 : named.slice();
    int frame = named.frame() == 0 && all.frames() == 1 ? 1 : named.frame();
    int index = all.indexOf(slice, frame) < 0 ? -1 : indexOf(named);
    if (index < 0) {
      throw BadInputException.of(
          "%s has no plane '%s'. %s",
          cube().name(),
          variable,
          cubes.size() == 1
              ? "It is one plane, so leave that name out."
              : "Name one from " + all.range() + ".");
    }
    return cubes.size() == 1
        ? this
        : new SeriesCubes(Planes.ONE, List.of(cubes.get(index)), layout.at(index));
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
