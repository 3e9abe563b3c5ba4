package hyperj.cube;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.imglib2.RandomAccess;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.blocks.PrimitiveBlocks;
import net.imglib2.converter.Converters;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.real.FloatType;

/** The values of an ImgLib2 image with the axes x, y and band, and its origin at 0. */
final class ImageRaster implements Raster {
  private static final int BLOCK_VALUES = 1 << 16;

  private final RandomAccessibleInterval<? extends RealType<?>> image;
  private final PrimitiveBlocks<FloatType> blocks;

  ImageRaster(RandomAccessibleInterval<? extends RealType<?>> image) {
    this.image = image;
    blocks = PrimitiveBlocks.of(floats(), PrimitiveBlocks.OnFallback.ACCEPT);
  }

  RandomAccessibleInterval<FloatType> floats() {
    return floats(image);
  }

  @SuppressWarnings("unchecked") // Its type is checked.
  private static <T extends RealType<?>> RandomAccessibleInterval<FloatType> floats(
      RandomAccessibleInterval<T> values) {
    return values.getType() instanceof FloatType
        ? (RandomAccessibleInterval<FloatType>) values
        : Converters.convertRAI(
            values, (value, out) -> out.set(value.getRealFloat()), new FloatType());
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
    PrimitiveBlocks<FloatType> reader = blocks.independentCopy();
    int rows = Math.max(1, Math.min(region.height(), BLOCK_VALUES / region.width() / bandCount));
    float[] planes = new float[region.width() * rows * bandCount];
    for (int y = region.y(); y < region.bottom(); y += rows) {
      int[] size = {region.width(), Math.min(rows, region.bottom() - y), bandCount};
      reader.copy(new long[] {region.x(), y, firstBand}, planes, size);
      Regions.transpose(
          planes, bandCount, size[0] * size[1], out, region.indexOf(region.x(), y) * bandCount);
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
