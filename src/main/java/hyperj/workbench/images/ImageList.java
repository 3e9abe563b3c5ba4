package hyperj.workbench.images;

import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The images that one model serves, what is done to their spectra, and the one that is shown. */
public final class ImageList {
  private final List<WorkImage> images = new ArrayList<>();
  private final Runnable onChange;
  private WorkImage current;
  private ImageSet set;

  /**
   * Takes over the sources.
   *
   * @param onChange runs when the {@link #set} or the {@link #shown} plane is another
   */
  public ImageList(
      List<ImageSource> sources, int shown, Preprocessing preprocessing, Runnable onChange) {
    this.onChange = onChange;
    sources.forEach(source -> images.add(entry(source)));
    current = images.get(shown);
    set = new ImageSet(sources(), preprocessing);
  }

  private static WorkImage entry(ImageSource source) {
    return new WorkImage(source, source.series().current());
  }

  /** There is at least one. */
  public List<WorkImage> all() {
    return List.copyOf(images);
  }

  public WorkImage current() {
    return current;
  }

  public ImagePlane shown() {
    return current.shown();
  }

  public ImageSet set() {
    return set;
  }

  /** The place of the shown plane in the {@link #set}; -1 if its image is missing. */
  public int scene() {
    return set.planes().indexOf(shown());
  }

  public void show(ImagePlane plane) {
    if (!plane.equals(shown()) && images.contains(plane.image())) {
      plane.image().show(plane.index());
      current = plane.image();
      onChange.run();
    }
  }

  /** A copy, in the order of the list. */
  public Map<WorkImage, ImageSource> sources() {
    Map<WorkImage, ImageSource> sources = new LinkedHashMap<>();
    images.forEach(image -> sources.put(image, image.source()));
    return sources;
  }

  /** Refuses images that one model cannot serve, or preprocessing that does not suit them. */
  public static void check(List<ImageSource> sources, Preprocessing preprocessing, Task task) {
    ImageSet set = setOf(sources, preprocessing);
    if (!set.cubes().isEmpty()) {
      set.fit(task);
    }
  }

  /** What a list of these would give, for any thread. */
  public static ImageSet setOf(List<ImageSource> sources, Preprocessing preprocessing) {
    Map<WorkImage, ImageSource> tried = new LinkedHashMap<>();
    sources.forEach(source -> tried.put(entry(source), source));
    return new ImageSet(tried, preprocessing);
  }

  /** Takes over a source, and shows it. */
  public WorkImage add(ImageSource source) {
    current = entry(source);
    images.add(current);
    change(Map.of(), set.preprocessing());
    return current;
  }

  /** Closes an image unless it is the only one, and returns whether it did. */
  public boolean remove(WorkImage image) {
    int index = images.indexOf(image);
    if (index < 0 || images.size() == 1) {
      return false;
    }
    images.remove(index);
    current = image.equals(current) ? images.get(Math.min(index, images.size() - 1)) : current;
    change(Map.of(), set.preprocessing());
    image.source().series().close();
    return true;
  }

  /** Gives some images other sources of their size, and all of them this preprocessing. */
  public void change(Map<WorkImage, ImageSource> sources, Preprocessing preprocessing) {
    sources.forEach(WorkImage::setSource);
    set = new ImageSet(sources(), preprocessing);
    onChange.run();
  }

  /** All files that the images are read from. */
  public List<Path> files() {
    return images.stream().flatMap(each -> each.source().series().cube().files().stream()).toList();
  }

  public void close() {
    images.forEach(image -> image.source().series().close());
  }
}
