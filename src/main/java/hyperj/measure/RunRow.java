package hyperj.measure;

import hyperj.task.ScratchFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;

/**
 * The runs of pixels of one class in a row of a map, from the left. A row's <em>group</em> is those
 * of its runs that are connected through the rows below it.
 *
 * @param right the column after each run's last
 * @param linked the next run of its group, in a ring
 * @param pixels of its group in this row and all below; 0 for all but the group's first run
 * @param object its number from 1; 0 if it is too small to be one
 */
record RunRow(
    int[] left, int[] right, int[] classNumber, int[] linked, int[] pixels, int[] object) {
  static final RunRow EMPTY = ofSize(0);
  private static final int BYTES_PER_RUN = 6 * Integer.BYTES;

  private static RunRow ofSize(int runs) {
    return new RunRow(
        new int[runs], new int[runs], new int[runs], new int[runs], new int[runs], new int[runs]);
  }

  /** From a class number for each pixel, where 0 is none. Each run is a group of its own. */
  static RunRow of(int[] numbers) {
    int[] starts = new int[numbers.length];
    int count = 0;
    for (int x = 0; x < numbers.length; x++) {
      if (numbers[x] != 0 && (x == 0 || numbers[x] != numbers[x - 1])) {
        starts[count++] = x;
      }
    }
    RunRow row = ofSize(count);
    for (int run = 0; run < count; run++) {
      int x = starts[run];
      row.left[run] = x;
      row.classNumber[run] = numbers[x];
      row.linked[run] = run;
      while (x < numbers.length && numbers[x] == row.classNumber[run]) {
        x++;
      }
      row.right[run] = x;
    }
    return row;
  }

  static RunRow read(ScratchFile file, long start, long end) {
    ByteBuffer bytes = ByteBuffer.allocate((int) (end - start)).order(ByteOrder.nativeOrder());
    file.read(start, bytes);
    RunRow row = ofSize(bytes.capacity() / BYTES_PER_RUN);
    row.columns().forEach(bytes.flip().asIntBuffer()::get);
    return row;
  }

  /** Returns where it ends. */
  long write(ScratchFile file, long start) {
    ByteBuffer bytes = ByteBuffer.allocate(size() * BYTES_PER_RUN).order(ByteOrder.nativeOrder());
    columns().forEach(bytes.asIntBuffer()::put);
    file.write(start, bytes);
    return start + bytes.capacity();
  }

  private List<int[]> columns() {
    return List.of(left, right, classNumber, linked, pixels, object);
  }

  int size() {
    return left.length;
  }

  /** The first run that reaches to a column or lies to the right of it, or else the size. */
  int firstFrom(int x) {
    int found = Arrays.binarySearch(right, x + 1);
    return found >= 0 ? found : -found - 1;
  }
}
