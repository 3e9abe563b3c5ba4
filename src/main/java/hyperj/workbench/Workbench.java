package hyperj.workbench;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import java.awt.Point;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;

/**
 * All the state of the Spectral Workbench, without a window. It belongs to one thread, which never
 * waits: work runs in the background, and its results come back to that thread.
 *
 * <pre>{@code
 * Workbench bench = new Workbench(cube, labels, EventQueue::invokeLater, observer);
 * bench.start();
 * bench.stroke(new Brush(3), false, 10, 10, 20, 10);
 * bench.endStroke();
 * }</pre>
 */
public final class Workbench implements AutoCloseable {
  private final Cube cube;
  private final Activity activity;
  private final LabelSheet sheet;
  private final Mapper mapper;
  private final Inspector inspector;
  private final Hints hints;
  private final Filing filing;
  private final Lane wand;
  private boolean stroking;

  /**
   * Takes over the cube, and closes it in the end.
   *
   * @param own runs things on the thread that the workbench belongs to
   */
  public Workbench(Cube cube, Labels labels, Executor own, Observer observer) {
    labels.requireSizeOf(cube);
    this.cube = cube;
    activity = new Activity(own, observer);
    sheet = new LabelSheet(labels, this::labelsChanged);
    mapper = new Mapper(cube, sheet, activity);
    inspector = new Inspector(cube, activity);
    hints = new Hints(cube, sheet, mapper, activity);
    wand = activity.shownLane();
    filing = new Filing(cube, sheet, mapper, activity);
  }

  /** Begins to compute the features and the first map, once the observer is ready. */
  public void start() {
    labelsChanged();
  }

  private void labelsChanged() {
    stroking = false;
    mapper.follow();
    inspector.follow(sheet.labels());
    activity.changed(Observer.Aspect.LAYERS);
    activity.changed(Observer.Aspect.STATUS);
  }

  public Cube cube() {
    return cube;
  }

  public LabelSheet sheet() {
    return sheet;
  }

  public Mapper mapper() {
    return mapper;
  }

  public Inspector inspector() {
    return inspector;
  }

  public Hints hints() {
    return hints;
  }

  public Filing filing() {
    return filing;
  }

  public Activity activity() {
    return activity;
  }

  /** Paints or erases one straight piece of a stroke, and cancels the preview that it outdates. */
  public void stroke(Brush brush, boolean erase, int fromX, int fromY, int toX, int toY) {
    stroking = true;
    mapper.interrupt();
    mapper.attendTo(toX, toY);
    sheet.paint(brush.along(fromX, fromY, toX, toY, cube.bounds()), number(erase));
    activity.changed(Observer.Aspect.LAYERS);
  }

  /** Makes the pieces since the last call one step to undo. */
  public void endStroke() {
    sheet.commit();
    if (stroking) {
      // It changed no label, but it has stopped the preview.
      labelsChanged();
    }
  }

  /** Paints or erases any pixels, such as a selection's. Those outside the image are left out. */
  public void fill(Iterable<Point> points, boolean erase) {
    IntStream.Builder pixels = IntStream.builder();
    for (Point point : points) {
      if (cube.bounds().contains(point.x, point.y)) {
        pixels.add(cube.bounds().indexOf(point.x, point.y));
      }
    }
    apply(pixels.build().toArray(), number(erase));
  }

  /** Paints or erases the region around a pixel whose spectra are within an angle of its own. */
  public void wand(int x, int y, double degrees, boolean erase) {
    if (cube.bounds().contains(x, y)) {
      int number = number(erase);
      wand.queue(
          "Growing a region",
          task -> Wand.grow(cube, x, y, degrees, task),
          pixels -> apply(pixels, number));
    }
  }

  private void apply(int[] pixels, int number) {
    if (pixels.length > 0) {
      mapper.attendTo(pixels[0] % cube.width(), pixels[0] / cube.width());
      sheet.paint(pixels, number);
      sheet.commit();
    }
  }

  private int number(boolean erase) {
    return erase ? 0 : sheet.chosen().number();
  }

  @Override
  public void close() {
    activity.close();
    mapper.close();
    cube.close();
  }
}
