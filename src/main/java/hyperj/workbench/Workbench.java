package hyperj.workbench;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.workbench.files.StepRecorder;
import hyperj.workbench.files.WorkbenchFiles;
import hyperj.workbench.jobs.BackgroundJobs;
import hyperj.workbench.jobs.JobQueue;
import hyperj.workbench.jobs.WorkbenchObserver;
import hyperj.workbench.labelling.Brush;
import hyperj.workbench.labelling.LabelSheet;
import hyperj.workbench.labelling.Wand;
import hyperj.workbench.preview.CubeInspector;
import hyperj.workbench.preview.MapPreview;
import java.awt.Point;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;

/**
 * All the state of the Spectral Workbench, without a window. It belongs to one thread, which never
 * waits: work runs in the background, and its results come back to that thread.
 *
 * <pre>{@code
 * Workbench bench = new Workbench(cube, labels, EventQueue::invokeLater, observer, recorder);
 * bench.start();
 * bench.stroke(new Brush(3), false, 10, 10, 20, 10);
 * bench.endStroke();
 * }</pre>
 */
public final class Workbench implements AutoCloseable {
  private final Cube cube;
  private final BackgroundJobs activity;
  private final LabelSheet sheet;
  private final MapPreview preview;
  private final CubeInspector inspector;
  private final LabellingHints hints;
  private final WorkbenchFiles files;
  private final JobQueue wand;
  private boolean stroking;

  /**
   * Takes over the cube, and closes it in the end.
   *
   * @param own runs things on the thread that the workbench belongs to
   */
  public Workbench(
      Cube cube, Labels labels, Executor own, WorkbenchObserver observer, StepRecorder recorder) {
    labels.requireSizeOf(cube);
    this.cube = cube;
    activity = new BackgroundJobs(own, observer);
    sheet = new LabelSheet(labels, this::labelsChanged);
    preview = new MapPreview(cube, sheet, activity);
    inspector = new CubeInspector(cube, activity);
    hints = new LabellingHints(cube, sheet, preview, activity);
    wand = activity.shownQueue();
    files = new WorkbenchFiles(cube, sheet, preview, activity, recorder);
  }

  /** Begins to compute the features and the first map, once the observer is ready. */
  public void start() {
    labelsChanged();
  }

  private void labelsChanged() {
    stroking = false;
    preview.follow();
    inspector.follow(sheet.labels());
    activity.changed(WorkbenchObserver.Aspect.LAYERS);
    activity.changed(WorkbenchObserver.Aspect.STATUS);
  }

  public Cube cube() {
    return cube;
  }

  public LabelSheet sheet() {
    return sheet;
  }

  public MapPreview preview() {
    return preview;
  }

  public CubeInspector inspector() {
    return inspector;
  }

  public LabellingHints hints() {
    return hints;
  }

  public WorkbenchFiles files() {
    return files;
  }

  public BackgroundJobs activity() {
    return activity;
  }

  /** Paints or erases one straight piece of a stroke, and cancels the preview that it outdates. */
  public void stroke(Brush brush, boolean erase, int fromX, int fromY, int toX, int toY) {
    stroking = true;
    preview.interrupt();
    preview.attendTo(toX, toY);
    sheet.paint(brush.along(fromX, fromY, toX, toY, cube.bounds()), number(erase));
    activity.changed(WorkbenchObserver.Aspect.LAYERS);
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
      wand.add(
          "Growing a region",
          task -> Wand.grow(cube, x, y, degrees, task),
          pixels -> apply(pixels, number));
    }
  }

  private void apply(int[] pixels, int number) {
    if (pixels.length > 0) {
      preview.attendTo(pixels[0] % cube.width(), pixels[0] / cube.width());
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
    preview.close();
    cube.close();
  }
}
