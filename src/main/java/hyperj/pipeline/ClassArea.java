package hyperj.pipeline;

import hyperj.cube.Legend;
import hyperj.evaluation.ClassAreas;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * One class in one cube's map.
 *
 * @param share of the pixels that have a class
 * @param unit of the area
 */
public record ClassArea(
    String cube, int number, String name, long pixels, double share, double area, String unit) {
  public ClassArea {
    Objects.requireNonNull(cube);
    Objects.requireNonNull(name);
    Objects.requireNonNull(unit);
  }

  /** One for each class of the legend. */
  public static List<ClassArea> of(String cube, ClassAreas areas) {
    Legend legend = areas.legend();
    return IntStream.range(0, legend.size())
        .mapToObj(
            i ->
                new ClassArea(
                    cube,
                    legend.get(i).number(),
                    legend.get(i).name(),
                    areas.pixels(i),
                    areas.share(i),
                    areas.area(i),
                    areas.unit()))
        .toList();
  }
}
