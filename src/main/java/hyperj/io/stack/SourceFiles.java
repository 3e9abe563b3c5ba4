package hyperj.io.stack;

import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.ForwardingRaster;
import hyperj.cube.Metadata;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.io.CubeFiles;
import hyperj.io.format.Box;
import hyperj.io.format.InputFile;
import hyperj.io.format.SizedRaster;
import hyperj.io.gdal.Sidecars;
import hyperj.io.picture.PictureRaster;
import hyperj.task.BadInputException;
import hyperj.task.Cache;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The files that one cube is made of. There may be thousands, so only those that were read last
 * stay open.
 */
final class SourceFiles {
  private static final int MOST_OPEN = 128;

  private final long budget = Cache.heapShare();
  private final boolean greyLevels;
  private final Task task;
  private final Map<Path, Cube> described = new LinkedHashMap<>();
  private final List<OnDemand> rasters = new ArrayList<>();
  private final Set<Raster> open = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Cache<Path, Raster> recent = Cache.releasing(budget, this::release);
  private boolean closed;

  /** See {@link PictureRaster} for {@code greyLevels}. The task is warned once of each file. */
  SourceFiles(boolean greyLevels, Task task) {
    this.greyLevels = greyLevels;
    this.task = task;
  }

  /** A cube that needs no closing, since it opens its file whenever it is read. */
  Cube describe(Path path) {
    return described.computeIfAbsent(
        path,
        unknown -> {
          task.checkCancelled();
          try (Cube cube = open(path, task)) {
            long decoded = cube.raster() instanceof PictureRaster it ? it.decodedBytes() : 0;
            OnDemand raster = new OnDemand(path, cube.raster(), decoded);
            rasters.add(raster);
            return cube.withRaster(raster);
          }
        });
  }

  private Cube open(Path path, Task told) {
    InputFile file = InputFile.open(path);
    try {
      if (PictureRaster.recognises(file)) {
        Raster picture = new PictureRaster(file, greyLevels);
        return Sidecars.addTo(file.cube(picture, Metadata.none()), told);
      }
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
    file.close();
    return CubeFiles.open(path, null, AxisChoice.open(told));
  }

  /** All that were described, with their headers and sidecars. */
  List<Path> files() {
    return described.values().stream().flatMap(cube -> cube.files().stream()).toList();
  }

  /**
   * The raster of the whole cube, whose closing closes these files and {@code owned}. If a pixel
   * needs more of them than can stay open, each band is read once and kept.
   */
  Raster owning(Raster whole, InputFile owned) {
    double pixels = (double) whole.width() * whole.height();
    double load =
        rasters.stream()
            .mapToDouble(
                each -> each.weight * Math.min(1, (double) each.width() * each.height() / pixels))
            .sum();
    owned.closeWith(this::close);
    return load > budget ? new UnpackedBands(whole, owned) : new Owning(whole, owned);
  }

  private record Owning(Raster inner, InputFile owned) implements ForwardingRaster {
    @Override
    public void close() {
      owned.close();
    }
  }

  private synchronized void hold(Raster raster, Path path) {
    if (closed) {
      raster.close();
      throw BadInputException.of("%s cannot be read: its cube has been closed.", path);
    }
    open.add(raster);
  }

  private synchronized void release(Raster raster) {
    open.remove(raster);
    raster.close();
  }

  private void close() {
    recent.clear();
    synchronized (this) {
      closed = true;
      List.copyOf(open).forEach(this::release);
    }
  }

  private final class OnDemand implements SizedRaster {
    private final Path path;
    private final Box size;
    private final SampleType type;
    private final long weight;

    OnDemand(Path path, Raster like, long bytes) {
      this.path = path;
      size = Box.of(like);
      type = like.type();
      weight = Math.max(bytes, budget / MOST_OPEN);
    }

    @Override
    public Box size() {
      return size;
    }

    @Override
    public SampleType type() {
      return type;
    }

    @Override
    public void read(Region region, int firstBand, int bandCount, float[] out) {
      use(raster -> raster.read(region, firstBand, bandCount, out));
    }

    @Override
    public double[] spectrum(int x, int y) {
      double[] values = new double[bands()];
      use(raster -> System.arraycopy(raster.spectrum(x, y), 0, values, 0, values.length));
      return values;
    }

    private void use(Consumer<Raster> reader) {
      recent.use(path, weight, this::reopen, reader);
    }

    private Raster reopen() {
      Raster raster = open(path, Task.silent()).raster();
      if (!Box.of(raster).equals(size)) {
        raster.close();
        throw BadInputException.of("%s has changed since its cube was opened. Try again.", path);
      }
      hold(raster, path);
      return raster;
    }
  }
}
