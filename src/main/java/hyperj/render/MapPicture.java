package hyperj.render;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import java.awt.image.BufferedImage;

/** A map in the colours of its classes, gathered tile by tile. Class 0 is transparent. */
public final class MapPicture {
  private final Downsampling reduction;
  private final Legend legend;
  private final int[] colours;

  public MapPicture(Downsampling reduction, Legend legend) {
    this.reduction = reduction;
    this.legend = legend;
    colours = new int[reduction.pixels()];
  }

  /** Takes the class numbers of a region, row by row. */
  public void add(Region region, int[] numbers) {
    int step = reduction.step();
    for (int row = reduction.before(region.y()); row < reduction.before(region.bottom()); row++) {
      for (int column = reduction.before(region.x());
          column < reduction.before(region.right());
          column++) {
        colours[row * reduction.width() + column] =
            colour(numbers[region.indexOf(column * step, row * step)]);
      }
    }
  }

  /** Marks single pixels. Each shows, however much the picture is reduced. */
  public void add(Labels labels) {
    for (int label = 0; label < labels.size(); label++) {
      colours[reduction.indexOf(labels.x(label), labels.y(label))] =
          colour(labels.numbers()[label]);
    }
  }

  private int colour(int number) {
    if (number == 0) {
      return 0;
    }
    int index = legend.indexOf(number);
    return Pictures.OPAQUE | (index < 0 ? MapClass.numbered(number) : legend.get(index)).rgb();
  }

  public BufferedImage image() {
    return Pictures.of(reduction.width(), reduction.height(), pixel -> colours[pixel]);
  }
}
