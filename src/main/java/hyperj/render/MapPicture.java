package hyperj.render;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import java.awt.image.BufferedImage;
import java.util.function.IntUnaryOperator;

/** A map in the colours of its classes, gathered tile by tile. Class 0 is transparent. */
public final class MapPicture {
  private final Downsampling sampling;
  private final Legend legend;
  private final int[] colours;

  public MapPicture(Downsampling sampling, Legend legend) {
    this.sampling = sampling;
    this.legend = legend;
    colours = new int[sampling.pixels()];
  }

  /** Takes the class numbers of a region, row by row. */
  public void add(Region region, int[] numbers) {
    sampling.forEachIn(region, (pixel, at) -> colours[pixel] = colour(numbers[at], legend));
  }

  /** Marks single pixels with a class number each. Each shows, however small the picture is. */
  public void add(Labels labels, IntUnaryOperator numberOfLabel) {
    for (int label = 0; label < labels.size(); label++) {
      colours[sampling.indexOf(labels.x(label), labels.y(label))] =
          colour(numberOfLabel.applyAsInt(label), legend);
    }
  }

  /** As 0xAARRGGBB. A class that the legend lacks has the default colour of its number. */
  public static int colour(int number, Legend legend) {
    if (number == 0) {
      return 0;
    }
    return Pictures.OPAQUE | legend.classOf(number).rgb();
  }

  public BufferedImage image() {
    return Pictures.of(sampling.width(), sampling.height(), pixel -> colours[pixel]);
  }
}
