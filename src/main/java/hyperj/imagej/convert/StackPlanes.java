package hyperj.imagej.convert;

import hyperj.cube.Cube;
import hyperj.cube.Raster;
import java.util.List;
import java.util.function.Function;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.img.basictypeaccess.array.ArrayDataAccess;
import net.imglib2.img.basictypeaccess.array.ByteArray;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.basictypeaccess.array.ShortArray;
import net.imglib2.img.planar.PlanarImg;
import net.imglib2.type.NativeType;
import net.imglib2.type.numeric.IntegerType;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.UnsignedByteType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * ImageJ's planes in memory as an ImgLib2 image on the same arrays.
 *
 * @param pixels for each band its {@code byte[]}, {@code short[]} or {@code float[]}, row by row
 * @param calibration the measurement for each stored value, if the image has a calibration function
 */
record StackPlanes(int width, int height, List<Object> pixels, float @Nullable [] calibration) {
  Raster raster() {
    return Cube.wrap("", image()).raster();
  }

  private RandomAccessibleInterval<? extends RealType<?>> image() {
    if (pixels.get(0) instanceof float[]) {
      return this.<FloatType, FloatArray>planar(
          plane -> new FloatArray((float[]) plane), FloatType::new);
    }
    return pixels.get(0) instanceof byte[]
        ? calibrated(
            this.<UnsignedByteType, ByteArray>planar(
                plane -> new ByteArray((byte[]) plane), UnsignedByteType::new))
        : calibrated(
            this.<UnsignedShortType, ShortArray>planar(
                plane -> new ShortArray((short[]) plane), UnsignedShortType::new));
  }

  private <T extends NativeType<T>, A extends ArrayDataAccess<A>>
      RandomAccessibleInterval<T> planar(
          Function<Object, A> access, Function<PlanarImg<T, A>, T> type) {
    PlanarImg<T, A> image =
        new PlanarImg<>(
            pixels.stream().map(access).toList(),
            new long[] {width, height, pixels.size()},
            new Fraction());
    image.setLinkedType(type.apply(image));
    return image;
  }

  private <T extends IntegerType<T>> RandomAccessibleInterval<? extends RealType<?>> calibrated(
      RandomAccessibleInterval<T> stored) {
    float[] table = calibration;
    return table == null
        ? stored
        : Converters.convertRAI(
            stored, (value, out) -> out.set(table[value.getInteger()]), new FloatType());
  }
}
