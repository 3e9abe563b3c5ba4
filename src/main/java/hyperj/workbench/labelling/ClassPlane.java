package hyperj.workbench.labelling;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A class number for each pixel of an image. Parts that were never set take no memory. */
public final class ClassPlane {
  private static final int PAGE = 1 << 10;

  private final int width;
  private final int height;
  private final int[] @Nullable [] pages;

  public ClassPlane(int width, int height) {
    this.width = width;
    this.height = height;
    pages = new int[(Math.multiplyExact(width, height) - 1) / PAGE + 1][];
  }

  /** 0 where there is no class, and outside the image. */
  public int get(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? 0 : get(y * width + x);
  }

  int get(int pixel) {
    int[] page = pages[pixel / PAGE];
    return page == null ? 0 : page[pixel % PAGE];
  }

  public void set(int pixel, int number) {
    int[] page = pages[pixel / PAGE];
    if (page == null) {
      page = new int[PAGE];
      pages[pixel / PAGE] = page;
    }
    page[pixel % PAGE] = number;
  }

  /** Takes the numbers of a region, row by row. */
  public void set(Region region, int[] numbers) {
    for (int i = 0; i < numbers.length; i++) {
      set(region.yOf(i) * width + region.xOf(i), numbers[i]);
    }
  }

  /** The pixels with a class, each as {@code y * width + x}, rising. */
  int[] pixels() {
    IntStream.Builder found = IntStream.builder();
    for (int index = 0; index < pages.length; index++) {
      int[] page = pages[index];
      for (int i = 0; page != null && i < PAGE; i++) {
        if (page[i] != 0) {
          found.add(index * PAGE + i);
        }
      }
    }
    return found.build().toArray();
  }

  public int[] pixelsOf(int number) {
    return Arrays.stream(pixels()).filter(pixel -> get(pixel) == number).toArray();
  }

  /** A copy. */
  public Labels labels(Legend classes) {
    int[] pixels = pixels();
    return new Labels(
        "the workbench",
        width,
        height,
        Arrays.stream(pixels).asLongStream().toArray(),
        Arrays.stream(pixels).map(this::get).toArray(),
        classes);
  }
}
