package hyperj.evaluation;

import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Region;
import hyperj.measure.PixelAreas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The pixels and the area of each class of a map, counted tile by tile. */
public final class ClassAreas {
  private final Legend legend;
  private final PixelAreas sizes;
  private final long[] pixels;
  private final long[] weights;

  public ClassAreas(Legend legend, PixelAreas sizes) {
    this.legend = legend;
    this.sizes = sizes;
    pixels = new long[legend.size()];
    weights = new long[legend.size()];
  }

  /** Takes the class numbers of a region, row by row. */
  public void add(Region region, int[] numbers) {
    for (int row = 0; row < region.height(); row++) {
      for (int column = 0; column < region.width(); column++) {
        int index = legend.indexOf(numbers[row * region.width() + column]);
        if (index >= 0) {
          pixels[index]++;
          weights[index] += sizes.weight(region.x() + column, region.y() + row);
        }
      }
    }
  }

  /** One for each class of the legend, under the name of the map's cube. */
  public List<ClassArea> of(String cube) {
    double classified = (double) Math.max(1, Arrays.stream(pixels).sum());
    List<ClassArea> areas = new ArrayList<>();
    for (int i = 0; i < legend.size(); i++) {
      MapClass kind = legend.get(i);
      double share = pixels[i] / classified;
      double area = sizes.area(pixels[i], weights[i]);
      areas.add(
          new ClassArea(cube, kind.number(), kind.name(), pixels[i], share, area, sizes.unit()));
    }
    return areas;
  }
}
