package hyperj.workbench.preview;

import hyperj.cube.Labels;
import hyperj.cube.MapClass;
import hyperj.live.LabelThinning;
import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.model.Site;
import hyperj.render.SpectralAxis;
import hyperj.task.Progress;
import hyperj.task.Task;
import hyperj.workbench.images.ImageList;
import hyperj.workbench.images.ImageSet;
import hyperj.workbench.jobs.BackgroundJobs;
import hyperj.workbench.jobs.JobQueue;
import hyperj.workbench.jobs.WorkbenchObserver;
import hyperj.workbench.labelling.LabelSheet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The spectrum under the pointer, and those of the classes over all images. */
public final class SpectrumInspector {
  /** The plot takes a sample of a larger class. */
  private static final int SPECTRA_PER_CLASS = 200;

  /** A table takes as many as fit in a moment. */
  private static final int VALUES_FOR_TABLE = 1 << 23;

  private final ImageList images;
  private final LabelSheet sheet;
  private final BackgroundJobs jobs;
  private final JobQueue pointing;
  private final JobQueue averaging;
  private final JobQueue tabulating;
  private boolean preprocessed;
  private ImageSet set;
  private SpectrumSource source;
  private float[] pointed = {};
  private @Nullable Profiles profiles;

  /** A class's mean and standard deviation in each band; NaN where it has no data. */
  public record Profile(MapClass of, double[] mean, double[] deviation) {}

  /**
   * A profile for each class with pixels.
   *
   * @param leftOut the bands on the axis that the method does not get
   */
  public record Profiles(SpectralAxis axis, BitSet leftOut, List<Profile> classes) {}

  public SpectrumInspector(ImageList images, LabelSheet sheet, BackgroundJobs jobs) {
    this.images = images;
    this.sheet = sheet;
    this.jobs = jobs;
    pointing = jobs.quietQueue();
    averaging = jobs.quietQueue();
    tabulating = jobs.shownQueue();
    set = images.set();
    source = new SpectrumSource(set, false);
  }

  /** Chooses between the calibrated spectra in all bands, and those that the method gets. */
  public void setPreprocessed(boolean on) {
    preprocessed = on;
    source = new SpectrumSource(set, on);
    follow();
  }

  /** The spectrum under the pointer; of length 0 if that is off the image. */
  public float[] pointed() {
    return pointed;
  }

  public void pointAt(int x, int y) {
    pointing.cancel();
    Site site = new Site(images.scene(), x, y);
    boolean inside = site.scene() >= 0 && images.shown().cube().bounds().contains(x, y);
    SpectrumSource spectra = source;
    pointing.add(
        "Reading",
        task -> inside ? spectra.at(site, task) : new float[0],
        spectrum -> {
          pointed = spectrum;
          jobs.changed(WorkbenchObserver.Aspect.SPECTRA);
        });
  }

  /** Empty until they were first read. */
  public Optional<Profiles> profiles() {
    return Optional.ofNullable(profiles);
  }

  /** The labels or the images have changed. */
  public void follow() {
    if (!set.equals(images.set())) {
      set = images.set();
      source = new SpectrumSource(set, preprocessed);
    }
    averaging.cancel();
    average(
        averaging,
        SPECTRA_PER_CLASS * sheet.classes().size(),
        found -> {
          profiles = found;
          jobs.changed(WorkbenchObserver.Aspect.SPECTRA);
        });
  }

  /** The profiles of all labelled pixels, or of a large sample of very many. */
  public void tabulate(Consumer<Profiles> then) {
    average(tabulating, VALUES_FOR_TABLE / Math.max(64, images.shown().cube().bands()), then);
  }

  private void average(JobQueue queue, int most, Consumer<Profiles> then) {
    List<Labels> labels = sheet.labels(set.planes());
    SpectrumSource spectra = source;
    if (!labels.isEmpty()) {
      queue.add("Averaging spectra", task -> profiles(spectra, labels, most, task), then);
    }
  }

  private static Profiles profiles(SpectrumSource source, List<Labels> all, int most, Task task) {
    Map<MapClass, List<Matrix>> spectra = new TreeMap<>(Comparator.comparingInt(MapClass::number));
    Map<Site, MapClass> some = LabelThinning.of(all, most);
    Progress progress = task.begin("Averaging spectra", some.size());
    some.forEach(
        (site, kind) -> {
          float[] spectrum = source.at(site, task);
          spectra
              .computeIfAbsent(kind, any -> new ArrayList<>())
              .add(new Matrix(1, spectrum.length, spectrum));
          progress.advance(1);
        });
    return new Profiles(
        source.axis(),
        source.leftOut(),
        spectra.entrySet().stream()
            .map(each -> profile(each.getKey(), Matrix.stack(each.getValue())))
            .toList());
  }

  private static Profile profile(MapClass kind, Matrix spectra) {
    Moments moments = Moments.of(spectra);
    for (int band = 0; band < spectra.columns(); band++) {
      if (moments.counts()[band] == 0) {
        moments.mean()[band] = Double.NaN;
        moments.deviation()[band] = Double.NaN;
      }
    }
    return new Profile(kind, moments.mean(), moments.deviation());
  }
}
