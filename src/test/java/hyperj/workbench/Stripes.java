package hyperj.workbench;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SeriesCubes;
import hyperj.task.Outputs;
import hyperj.task.Task;
import hyperj.workbench.images.ImageFile;
import hyperj.workbench.images.ImageSource;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/** Three materials side by side, each a third of the width, with a little noise. */
final class Stripes {
  private static final double[][] SPECTRA = {{10, 20, 30, 40}, {40, 30, 20, 10}, {10, 40, 40, 10}};

  private Stripes() {}

  /** The pixel at 0, 0 has no data. */
  static Cube of(int width, int height) {
    RandomGenerator random = new SplittableRandom(1);
    return Cubes.of(
        "stripes",
        width,
        height,
        4,
        (x, y, band) ->
            x + y == 0 ? Double.NaN : SPECTRA[3 * x / width][band] + 0.2 * random.nextGaussian());
  }

  /** Saves a cube as a TIFF, and opens that. */
  static ImageSource saved(Cube cube, Path file) {

    Outputs.protecting(List.of())
        .writeAll(
            outputs ->
                ImageSource.of(ImageFile.NONE, SeriesCubes.of(cube))
                    .writeCopy(file, outputs, Task.silent()));
    return ImageSource.open(ImageFile.at(file), Task.silent());
  }

  /** Tells of each region before it is read. */
  record Watched(Cube cube, Consumer<Region> watcher) implements Raster {
    @Override
    public int width() {
      return cube.width();
    }

    @Override
    public int height() {
      return cube.height();
    }

    @Override
    public int bands() {
      return cube.bands();
    }

    @Override
    public void read(Region region, int firstBand, int bandCount, float[] out) {
      watcher.accept(region);
      cube.raster().read(region, firstBand, bandCount, out);
    }
  }
}
