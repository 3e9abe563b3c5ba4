package hyperj.cube;

import hyperj.task.BadInputException;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The pixels of an image whose class is known. Only those are stored, so the size of the image
 * costs nothing.
 *
 * @param name what messages call them, usually their file's name
 * @param pixels each as {@code y * width + x}, rising
 * @param numbers the class number of each
 * @param legend exactly the classes that occur; the constructor drops and adds as needed
 */
public record Labels(
    String name, int width, int height, long[] pixels, int[] numbers, Legend legend) {
  public Labels {
    legend = legend.covering(numbers);
  }

  /** From a class number for every pixel, row by row, where 0 is unlabelled. */
  public static Labels of(String name, int width, int height, int[] image, Legend names) {
    int[] labelled = IntStream.range(0, image.length).filter(i -> image[i] != 0).toArray();
    long[] pixels = Arrays.stream(labelled).asLongStream().toArray();
    int[] numbers = Arrays.stream(labelled).map(i -> image[i]).toArray();
    return new Labels(name, width, height, pixels, numbers, names);
  }

  /** For a cube that only unsupervised steps learn from. */
  public static Labels none(Cube cube) {
    return new Labels(
        cube.name(), cube.width(), cube.height(), new long[0], new int[0], Legend.empty());
  }

  /** The number of labelled pixels. */
  public int size() {
    return pixels.length;
  }

  /** The column of the label at a place in this list. */
  public int x(int label) {
    return (int) (pixels[label] % width);
  }

  /** Its row. */
  public int y(int label) {
    return (int) (pixels[label] / width);
  }

  /** The place in this list of the first label at or after a pixel, in reading order. */
  public int firstFrom(int x, int y) {
    int found = Arrays.binarySearch(pixels, (long) y * width + x);
    return found >= 0 ? found : -found - 1;
  }

  /** The class number of a pixel, or 0. */
  public int numberAt(int x, int y) {
    int found = Arrays.binarySearch(pixels, (long) y * width + x);
    return found >= 0 ? numbers[found] : 0;
  }

  /** An image of the class numbers, with 0 for unlabelled. Nothing is copied. */
  public Cube asImage() {
    return Cube.of(name, new LabelImage(this));
  }

  /** The labels whose position in this list passes the test. */
  public Labels where(IntPredicate keep) {
    int[] kept = IntStream.range(0, size()).filter(keep).toArray();
    long[] keptPixels = Arrays.stream(kept).mapToLong(i -> pixels[i]).toArray();
    int[] keptNumbers = Arrays.stream(kept).map(i -> numbers[i]).toArray();
    return new Labels(name, width, height, keptPixels, keptNumbers, legend);
  }

  /** Refuses labels that were made for an image of another size. */
  public void requireSizeOf(Cube cube) {
    if (width != cube.width() || height != cube.height()) {
      String advice =
          width == cube.height() && height == cube.width()
              ? "One of them may be transposed; save both the same way round."
              : "Give the labels that were made for this cube.";
      throw BadInputException.of(
          "The labels in %s are %d x %d pixels, but the cube %s is %d x %d. %s",
          name,
          width,
          height,
          cube.name(),
          cube.width(),
          cube.height(),
          StoredAxes.advice(cube, (w, h, bands) -> w == width && h == height).orElse(advice));
    }
  }
}
