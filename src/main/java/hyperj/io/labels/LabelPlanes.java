package hyperj.io.labels;

import hyperj.cube.Cube;
import hyperj.cube.ForwardingRaster;
import hyperj.cube.Planes;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StackLayout;
import hyperj.io.format.InputFile;
import hyperj.io.picture.PaintedLabels;
import hyperj.io.picture.PictureClasses;
import hyperj.io.tiff.RgbTiff;
import hyperj.task.Task;
import java.util.function.IntFunction;

/** The planes of class numbers in a raster file, whose bands may be colours or planes. */
final class LabelPlanes {
  private LabelPlanes() {}

  /**
   * They can be read until {@code stored} is closed.
   *
   * @param series which the file labels
   */
  static SeriesCubes of(InputFile file, SeriesCubes stored, SeriesCubes series, Task task) {
    Cube first = stored.cube();
    int wanted = series.layout().planes().count();
    if (RgbTiff.recognises(file, stored, wanted)) {
      // As one picture, so that a colour has one number in all planes.
      Cube all = PictureClasses.of(PaintedLabels.ofColours(stored.cubes()), task);
      int height = first.height();
      return parts(stored.planes(), all, i -> new Part(all.raster(), i * height, height, 0));
    } else if (stored.cubes().size() > 1) {
      return stored;
    } else if (first.bands() == 1 || wanted == 1) {
      return SeriesCubes.of(PictureClasses.of(first, task));
    }
    Cube like =
        first.withMetadata(first.metadata().placeOnly().withNoData(first.metadata().noData()));
    Planes bands = new Planes(first.bands(), 1, 0, 0);
    return parts(bands, like, band -> new Part(first.raster(), 0, first.height(), band));
  }

  private static SeriesCubes parts(Planes planes, Cube like, IntFunction<Raster> part) {
    return SeriesCubes.of(
        planes, i -> like.withRaster(part.apply(i)), StackLayout.ofChannels(planes, 0));
  }

  /** Some rows of one band. */
  private record Part(Raster inner, int top, int height, int band) implements ForwardingRaster {
    @Override
    public int bands() {
      return 1;
    }

    @Override
    public void read(Region region, int firstBand, int bandCount, float[] out) {
      Region lower = new Region(region.x(), top + region.y(), region.width(), region.height());
      inner.read(lower, band, bandCount, out);
    }

    @Override
    public double[] spectrum(int x, int y) {
      return new double[] {inner.spectrum(x, top + y)[band]};
    }

    @Override
    public void close() {}
  }
}
