package hyperj.workbench.labelling;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.labels.ClassNames;
import hyperj.task.BadInputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The classes and their painted pixels, with undo and redo. */
public final class LabelSheet {
  private final Region bounds;
  private final ClassPlane plane;
  private final Map<Integer, Integer> counts = new HashMap<>();
  private final EditHistory history = new EditHistory();
  private final Runnable onChange;
  private Legend classes;
  private int chosen;
  private long revision;
  private long revisions;

  /** The edit under way: each changed pixel in the upper half, its former class in the lower. */
  private LongStream.Builder changes = LongStream.builder();

  private Legend classesBefore;

  /**
   * @param onChange runs after each whole edit, undo and redo
   */
  public LabelSheet(Labels start, Runnable onChange) {
    this.onChange = onChange;
    bounds = Region.of(start.width(), start.height());
    plane = new ClassPlane(start.width(), start.height());
    classes =
        start.size() > 0
            ? start.legend()
            : new Legend(List.of(MapClass.numbered(1), MapClass.numbered(2)));
    classesBefore = classes;
    IntStream.range(0, start.size()).forEach(i -> set((int) start.pixels()[i], start.numbers()[i]));
  }

  /** All classes, with or without pixels. There is at least one. */
  public Legend classes() {
    return classes;
  }

  public ClassPlane plane() {
    return plane;
  }

  public int count(MapClass kind) {
    return counts.getOrDefault(kind.number(), 0);
  }

  /** How many classes have pixels. */
  public int classesInUse() {
    return (int) classes.classes().stream().filter(kind -> count(kind) > 0).count();
  }

  /** The class that the tools paint. */
  public MapClass chosen() {
    return classes.get(Math.max(0, classes.indexOf(chosen)));
  }

  public void choose(MapClass kind) {
    chosen = kind.number();
  }

  /** Adds a class with the lowest free number, and chooses it. */
  public void addClass() {
    chosen =
        IntStream.iterate(1, n -> n + 1)
            .filter(n -> classes.indexOf(n) < 0)
            .findFirst()
            .orElseThrow();
    restyle(MapClass.numbered(chosen));
  }

  /** Gives the class of this number another name or colour. */
  public void restyle(MapClass kind) {
    if (kind.name().isBlank()) {
      throw new BadInputException("A class needs a name. Type one.");
    }
    boolean renamed =
        classes.indexOf(kind.number()) >= 0
            && !classes.get(classes.indexOf(kind.number())).name().equals(kind.name());
    if (renamed
        && without(kind)
            .anyMatch(other -> ClassNames.key(other.name()).equals(ClassNames.key(kind.name())))) {
      throw BadInputException.of(
          "Another class is called %s already. Choose another name.", kind.name());
    }
    classes = new Legend(Stream.concat(without(kind), Stream.of(kind)).toList());
    commit();
  }

  /** Removes a class and its pixels. The last class is replaced by an empty one. */
  public void remove(MapClass kind) {
    paint(plane.pixelsOf(kind.number()), 0);
    classes =
        new Legend(classes.size() > 1 ? without(kind).toList() : List.of(MapClass.numbered(1)));
    commit();
  }

  private Stream<MapClass> without(MapClass kind) {
    return classes.classes().stream().filter(other -> other.number() != kind.number());
  }

  /** Replaces all labels and classes, as one edit. */
  public void replace(Labels labels, Legend others) {
    paint(plane.pixels(), 0);
    IntStream.range(0, labels.size())
        .forEach(i -> change((int) labels.pixels()[i], labels.numbers()[i]));
    classes = others.size() > 0 ? others : classes;
    commit();
  }

  /** Part of an edit that {@link #commit} ends. Class 0, or one that is gone, erases. */
  public void paint(int[] pixels, int number) {
    int known = classes.indexOf(number) < 0 ? 0 : number;
    Arrays.stream(pixels).forEach(pixel -> change(pixel, known));
  }

  private void change(int pixel, int number) {
    if (plane.get(pixel) != number) {
      changes.add(((long) pixel << Integer.SIZE) | plane.get(pixel));
      set(pixel, number);
    }
  }

  private void set(int pixel, int number) {
    counts.merge(plane.get(pixel), -1, Integer::sum);
    counts.merge(number, 1, Integer::sum);
    plane.set(pixel, number);
  }

  /** Ends an edit. One that changed nothing leaves no trace. */
  public void commit() {
    long[] changed = changes.build().toArray();
    changes = LongStream.builder();
    if (changed.length == 0 && classes.equals(classesBefore)) {
      return;
    }
    int[] pixels =
        Arrays.stream(changed).mapToInt(change -> (int) (change >> Integer.SIZE)).toArray();
    EditHistory.State before =
        new EditHistory.State(
            Arrays.stream(changed).mapToInt(change -> (int) change).toArray(),
            classesBefore,
            revision);
    EditHistory.State after =
        new EditHistory.State(
            Arrays.stream(pixels).map(plane::get).toArray(), classes, ++revisions);
    history.add(new EditHistory.Edit(pixels, before, after));
    arriveAt(after);
  }

  public boolean canUndo() {
    return history.canUndo();
  }

  public boolean canRedo() {
    return history.canRedo();
  }

  public void undo() {
    commit();
    if (canUndo()) {
      EditHistory.Edit edit = history.undo();
      restore(edit.pixels(), edit.before());
    }
  }

  public void redo() {
    commit();
    if (canRedo()) {
      EditHistory.Edit edit = history.redo();
      restore(edit.pixels(), edit.after());
    }
  }

  /** Backwards, so that a pixel which changed twice gets the class that it had first. */
  private void restore(int[] pixels, EditHistory.State state) {
    for (int i = pixels.length - 1; i >= 0; i--) {
      set(pixels[i], state.numbers()[i]);
    }
    arriveAt(state);
  }

  private void arriveAt(EditHistory.State state) {
    classes = state.classes();
    classesBefore = classes;
    revision = state.revision();
    onChange.run();
  }

  /** Equal revisions mean equal labels. */
  public long revision() {
    return revision;
  }

  /** A copy of the labels as they are now. */
  public Labels labels() {
    int[] pixels = plane.pixels();
    return new Labels(
        "the workbench",
        bounds.width(),
        bounds.height(),
        Arrays.stream(pixels).asLongStream().toArray(),
        Arrays.stream(pixels).map(plane::get).toArray(),
        classes);
  }
}
