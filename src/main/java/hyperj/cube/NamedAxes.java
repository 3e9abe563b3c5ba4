package hyperj.cube;

import hyperj.task.ForeignObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.ImgView;
import net.imglib2.type.Type;
import net.imglib2.view.Views;

/** Gives a result its name, axes and scale where ImageJ2 is installed, as it is in Fiji. */
public final class NamedAxes {
  private static final String IMG_PLUS = "net.imagej.ImgPlus";
  private static final String LINEAR = "net.imagej.axis.DefaultLinearAxis";

  private NamedAxes() {}

  /**
   * The planes of a series as one image, with a dimension for its slices and for its frames if it
   * has several. It is an {@code ImgPlus} where there is that class.
   *
   * @param images each of x, y and perhaps bands
   */
  public static <T extends Type<T>> RandomAccessibleInterval<?> of(
      List<RandomAccessibleInterval<T>> images, Planes planes, String name, Metadata metadata) {
    RandomAccessibleInterval<T> image =
        stack(
            IntStream.range(0, planes.frames())
                .mapToObj(
                    t -> stack(images.subList(t * planes.slices(), (t + 1) * planes.slices())))
                .toList());
    if (ForeignObject.type(IMG_PLUS).isEmpty()) {
      return image;
    }
    PixelSize size = Objects.requireNonNullElse(metadata.pixelSize(), new PixelSize(0, 0, ""));
    List<ForeignObject> axes =
        new ArrayList<>(
            List.of(
                linear("X", size.width(), size.unit()), linear("Y", size.height(), size.unit())));
    Wavelengths bands = metadata.wavelengths();
    if (images.get(0).numDimensions() > 2) {
      axes.add(
          bands == null || bands.values().length < 2
              ? linear("Channel", 0, "")
              : ForeignObject.create(
                  "net.imagej.axis.EnumeratedAxis", type("Channel"), bands.unit(), bands.values()));
    }
    if (planes.slices() > 1) {
      axes.add(linear("Z", planes.depth(), size.unit()));
    }
    if (planes.frames() > 1) {
      axes.add(linear("Time", planes.interval(), "s"));
    }
    ForeignObject named = ForeignObject.create(IMG_PLUS, ImgView.wrap(image), name);
    IntStream.range(0, axes.size()).forEach(d -> named.call("setAxis", axes.get(d).value(), d));
    return (RandomAccessibleInterval<?>) named.value();
  }

  private static <T> RandomAccessibleInterval<T> stack(List<RandomAccessibleInterval<T>> images) {
    return images.size() == 1 ? images.get(0) : Views.stack(images);
  }

  /** A step of 0 is not known. */
  private static ForeignObject linear(String label, double step, String unit) {
    return step > 0
        ? ForeignObject.create(LINEAR, type(label), unit, step)
        : ForeignObject.create(LINEAR, type(label));
  }

  private static Object type(String label) {
    return ForeignObject.callStatic("net.imagej.axis.Axes", "get", label).value();
  }
}
