package hyperj.cube;

import hyperj.task.BadInputException;
import java.lang.ref.Cleaner;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The raster of a file that is opened again if it is read after closing, as by a window or a lazy
 * image that outlives its command. One that nobody looks at keeps no file open.
 */
public final class ReopeningRaster implements Raster {
  private static final Cleaner CLEANER = Cleaner.create();

  private final Raster first;
  private final Supplier<Raster> opener;
  private final ReadWriteLock reading = new ReentrantReadWriteLock();
  private @Nullable Raster open;
  private Runnable closer;

  private ReopeningRaster(Raster first, Supplier<Raster> opener) {
    this.first = first;
    this.opener = opener;
    open = first;
    closer = first::close;
  }

  /** The same cube, for which {@code again} opens its file anew. */
  public static Cube of(Cube cube, Supplier<Cube> again) {
    return cube.withRaster(new ReopeningRaster(cube.raster(), () -> alike(cube, again.get())));
  }

  private static Raster alike(Cube earlier, Cube now) {
    if (!now.bounds().equals(earlier.bounds()) || now.bands() != earlier.bands()) {
      now.close();
      throw BadInputException.of("%s has changed since it was opened. Open it again.", now.name());
    }
    return now.raster();
  }

  @Override
  public int width() {
    return first.width();
  }

  @Override
  public int height() {
    return first.height();
  }

  @Override
  public int bands() {
    return first.bands();
  }

  @Override
  public SampleType type() {
    return first.type();
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    use(
        raster -> {
          raster.read(region, firstBand, bandCount, out);
          return out;
        });
  }

  @Override
  public double[] spectrum(int x, int y) {
    return use(raster -> raster.spectrum(x, y));
  }

  private <T> T use(Function<Raster, T> reader) {
    reading.readLock().lock();
    try {
      return reader.apply(opened());
    } finally {
      reading.readLock().unlock();
    }
  }

  private synchronized Raster opened() {
    if (open == null) {
      open = opener.get();
      // Whoever reads it now may not know that there is anything to close.
      closer = CLEANER.register(this, open::close)::clean;
    }
    return open;
  }

  /** Waits for the reads that are under way. */
  @Override
  public void close() {
    reading.writeLock().lock();
    try {
      if (open != null) {
        open = null;
        closer.run();
      }
    } finally {
      reading.writeLock().unlock();
    }
  }
}
