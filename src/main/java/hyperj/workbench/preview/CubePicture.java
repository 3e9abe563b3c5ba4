package hyperj.workbench.preview;

import hyperj.cube.Cube;
import hyperj.task.Task;
import hyperj.workbench.images.ImageList;
import hyperj.workbench.jobs.BackgroundJobs;
import hyperj.workbench.jobs.JobQueue;
import hyperj.workbench.jobs.WorkbenchObserver;
import java.awt.image.BufferedImage;
import java.lang.ref.SoftReference;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The picture of the shown plane. */
public final class CubePicture {
  private final ImageList images;
  private final BackgroundJobs jobs;
  private final JobQueue queue;
  private ColourView view;
  private @Nullable BufferedImage picture;

  /** Only the queue's thread touches it. It lets the contrast change without reading the cube. */
  private SoftReference<Values> last = new SoftReference<>(null);

  private record Values(Cube cube, ColourView view, float[][] planes) {}

  public CubePicture(ImageList images, ColourView view, BackgroundJobs jobs) {
    this.images = images;
    this.view = view;
    this.jobs = jobs;
    queue = jobs.shownQueue();
  }

  /** Once it is drawn, it has the bands that were chosen automatically. */
  public ColourView view() {
    return view;
  }

  /** Empty until the shown plane is drawn. */
  public Optional<BufferedImage> picture() {
    return Optional.ofNullable(picture);
  }

  /** Another plane is shown, or its values have changed. */
  public void follow() {
    picture = null;
    show(view);
  }

  /** Draws it in the background, in place of any view that is being drawn. */
  public void show(ColourView wanted) {
    view = wanted;
    queue.cancel();
    Cube cube = images.shown().cube();
    // One choice for all planes, or the colours would jump as one steps through a series.
    Cube first = images.current().source().series().cube();
    if (images.scene() < 0) {
      return;
    }
    queue.add(
        "Drawing",
        (task, deliver) -> {
          Values values = values(cube, first, wanted, task);
          BufferedImage drawn = wanted.paint(values.planes, cube.bounds());
          deliver.execute(
              () -> {
                view =
                    new ColourView(
                        wanted.kind(), values.view.bands(), wanted.contrast(), wanted.brightness());
                picture = drawn;
                jobs.changed(WorkbenchObserver.Aspect.VIEW);
              });
        });
  }

  private Values values(Cube cube, Cube first, ColourView wanted, Task task) {
    Values values = last.get();
    if (values == null || !values.cube.equals(cube) || !values.view.readsTheSameAs(wanted)) {
      ColourView fitted = wanted.fittedTo(first);
      values = new Values(cube, fitted, fitted.read(cube, task));
      last = new SoftReference<>(values);
    }
    return values;
  }
}
