package hyperj.cube;

import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.IntType;

/**
 * A classified image in memory.
 *
 * @param numbers the class number of each pixel, row by row; 0 is no data or rejected
 */
public record ClassMap(int width, int height, int[] numbers, Legend legend) {
  /** The class number of a pixel inside the map, counted from 0, 0 at the top left. */
  public int get(int x, int y) {
    return numbers[y * width + x];
  }

  /** The map's class number at each labelled pixel. */
  public int[] at(Labels labels) {
    return IntStream.range(0, labels.size()).map(i -> get(labels.x(i), labels.y(i))).toArray();
  }

  /** The class numbers as an ImgLib2 image. Nothing is copied. */
  public RandomAccessibleInterval<IntType> image() {
    return ArrayImgs.ints(numbers, width, height);
  }
}
