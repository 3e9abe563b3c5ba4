package hyperj.workbench;

import hyperj.cube.Cube;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.method.Recipe;
import hyperj.task.Task;
import hyperj.workbench.files.FileWork;
import hyperj.workbench.files.LabelStore;
import hyperj.workbench.files.ModelStore;
import hyperj.workbench.files.ProjectStore;
import hyperj.workbench.files.StepRecorder;
import hyperj.workbench.images.ImageList;
import hyperj.workbench.images.ImagePlane;
import hyperj.workbench.images.ImageSet;
import hyperj.workbench.images.WorkImage;
import hyperj.workbench.jobs.BackgroundJobs;
import hyperj.workbench.jobs.JobQueue;
import hyperj.workbench.jobs.WorkbenchObserver;
import hyperj.workbench.labelling.Brush;
import hyperj.workbench.labelling.LabelSheet;
import hyperj.workbench.labelling.NoDataSearch;
import hyperj.workbench.labelling.Wand;
import hyperj.workbench.preview.CubePicture;
import hyperj.workbench.preview.LayerStyle;
import hyperj.workbench.preview.MapPreview;
import hyperj.workbench.preview.SpectrumInspector;
import hyperj.workbench.project.Project;
import hyperj.workbench.project.RecoveryFile;
import java.awt.Point;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All the state of the Spectral Workbench, without a window. It belongs to one thread, which never
 * waits: work runs in the background, and its results come back to that thread.
 *
 * <pre>{@code
 * Workbench bench = new Workbench(project, recovery, EventQueue::invokeLater, observer, recorder);
 * bench.start();
 * bench.stroke(new Brush(3), false, 10, 10, 20, 10);
 * bench.endStroke();
 * }</pre>
 */
public final class Workbench implements AutoCloseable {
  /** A stroke that goes on for longer is copied for a crash before it ends. */
  private static final long LONG_STROKE_NANOS = 20_000_000_000L;

  private final BackgroundJobs activity;
  private final ImageList images;
  private final LabelSheet sheet;
  private final NoDataSearch noData;
  private final MapPreview preview;
  private final CubePicture picture;
  private final SpectrumInspector spectra;
  private final LabellingHints hints;
  private final JobQueue wand;
  private final FileWork files;
  private final LabelStore labels;
  private final ModelStore models;
  private final ProjectStore projects;
  private final ImageChanges changes;
  private final @Nullable Path firstModel;
  private LayerStyle layers;
  private boolean stroking;
  private long copiedAt;

  /**
   * Takes over the images, and closes them in the end.
   *
   * @param own runs things on the thread that the workbench belongs to
   */
  public Workbench(
      Project start,
      RecoveryFile recovery,
      Executor own,
      WorkbenchObserver observer,
      StepRecorder recorder) {
    Project.Settings settings = start.settings();
    Recipe recipe = settings.recipe();
    activity = new BackgroundJobs(own, observer);
    images =
        new ImageList(start.images(), start.shown(), recipe.preprocessing(), this::imagesChanged);
    sheet = new LabelSheet(images, start.classes(), start.labels(), this::labelsChanged);
    noData = new NoDataSearch(images, sheet, activity);
    firstModel = settings.model();
    preview = new MapPreview(images, sheet, recipe, settings.live(), activity);
    picture = new CubePicture(images, settings.view(), activity);
    spectra = new SpectrumInspector(images, sheet, activity);
    hints = new LabellingHints(images, sheet, preview, activity);
    wand = activity.shownQueue();
    files = new FileWork(images, sheet, activity, activity.shownQueue(), recorder);
    labels = new LabelStore(files, () -> projects().follow());
    models = new ModelStore(files, preview, labels);
    projects = new ProjectStore(files, labels, this::project, recovery);
    changes = new ImageChanges(files, labels);
    layers = settings.layers();
  }

  /** Begins to draw, and to compute the features and the first map, once the observer is ready. */
  public void start() {
    imagesChanged();
    if (firstModel != null) {
      models.load(firstModel);
    }
  }

  private void imagesChanged() {
    picture.follow();
    hints.forget();
    preview.followImages();
    activity.changed(WorkbenchObserver.Aspect.IMAGES);
    anyChanged();
  }

  private void labelsChanged() {
    stroking = false;
    preview.followLabels();
    anyChanged();
  }

  private void anyChanged() {
    noData.follow();
    spectra.follow();
    projects.follow();
    watchChosenClass();
    activity.changed(WorkbenchObserver.Aspect.STATUS);
  }

  /** The work as it is now. */
  public Project project() {
    List<WorkImage> all = images.all();
    return new Project(
        all.stream().map(WorkImage::shownSource).toList(),
        all.stream().map(sheet::labels).toList(),
        all.indexOf(images.current()),
        sheet.classes(),
        new Project.Settings(
            preview.recipe(), preview.isLive(), models.loadedFile(), picture.view(), layers));
  }

  /** The shown plane. */
  public Cube cube() {
    return images.shown().cube();
  }

  public ImageList images() {
    return images;
  }

  public ImageChanges changes() {
    return changes;
  }

  public LabelSheet sheet() {
    return sheet;
  }

  public MapPreview preview() {
    return preview;
  }

  public CubePicture picture() {
    return picture;
  }

  public SpectrumInspector spectra() {
    return spectra;
  }

  public LabellingHints hints() {
    return hints;
  }

  public LabelStore labels() {
    return labels;
  }

  public ModelStore models() {
    return models;
  }

  public ProjectStore projects() {
    return projects;
  }

  public BackgroundJobs activity() {
    return activity;
  }

  /** Does work in the background, after the files and the results that were asked for earlier. */
  public void inOrder(String title, Consumer<Task> work) {
    files.queue().run(title, work, () -> {});
  }

  /** Whether a file is being read or written. */
  public boolean isBusyWithFiles() {
    return files.isBusy();
  }

  public LayerStyle layers() {
    return layers;
  }

  public void setLayers(LayerStyle style) {
    layers = style;
    watchChosenClass();
    activity.changed(WorkbenchObserver.Aspect.STATUS);
  }

  /** Chooses the class that the tools paint, and whose probability can be shown. */
  public void choose(MapClass kind) {
    sheet.choose(kind);
    setLayers(layers);
  }

  private void watchChosenClass() {
    if (layers.shows() == LayerStyle.Shows.PROBABILITY) {
      preview.watch(sheet.chosen());
    }
    activity.changed(WorkbenchObserver.Aspect.LAYERS);
  }

  /** Paints or erases one straight piece of a stroke, and cancels the preview that it outdates. */
  public void stroke(Brush brush, boolean erase, int fromX, int fromY, int toX, int toY) {
    copiedAt = stroking ? copiedAt : System.nanoTime();
    stroking = true;
    preview.interrupt();
    preview.attendTo(toX, toY);
    sheet.paint(
        images.shown(), brush.along(fromX, fromY, toX, toY, cube().bounds()), number(erase));
    if (System.nanoTime() - copiedAt > LONG_STROKE_NANOS) {
      copiedAt = System.nanoTime();
      projects.followStroke();
    }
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
    Region bounds = cube().bounds();
    IntStream.Builder pixels = IntStream.builder();
    for (Point point : points) {
      if (bounds.contains(point.x, point.y)) {
        pixels.add(bounds.indexOf(point.x, point.y));
      }
    }
    apply(images.shown(), pixels.build().toArray(), number(erase));
  }

  /** Paints or erases the region around a pixel that the {@link Wand} finds. */
  public void wand(int x, int y, double tolerance, boolean erase) {
    int scene = images.scene();
    if (scene >= 0 && cube().bounds().contains(x, y)) {
      int number = number(erase);
      ImageSet set = images.set();
      wand.add(
          "Growing a region",
          task -> Wand.grow(set.admitted(scene), x, y, tolerance, task),
          pixels -> apply(set.planes().get(scene), pixels, number));
    }
  }

  private void apply(ImagePlane plane, int[] pixels, int number) {
    if (pixels.length > 0) {
      Region bounds = plane.cube().bounds();
      preview.attendTo(bounds.xOf(pixels[0]), bounds.yOf(pixels[0]));
      sheet.paint(plane, pixels, number);
      sheet.commit();
    }
  }

  private int number(boolean erase) {
    return erase ? 0 : sheet.chosen().number();
  }

  /** Ends without having asked the user, so that unsaved labels are offered at the next start. */
  public void abandon() {
    projects.close(false);
    close();
  }

  /** Discards what is not saved. */
  @Override
  public void close() {
    projects.close(true);
    activity.close();
    preview.close();
    images.close();
  }
}
