package hyperj.workbench.preview;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.live.LabelThinning;
import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.task.Task;
import hyperj.workbench.jobs.BackgroundJobs;
import hyperj.workbench.jobs.JobQueue;
import hyperj.workbench.jobs.WorkbenchObserver;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the user sees of the cube itself: its picture, and the spectra of a pixel and the classes.
 */
public final class CubeInspector {
  private static final int SPECTRA_PER_CLASS = 200;

  private final Cube cube;
  private final BackgroundJobs jobs;
  private final JobQueue drawing;
  private final JobQueue pointing;
  private final JobQueue averaging;
  private @Nullable BufferedImage picture;
  private float[] pointed = {};
  private List<Profile> profiles = List.of();

  /** A class's mean and standard deviation in each band; NaN where it has no data. */
  public record Profile(MapClass of, double[] mean, double[] deviation) {}

  public CubeInspector(Cube cube, BackgroundJobs jobs) {
    this.cube = cube;
    this.jobs = jobs;
    drawing = jobs.shownQueue();
    pointing = jobs.quietQueue();
    averaging = jobs.quietQueue();
  }

  /** Empty until the first view is drawn. */
  public Optional<BufferedImage> picture() {
    return Optional.ofNullable(picture);
  }

  public void show(ColourView view) {
    drawing.cancel();
    drawing.add(
        "Drawing",
        task -> view.draw(cube, task),
        drawn -> {
          picture = drawn;
          jobs.changed(WorkbenchObserver.Aspect.VIEW);
        });
  }

  /** The spectrum under the pointer; of length 0 if that is off the image. */
  public float[] pointed() {
    return pointed;
  }

  public void pointAt(int x, int y) {
    pointing.cancel();
    pointing.add(
        "Reading",
        task -> cube.bounds().contains(x, y) ? cube.read(new Region(x, y, 1, 1)) : new float[0],
        spectrum -> {
          pointed = spectrum;
          jobs.changed(WorkbenchObserver.Aspect.SPECTRA);
        });
  }

  /** One for each class with pixels; that of a large class is from a sample of them. */
  public List<Profile> profiles() {
    return profiles;
  }

  public void follow(Labels labels) {
    averaging.cancel();
    averaging.add(
        "Averaging",
        task -> profiles(labels, task),
        found -> {
          profiles = found;
          jobs.changed(WorkbenchObserver.Aspect.SPECTRA);
        });
  }

  private List<Profile> profiles(Labels labels, Task task) {
    int[] some = LabelThinning.of(labels, SPECTRA_PER_CLASS * labels.legend().size());
    List<Profile> found = new ArrayList<>();
    for (MapClass kind : labels.legend().classes()) {
      List<Matrix> spectra = new ArrayList<>();
      for (int label : some) {
        task.checkCancelled();
        if (labels.numbers()[label] == kind.number()) {
          spectra.add(
              new Matrix(
                  1, cube.bands(), cube.read(new Region(labels.x(label), labels.y(label), 1, 1))));
        }
      }
      found.add(profile(kind, Matrix.stack(spectra)));
    }
    return found;
  }

  private static Profile profile(MapClass kind, Matrix spectra) {
    Moments moments = Moments.of(spectra);
    for (int band = 0; band < spectra.columns(); band++) {
      int column = band;
      if (IntStream.range(0, spectra.rows())
          .allMatch(row -> Float.isNaN(spectra.get(row, column)))) {
        moments.mean()[band] = Double.NaN;
      }
    }
    return new Profile(kind, moments.mean(), moments.deviation());
  }
}
