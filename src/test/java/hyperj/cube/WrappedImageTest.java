package hyperj.cube;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.HyperJ;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.imglib2.Cursor;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.converter.Converters;
import net.imglib2.img.Img;
import net.imglib2.img.ImgFactory;
import net.imglib2.img.array.ArrayImgFactory;
import net.imglib2.img.cell.CellImgFactory;
import net.imglib2.img.list.ListImgFactory;
import net.imglib2.img.planar.PlanarImgFactory;
import net.imglib2.type.numeric.RealType;
import net.imglib2.type.numeric.integer.ShortType;
import net.imglib2.type.numeric.integer.Unsigned12BitType;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import net.imglib2.type.numeric.real.DoubleType;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.IntervalView;
import net.imglib2.view.Views;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WrappedImageTest {
  /** Has the methods by which an ImgPlus tells its axes. */
  public static final class Named<T> extends IntervalView<T> {
    private final List<NamedAxis> axes;

    Named(RandomAccessibleInterval<T> image, NamedAxis... axes) {
      super(image, image);
      this.axes = List.of(axes);
    }

    public NamedAxis axis(int dimension) {
      return axes.get(dimension);
    }
  }

  /** An axis, and its own type. */
  public record NamedAxis(String getLabel, @Nullable String unit, double origin, double scale) {
    public NamedAxis type() {
      return this;
    }

    public double calibratedValue(double position) {
      return origin + scale * position;
    }
  }

  private static NamedAxis axis(String label) {
    return new NamedAxis(label, null, 0, 1);
  }

  /** Each value has a decimal digit for each dimension, the first one last. */
  private static <T extends RealType<T>> Img<T> digits(ImgFactory<T> factory, long... size) {
    Img<T> image = factory.create(size);
    for (Cursor<T> pixel = image.localizingCursor(); pixel.hasNext(); ) {
      pixel
          .next()
          .setReal(
              IntStream.range(0, size.length)
                  .mapToDouble(d -> pixel.getIntPosition(d) * Math.pow(10, d))
                  .sum());
    }
    return image;
  }

  private static Img<ShortType> digits(long... size) {
    return digits(new ArrayImgFactory<>(new ShortType()), size);
  }

  static Stream<RandomAccessibleInterval<? extends RealType<?>>> images() {
    long[] size = {7, 5, 4};
    return Stream.of(
        digits(size),
        digits(new PlanarImgFactory<>(new UnsignedShortType()), size),
        digits(new CellImgFactory<>(new FloatType(), 2, 3, 3), size),
        digits(new ArrayImgFactory<>(new Unsigned12BitType()), size),
        digits(new ListImgFactory<>(new DoubleType()), size),
        Views.translate(digits(size), -3, 8, 1),
        Views.hyperSlice(digits(7, 5, 4, 2), 3, 0),
        Converters.convertRAI(digits(size), (in, out) -> out.set(in.get()), new DoubleType()));
  }

  @ParameterizedTest
  @MethodSource("images")
  void everyKindOfImageIsReadInItsOwnOrder(RandomAccessibleInterval<? extends RealType<?>> image) {
    Cube cube = HyperJ.wrap(image);

    assertThat(cube.read(new Region(4, 2, 2, 2), 2, 2))
        .containsExactly(224, 324, 225, 325, 234, 334, 235, 335);
    assertThat(cube.image().getAt(6, 4, 3).get()).isEqualTo(346);
  }

  @Test
  void anImageThatNamesItsAxesIsReadByThem() {
    Cube cube =
        HyperJ.wrap(
            new Named<>(
                digits(3, 7, 5),
                new NamedAxis("Channel", "nm", 500, 10),
                new NamedAxis("X", "µm", 4, 0.5),
                new NamedAxis("Y", "µm", 0, 2)));

    assertThat(List.of(cube.width(), cube.height())).containsExactly(7, 5);
    assertThat(Cubes.spectrum(cube, 6, 4)).containsExactly(460, 461, 462);
    assertThat(cube.metadata().wavelengths().values()).containsExactly(500, 510, 520);
    assertThat(cube.metadata().pixelSize()).isEqualTo(new PixelSize(0.5, 2, "µm"));
  }

  @Test
  void anAxisOfWavelengthsBeatsMoreChannelsAndADepthIsNoWavelength() {
    Cube lambda =
        HyperJ.wrap(
            new Named<>(digits(4, 2, 6, 3), axis("Y"), axis("Lambda"), axis("Channel"), axis("X")));
    Cube deep =
        HyperJ.wrap(
            new Named<>(digits(4, 2, 3), axis("X"), axis("Y"), new NamedAxis("Z", "nm", 300, 50)));

    assertThat(Cubes.spectrum(lambda, 2, 3)).containsExactly(2003, 2013);
    assertThat(deep.bands()).isEqualTo(3);
    assertThat(deep.metadata().wavelengths()).isNull();
  }

  @Test
  void theUsersLettersCountFromTheLastDimension() {
    Cube cube =
        WrappedImage.cube(
            "a", digits(3, 7, 5), new AxisChoice("yxb", AxisChoice.Fit.ANY, Task.silent()));

    assertThat(Cubes.spectrum(cube, 6, 4)).containsExactly(460, 461, 462);
  }

  @Test
  void anImageWithoutAPlaneIsRefused() {
    assertThatThrownBy(
            () ->
                HyperJ.wrap(new Named<>(digits(3, 4, 5), axis("X"), axis("Time"), axis("Channel"))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("must have x and y");
  }
}
