package hyperj.evaluation;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.render.Downsampling;
import hyperj.render.MapPicture;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is kept of a map as its tiles pass by: its classes at the test pixels, and a picture. */
public final class MapSample {
  /** The most images of which a report has pictures. */
  public static final int PICTURED_IMAGES = 4;

  private static final int PICTURE_PIXELS = 250_000;

  private final Split split;
  private final int[] predicted;
  private final @Nullable MapPicture picture;

  private MapSample(Split split, Legend legend, boolean pictured) {
    this.split = split;
    predicted = new int[split.test().size()];
    picture = pictured ? new MapPicture(downsampling(split.test()), legend) : null;
  }

  /** One an image, with pictures of the first few that have test pixels if any are wanted. */
  static List<MapSample> of(RunSplits runSplits, Legend legend, boolean pictures) {
    List<MapSample> maps = new ArrayList<>();
    int room = pictures ? PICTURED_IMAGES : 0;
    for (Split split : runSplits.splits()) {
      boolean pictured = room > 0 && split.test().size() > 0;
      room -= pictured ? 1 : 0;
      maps.add(new MapSample(split, legend, pictured));
    }
    return maps;
  }

  /** The size at which a report shows the image of these labels. */
  public static Downsampling downsampling(Labels labels) {
    return Downsampling.toAtMost(PICTURE_PIXELS, labels.width(), labels.height());
  }

  void add(Region region, int[] numbers) {
    Labels test = split.test();
    for (int y = region.y(); y < region.bottom(); y++) {
      int end = test.firstFrom(region.right(), y);
      for (int label = test.firstFrom(region.x(), y); label < end; label++) {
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

  /** Null if none was kept. */
  public @Nullable BufferedImage picture() {
    return picture == null ? null : picture.image();
  }
}
