package hyperj.evaluation;

import hyperj.cube.Labels;
import hyperj.task.Task;
import java.util.Arrays;

/** How far test pixels are from training pixels, in steps to any of the eight neighbours. */
final class TrainingDistances {
  /** The distance in an image that has no training pixel. */
  static final int FAR = 1 << 30;

  private TrainingDistances() {}

  /** For each test pixel. It sweeps down the image and up again, and holds only one row. */
  static int[] toTraining(Split split, Task task) {
    int[] distances = new int[split.test().size()];
    Arrays.fill(distances, FAR);
    if (split.training().size() > 0 && distances.length > 0) {
      sweep(split, true, distances, task);
      sweep(split, false, distances, task);
    }
    return distances;
  }

  private static void sweep(Split split, boolean down, int[] distances, Task task) {
    Labels training = split.training();
    Labels test = split.test();
    int[] row = new int[training.width()];
    Arrays.fill(row, FAR);
    int first = training.y(down ? 0 : training.size() - 1);
    int last = test.y(down ? test.size() - 1 : 0);
    for (int y = first; down ? y <= last : y >= last; y += down ? 1 : -1) {
      task.checkCancelled();
      stepAway(row);
      int from = training.firstFrom(0, y);
      int to = training.firstFrom(0, y + 1);
      for (int label = from; label < to; label++) {
        row[training.x(label)] = 0;
      }
      if (from < to) {
        spreadAlong(row);
      }
      for (int label = test.firstFrom(0, y); label < test.size() && test.y(label) == y; label++) {
        distances[label] = Math.min(distances[label], row[test.x(label)]);
      }
    }
  }

  private static void stepAway(int[] row) {
    int left = FAR;
    for (int x = 0; x < row.length; x++) {
      int here = row[x];
      row[x] = 1 + Math.min(Math.min(left, here), row[Math.min(x + 1, row.length - 1)]);
      left = here;
    }
  }

  private static void spreadAlong(int[] row) {
    for (int x = 1; x < row.length; x++) {
      row[x] = Math.min(row[x], row[x - 1] + 1);
    }
    for (int x = row.length - 2; x >= 0; x--) {
      row[x] = Math.min(row[x], row[x + 1] + 1);
    }
  }
}
