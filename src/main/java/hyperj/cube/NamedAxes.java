package hyperj.cube;

import hyperj.task.ForeignObject;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.ImgView;
import net.imglib2.type.Type;
import org.jspecify.annotations.Nullable;

/** Gives a result its name, axes and scale where ImageJ2 is installed, as it is in Fiji. */
public final class NamedAxes {
  private static final String IMG_PLUS = "net.imagej.ImgPlus";
  private static final List<String> LABELS = List.of("X", "Y", "Channel");

  private NamedAxes() {}

  /** An image of x, y and perhaps bands as an {@code ImgPlus}; without that class, as it is. */
  public static <T extends Type<T>> RandomAccessibleInterval<?> of(
      RandomAccessibleInterval<T> image, String name, Metadata metadata) {
    if (ForeignObject.type(IMG_PLUS).isEmpty()) {
      return image;
    }
    ForeignObject named = ForeignObject.create(IMG_PLUS, ImgView.wrap(image), name);
    PixelSize size = metadata.pixelSize();
    for (int d = 0; d < image.numDimensions(); d++) {
      Object type = ForeignObject.callStatic("net.imagej.axis.Axes", "get", LABELS.get(d)).value();
      named.call("setAxis", axis(type, d, size, metadata.wavelengths()).value(), d);
    }
    return (RandomAccessibleInterval<?>) named.value();
  }

  private static ForeignObject axis(
      Object type, int dimension, @Nullable PixelSize size, @Nullable Wavelengths wavelengths) {
    String linear = "net.imagej.axis.DefaultLinearAxis";
    if (dimension < 2 && size != null) {
      return ForeignObject.create(
          linear, type, size.unit(), dimension == 0 ? size.width() : size.height());
    } else if (dimension == 2 && wavelengths != null) {
      return ForeignObject.create(
          "net.imagej.axis.EnumeratedAxis", type, wavelengths.unit(), wavelengths.values());
    }
    return ForeignObject.create(linear, type);
  }
}
