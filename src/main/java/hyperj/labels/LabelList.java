package hyperj.labels;

import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.task.BadInputException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Gathers labels in reading order, and refuses more than the memory holds. */
public final class LabelList {
  /** A label takes 12 bytes, and up to three times that while the lists grow and are copied. */
  private static final int BYTES_PER_LABEL = 36;

  private final String name;
  private final Region image;
  private final LongStream.Builder pixels = LongStream.builder();
  private final IntStream.Builder numbers = IntStream.builder();
  private long count;

  /** The name is what messages call the labels. */
  public LabelList(String name, Region image) {
    this.name = name;
    this.image = image;
  }

  /** Labels a pixel that comes after all earlier ones, with a number from 1. */
  public void add(int x, int y, int number) {
    if (++count % 4096 == 0) {
      requireMemory(name, count);
    }
    pixels.add((long) y * image.width() + x);
    numbers.add(number);
  }

  /** Ends the list. The legend gives names and colours, and need not have every class. */
  public Labels build(Legend legend) {
    return new Labels(
        name,
        image.width(),
        image.height(),
        pixels.build().toArray(),
        numbers.build().toArray(),
        legend);
  }

  static void requireMemory(String name, long labels) {
    if (labels * BYTES_PER_LABEL > Runtime.getRuntime().maxMemory()) {
      throw needsMemory(name);
    }
  }

  /** The refusal of a file whose labels do not fit the heap. */
  public static BadInputException needsMemory(Object file) {
    return BadInputException.of(
        "The labels in %s need more than the %,d MB of memory that Java may use. Give it more (-Xmx in JAVA_OPTS, or Edit > Options > Memory & Threads), or label fewer pixels.",
        file, Runtime.getRuntime().maxMemory() >> 20);
  }
}
