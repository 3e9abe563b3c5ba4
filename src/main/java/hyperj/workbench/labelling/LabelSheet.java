package hyperj.workbench.labelling;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Scene;
import hyperj.labels.ClassNames;
import hyperj.task.BadInputException;
import hyperj.workbench.images.ImageList;
import hyperj.workbench.images.ImagePlane;
import hyperj.workbench.images.WorkImage;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The classes, which all images share, and their painted pixels, with undo and redo. */
public final class LabelSheet {
  private final ImageList images;
  private final Map<ImagePlane, PlaneLabels> planes = new HashMap<>();
  private final EditHistory history = new EditHistory();
  private final Runnable onChange;
  private Legend classes;
  private int chosen;
  private EditHistory.State state;
  private long revisions;

  /**
   * @param start for each image, the labels of each plane
   * @param onChange runs after each whole edit, undo and redo
   */
  public LabelSheet(ImageList images, Legend classes, List<List<Labels>> start, Runnable onChange) {
    this.images = images;
    this.onChange = onChange;
    this.classes =
        classes.size() > 0
            ? classes
            : new Legend(List.of(MapClass.numbered(1), MapClass.numbered(2)));
    state = new EditHistory.State(this.classes, 0);
    for (int i = 0; i < start.size(); i++) {
      put(images.all().get(i), start.get(i));
    }
    planes.values().forEach(PlaneLabels::commit);
  }

  private PlaneLabels on(ImagePlane plane) {
    return planes.computeIfAbsent(plane, PlaneLabels::new);
  }

  /** All classes, with or without pixels. There is at least one. */
  public Legend classes() {
    return classes;
  }

  /** The labels of the shown plane. */
  public ClassPlane plane() {
    return on(images.shown()).plane();
  }

  /** The pixels of the shown plane that are known to have no data. */
  public BitSet noData() {
    return on(images.shown()).noData();
  }

  void setNoData(ImagePlane plane, BitSet pixels) {
    on(plane).setNoData(pixels);
  }

  /** Its labelled pixels with data, on all images. */
  public int count(MapClass kind) {
    return planes.values().stream().mapToInt(plane -> plane.count(kind.number())).sum();
  }

  /** Its labelled pixels with data, of all classes. */
  public int count(WorkImage image) {
    return image.planes().stream()
        .flatMap(plane -> Stream.ofNullable(planes.get(plane)))
        .flatMapToInt(own -> classes.classes().stream().mapToInt(kind -> own.count(kind.number())))
        .sum();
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
    for (PlaneLabels own : planes.values()) {
      Arrays.stream(own.plane().pixelsOf(kind.number())).forEach(pixel -> own.change(pixel, 0));
    }
    classes =
        new Legend(classes.size() > 1 ? without(kind).toList() : List.of(MapClass.numbered(1)));
    commit();
  }

  private Stream<MapClass> without(MapClass kind) {
    return classes.classes().stream().filter(other -> other.number() != kind.number());
  }

  /** Forgets the labels of an image that has left the list. That cannot be undone. */
  public void forget(WorkImage image) {
    planes.keySet().removeIf(plane -> plane.image().equals(image));
    history.clear();
    arriveAt(new EditHistory.State(classes, ++revisions));
  }

  /** Replaces the classes, while nothing is labelled. */
  public void adopt(Legend others) {
    if (isEmpty()) {
      classes = others;
      commit();
    }
  }

  /**
   * Replaces the labels of each plane of an image, as one edit. Their classes replace the present
   * ones if no other image has labels, and else join them by name.
   */
  public void replace(WorkImage image, List<Labels> labels) {
    if (!images.all().contains(image)) {
      return;
    }
    for (ImagePlane plane : image.planes()) {
      Arrays.stream(on(plane).plane().pixels()).forEach(pixel -> on(plane).change(pixel, 0));
    }
    JoinedClasses joined = JoinedClasses.of(isEmpty() ? Legend.empty() : classes, labels);
    classes = joined.classes().size() > 0 ? joined.classes() : classes;
    put(image, joined.labels());
    commit();
  }

  private void put(WorkImage image, List<Labels> labels) {
    for (int index = 0; index < labels.size(); index++) {
      Labels own = labels.get(index);
      ImagePlane plane = new ImagePlane(image, index);
      own.requireSizeOf(plane.cube());
      IntStream.range(0, own.size())
          .forEach(i -> on(plane).change((int) own.pixels()[i], own.numbers()[i]));
    }
  }

  /** Part of an edit that {@link #commit} ends. Class 0, or one that is gone, erases. */
  public void paint(ImagePlane plane, int[] pixels, int number) {
    int known = classes.indexOf(number) < 0 ? 0 : number;
    if (images.all().contains(plane.image()) && !plane.image().source().missing()) {
      PlaneLabels own = on(plane);
      Arrays.stream(pixels).forEach(pixel -> own.paint(pixel, known));
    }
  }

  /** Ends an edit. One that changed nothing leaves no trace. */
  public void commit() {
    List<EditHistory.Change> changes =
        planes.values().stream().flatMap(own -> own.commit().stream()).toList();
    if (!changes.isEmpty() || !classes.equals(state.classes())) {
      EditHistory.State after = new EditHistory.State(classes, ++revisions);
      history.add(new EditHistory.Edit(changes, state, after));
      arriveAt(after);
    }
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
      restore(edit, EditHistory.Change::before, edit.before());
    }
  }

  public void redo() {
    commit();
    if (canRedo()) {
      EditHistory.Edit edit = history.redo();
      restore(edit, EditHistory.Change::after, edit.after());
    }
  }

  /** Shows the plane, so that no stroke vanishes unseen. */
  private void restore(
      EditHistory.Edit edit, Function<EditHistory.Change, int[]> side, EditHistory.State wanted) {
    for (EditHistory.Change change : edit.changes()) {
      PlaneLabels own = on(change.plane());
      // Backwards, so that a pixel which changed twice gets the class that it had first.
      for (int i = change.pixels().length - 1; i >= 0; i--) {
        own.set(change.pixels()[i], side.apply(change)[i]);
      }
    }
    arriveAt(wanted);
    if (edit.changes().size() == 1) {
      images.show(edit.changes().get(0).plane());
    }
  }

  private void arriveAt(EditHistory.State other) {
    state = other;
    classes = other.classes();
    onChange.run();
  }

  /** Equal revisions mean equal labels. */
  public long revision() {
    return state.revision();
  }

  /** Whether no image has a label, not even one that is missing or masked. */
  public boolean isEmpty() {
    return planes.values().stream().allMatch(own -> own.labels(classes).size() == 0);
  }

  /** A copy of the labels of some planes. It equals an earlier one if nothing has changed there. */
  public List<Labels> labels(List<ImagePlane> some) {
    return some.stream().map(plane -> on(plane).labels(classes)).toList();
  }

  /** The same for each plane of an image. */
  public List<Labels> labels(WorkImage image) {
    return labels(image.planes());
  }

  /** Whether an image has any label, if only on pixels without data. */
  public boolean hasLabels(WorkImage image) {
    return labels(image).stream().anyMatch(plane -> plane.size() > 0);
  }

  /** What {@code train} would learn from: each plane that has labels. */
  public List<Scene> scenes() {
    List<Cube> cubes = images.set().cubes();
    List<Labels> labels = labels(images.set().planes());
    return IntStream.range(0, cubes.size())
        .filter(scene -> labels.get(scene).size() > 0)
        .mapToObj(scene -> new Scene(cubes.get(scene), labels.get(scene)))
        .toList();
  }
}
