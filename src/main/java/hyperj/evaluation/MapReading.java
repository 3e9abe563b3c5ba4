package hyperj.evaluation;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.render.MapPicture;
import hyperj.render.Reduction;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What is kept of a map as its tiles pass by: its classes at the test pixels, and a picture. */
public final class MapReading {
  private static final int PICTURE_PIXELS = 250_000;

  private final Split split;
  private final int[] predicted;
  private final @Nullable MapPicture picture;

  MapReading(Split split, Legend legend, boolean pictured) {
    this.split = split;
    predicted = new int[split.test().size()];
    picture = pictured ? new MapPicture(reduction(split.test()), legend) : null;
  }

  /** The size at which a report shows the image of these labels. */
  public static Reduction reduction(Labels labels) {
    return Reduction.toAtMost(PICTURE_PIXELS, labels.width(), labels.height());
  }

  void add(Region region, int[] numbers) {
    Labels test = split.test();
    for (int y = region.y(); y < region.bottom(); y++) {
      int end = Distances.firstFrom(test, region.right(), y);
      for (int label = Distances.firstFrom(test, region.x(), y); label < end; label++) {
        predicted[label] = numbers[region.indexOf(test.x(label), y)];
      }
    }
    if (picture != null) {
      picture.add(region, numbers);
    }
  }

  public Split split() {
    return split;
  }

  /** The map's class number at each test pixel. */
  public int[] predicted() {
    return predicted;
  }

  public Optional<BufferedImage> picture() {
    return Optional.ofNullable(picture).map(MapPicture::image);
  }
}
