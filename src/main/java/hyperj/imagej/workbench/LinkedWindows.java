package hyperj.imagej.workbench;

import hyperj.cube.Labels;
import hyperj.imagej.convert.DrawnLabels;
import hyperj.imagej.dialog.SwingParts;
import hyperj.task.Task;
import hyperj.workbench.Workbench;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.images.WorkImage;
import hyperj.workbench.jobs.JobQueue;
import ij.ImageListener;
import ij.ImagePlus;
import ij.ImageStack;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * The ImageJ windows whose pixels the workbench reads. It follows when those are edited, and lends
 * the windows its labels for other commands.
 */
final class LinkedWindows implements ImageListener {
  /** ImageJ reports every step of scrolling as an update. */
  private static final int CALM_MILLIS = 300;

  private final Workbench bench;
  private final JobQueue checking;
  private final Map<WorkImage, Link> links = new ConcurrentHashMap<>();
  private final Set<WorkImage> updated = new HashSet<>();
  private final Timer calm = new Timer(CALM_MILLIS, event -> checkUpdated());

  private static final class Link {
    final ImagePlus window;
    final String axes;

    /** Only the queue's thread touches it. */
    OptionalLong checksum = OptionalLong.empty();

    Link(ImagePlus window, String axes) {
      this.window = window;
      this.axes = axes;
    }
  }

  LinkedWindows(Workbench bench) {
    this.bench = bench;
    checking = bench.activity().quietQueue();
    calm.setRepeats(false);
    ImagePlus.addImageListener(this);
  }

  void link(WorkImage image, ImagePlus window) {
    Link link = new Link(window, image.source().file().axes());
    links.put(image, link);
    DrawnLabels.attach(window, () -> labels(() -> image));
    check(image, link);
  }

  /** Those of each plane of an image, from any thread. */
  List<Labels> labels(Supplier<WorkImage> image) {
    return SwingParts.await(() -> bench.sheet().labels(image.get()));
  }

  Optional<ImagePlus> windowOf(WorkImage image) {
    return Optional.ofNullable(links.get(image)).map(link -> link.window);
  }

  /** Which dimension of its window or its file holds the bands, if that was chosen. */
  String axesOf(WorkImage image) {
    Link link = links.get(image);
    return link == null ? image.source().file().axes() : link.axes;
  }

  Optional<WorkImage> imageOf(@Nullable ImagePlus window) {
    return links.keySet().stream()
        .filter(image -> windowOf(image).equals(Optional.ofNullable(window)))
        .findAny();
  }

  /** Lets go of the windows whose images have left the list. */
  void prune() {
    List.copyOf(links.keySet()).stream()
        .filter(image -> !bench.images().all().contains(image))
        .forEach(this::unlink);
  }

  private void unlink(WorkImage image) {
    Optional.ofNullable(links.remove(image))
        .ifPresent(link -> DrawnLabels.attach(link.window, null));
  }

  @Override
  public void imageOpened(ImagePlus window) {}

  @Override
  public void imageClosed(ImagePlus window) {
    imageOf(window).ifPresent(this::unlink);
  }

  @Override
  public void imageUpdated(ImagePlus window) {
    imageOf(window)
        .ifPresent(
            image -> {
              updated.add(image);
              calm.restart();
            });
  }

  private void checkUpdated() {
    links.forEach(
        (image, link) -> {
          if (updated.remove(image)) {
            check(image, link);
          }
        });
  }

  private void check(WorkImage image, Link link) {
    checking.add(
        "Checking " + image.source().name(),
        task -> {
          OptionalLong before = link.checksum;
          link.checksum = checksum(link.window, task);
          return before.isPresent() && link.checksum.isPresent() && !before.equals(link.checksum);
        },
        changed -> {
          if (changed && link.equals(links.get(image))) {
            follow(image, link);
          }
        });
  }

  /** Empty once the window is closed. A virtual stack cannot be edited, and is not read. */
  private static OptionalLong checksum(ImagePlus window, Task task) {
    ImageStack stack = window.getImageStack();
    long sum = Arrays.hashCode(window.getDimensions());
    Object[] planes = stack.isVirtual() ? new Object[0] : stack.getImageArray();
    for (int i = 0; planes != null && i < Math.min(planes.length, stack.size()); i++) {
      task.checkCancelled();
      sum = 1_000_003 * sum + Arrays.deepHashCode(new Object[] {planes[i]});
    }
    return window.getProcessor() == null ? OptionalLong.empty() : OptionalLong.of(sum);
  }

  private void follow(WorkImage image, Link link) {
    ImageSource old = image.source();
    bench.activity().say(old.name() + " was changed in ImageJ. Its labels stay where they were.");
    bench
        .changes()
        .replace(
            image,
            (source, task) -> {
              ImageSource now = ImageOpening.of(link.window, link.axes, task.quiet());
              if (now.hasSizeOf(source)) {
                return source.replacedBy(now.in(now.file().movedTo(null)), task);
              }
              bench.activity().post(() -> unlink(image));
              task.warn(
                  "%s has another size in ImageJ now. The Workbench keeps the image that the labels were painted on.",
                  source.name());
              return source;
            });
  }

  void close() {
    calm.stop();
    ImagePlus.removeImageListener(this);
    List.copyOf(links.keySet()).forEach(this::unlink);
  }
}
