package hyperj.cube;

import hyperj.task.BadInputException;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;

/** The values of an ImgLib2 image with the axes x, y and band, and its origin at 0. */
record ImageRaster(RandomAccessibleInterval<? extends RealType<?>> image) implements Raster {
  static Raster of(String name, RandomAccessibleInterval<? extends RealType<?>> image) {
    if (image.numDimensions() != 2 && image.numDimensions() != 3) {
      throw BadInputException.of(
          "%s has %d dimensions, but a cube has x, y and band. Pick those with Views.hyperSlice.",
          name, image.numDimensions());
    }
    return new ImageRaster(
        image.numDimensions() == 2
            ? Views.addDimension(Views.zeroMin(image), 0, 0)
            : Views.zeroMin(image));
  }

  @Override
  public int width() {
    return Math.toIntExact(image.dimension(0));
  }

  @Override
  public int height() {
    return Math.toIntExact(image.dimension(1));
  }

  @Override
  public int bands() {
    return Math.toIntExact(image.dimension(2));
  }

  @Override
  public SampleType type() {
    RealType<?> value = image.getType();
    int bits = value.getBitsPerPixel();
    if (!(value instanceof IntegerType<?>)) {
      return bits > 32 ? SampleType.FLOAT64 : SampleType.FLOAT32;
    }
    String family = value.getMinValue() < 0 ? "INT" : "UINT";
    return Arrays.stream(SampleType.values())
        .filter(type -> type.name().startsWith(family) && 8 * type.bytes() >= bits)
        .findFirst()
        .orElse(SampleType.FLOAT64);
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    RandomAccess<? extends RealType<?>> access = image.randomAccess();
    for (int y = 0; y < region.height(); y++) {
      for (int band = 0; band < bandCount; band++) {
        access.setPosition(new int[] {region.x(), region.y() + y, firstBand + band});
        for (int x = 0; x < region.width(); x++, access.fwd(0)) {
          out[(y * region.width() + x) * bandCount + band] = access.get().getRealFloat();
        }
      }
    }
  }

  @Override
  public double[] spectrum(int x, int y) {
    RandomAccess<? extends RealType<?>> access = image.randomAccess();
    return IntStream.range(0, bands())
        .mapToDouble(band -> access.setPositionAndGet(x, y, band).getRealDouble())
        .toArray();
  }
}
