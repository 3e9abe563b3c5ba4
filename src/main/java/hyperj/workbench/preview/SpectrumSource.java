package hyperj.workbench.preview;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.model.Field;
import hyperj.model.Site;
import hyperj.model.Tile;
import hyperj.model.TiledRun;
import hyperj.render.SpectralAxis;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.Cache;
import hyperj.task.Lazy;
import hyperj.task.Task;
import hyperj.workbench.images.ImageSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads single spectra of any scene in the same bands, calibrated or as a method gets them. */
final class SpectrumSource {
  private static final int REMEMBERED_BYTES = 1 << 24;

  private final ImageSet images;
  private final Supplier<Optional<Preprocessing.Fitted>> steps;
  private final Map<Integer, Cube> cubes = new ConcurrentHashMap<>();
  private final Cache<Site, float[]> known = Cache.inHeap(REMEMBERED_BYTES);

  SpectrumSource(ImageSet images, boolean preprocessed) {
    this.images = images;
    steps =
        new Lazy<>(() -> preprocessed ? Optional.of(images.fit(Task.silent())) : Optional.empty());
  }

  private Cube cube(int scene) {
    return cubes.computeIfAbsent(
        scene,
        i ->
            steps
                .get()
                .map(fitted -> fitted.intake().admit(images.cubes().get(i), "the plot"))
                .orElseGet(() -> images.calibrated(i)));
  }

  /** Bands that are known only by number keep their numbers, whichever others are left out. */
  SpectralAxis axis() {
    SpectralAxis axis = SpectralAxis.of(cube(0));
    return steps
        .get()
        .filter(any -> axis.unit().isEmpty())
        .map(fitted -> Arrays.stream(fitted.intake().kept()).mapToDouble(band -> band + 1))
        .map(numbers -> new SpectralAxis(numbers.toArray(), axis.title(), axis.unit()))
        .orElse(axis);
  }

  /** Those among the bands of the {@link #axis} that the method does not get. */
  BitSet leftOut() {
    BitSet out = new BitSet();
    if (steps.get().isEmpty()) {
      Cube all = cube(0);
      IntPredicate kept = images.preprocessing().keeps(all);
      IntStream.range(0, all.bands()).filter(kept.negate()).forEach(out::set);
    }
    return out;
  }

  /** NaN where there is no data. */
  float[] at(Site site, Task task) {
    Cube cube = cube(site.scene());
    return known.get(site, (long) cube.bands() * Float.BYTES, () -> read(cube, site, task));
  }

  private float[] read(Cube cube, Site site, Task task) {
    Region pixel = new Region(site.x(), site.y(), 1, 1);
    if (steps.get().isEmpty()) {
      return cube.read(pixel);
    }
    try (Field field = TiledRun.open(steps.get().get().spectra().chain(), cube, pixel, task)) {
      Tile tile = field.read(pixel);
      float[] spectrum = tile.values().row(0);
      if (!tile.valid()[0]) {
        Arrays.fill(spectrum, Float.NaN);
      }
      return spectrum;
    }
  }
}
