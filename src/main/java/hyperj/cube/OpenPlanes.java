package hyperj.cube;

import hyperj.task.BadInputException;
import hyperj.task.Cache;
import java.lang.ref.Cleaner;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The few planes of a series that are open, behind {@link SeriesCubes}. */
final class OpenPlanes {
  private static final Cleaner CLEANER = Cleaner.create();

  /** Besides those that a thread is reading. */
  private static final int KEPT = 2;

  private final Supplier<Series> again;
  private final ReadWriteLock reading = new ReentrantReadWriteLock();
  private @Nullable Opened opened;
  private Runnable closer = () -> {};

  private record Opened(Series series, Cache<Integer, Cube> planes) {
    void close() {
      try (series) {
        planes.releaseAll();
      }
    }
  }

  private OpenPlanes(Supplier<Series> again) {
    this.again = again;
  }

  /** All are described as the plane {@code first} is. */
  static List<Cube> cubes(Series series, int first, Supplier<Series> again) {
    OpenPlanes shared = new OpenPlanes(again);
    Opened opened = shared.take(series);
    try {
      Cube like = opened.planes.get(first, 1, () -> series.open(first));
      return IntStream.range(0, series.planes().count())
          .mapToObj(index -> like.withRaster(new Plane(like.raster(), like.name(), shared, index)))
          .toList();
    } catch (RuntimeException e) {
      shared.close();
      throw e;
    }
  }

  private synchronized Opened take(Series series) {
    Opened now = new Opened(series, Cache.releasing(KEPT, Cube::close));
    opened = now;
    // A script that reads a lazy image does not know that there is anything to close.
    closer = CLEANER.register(this, now::close)::clean;
    return now;
  }

  private synchronized Opened opened() {
    return opened == null ? take(again.get()) : opened;
  }

  private void use(Plane plane, Consumer<Raster> reader) {
    reading.readLock().lock();
    try {
      Opened now = opened();
      now.planes.use(
          plane.index, 1, () -> plane.openIn(now.series), cube -> reader.accept(cube.raster()));
    } finally {
      reading.readLock().unlock();
    }
  }

  /** Waits for the reads that are under way. */
  private void close() {
    reading.writeLock().lock();
    try {
      opened = null;
      closer.run();
    } finally {
      reading.writeLock().unlock();
    }
  }

  /**
   * @param inner may be closed, and is asked only for what describes it
   */
  private record Plane(Raster inner, String name, OpenPlanes shared, int index)
      implements ForwardingRaster {
    Cube openIn(Series series) {
      Cube cube = index < series.planes().count() ? series.open(index) : null;
      if (cube != null
          && cube.bounds().equals(Region.of(width(), height()))
          && cube.bands() == bands()) {
        return cube;
      }
      Optional.ofNullable(cube).ifPresent(Cube::close);
      throw BadInputException.of("%s has changed since it was opened. Open it again.", name);
    }

    @Override
    public void read(Region region, int firstBand, int bandCount, float[] out) {
      shared.use(this, raster -> raster.read(region, firstBand, bandCount, out));
    }

    @Override
    public double[] spectrum(int x, int y) {
      double[] values = new double[bands()];
      shared.use(
          this, raster -> System.arraycopy(raster.spectrum(x, y), 0, values, 0, values.length));
      return values;
    }

    @Override
    public void close() {
      shared.close();
    }
  }
}
