package hyperj.workbench.project;

import hyperj.cube.Labels;
import hyperj.cube.Region;
import hyperj.workbench.labelling.ClassPlane;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Labels as text: for each run of a class along a row its x, y and length, as in "4,7,12 4,8,11".
 */
final class LabelRuns {
  private static final Pattern RUN = Pattern.compile("(\\d{1,9}),(\\d{1,9}),(\\d{1,9})");

  private LabelRuns() {}

  /** By class number. */
  static SortedMap<Integer, StringJoiner> write(Labels labels) {
    SortedMap<Integer, StringJoiner> runs = new TreeMap<>();
    int first = 0;
    for (int i = 1; i <= labels.size(); i++) {
      if (i == labels.size()
          || labels.pixels()[i] != labels.pixels()[i - 1] + 1
          || labels.x(i) == 0
          || labels.numbers()[i] != labels.numbers()[first]) {
        runs.computeIfAbsent(labels.numbers()[first], number -> new StringJoiner(" "))
            .add(labels.x(first) + "," + labels.y(first) + "," + (i - first));
        first = i;
      }
    }
    return runs;
  }

  /** Paints the runs of one class. */
  static void read(JsonItem text, int number, Region image, ClassPlane plane) {
    for (String run : text.text().strip().split("\\s+", -1)) {
      Matcher parts = RUN.matcher(run);
      Region row = null;
      if (parts.matches()) {
        IntUnaryOperator part = group -> Integer.parseInt(parts.group(group));
        row = new Region(part.applyAsInt(1), part.applyAsInt(2), part.applyAsInt(3), 1);
      }
      if (row != null && row.intersect(image).equals(row)) {
        int start = image.indexOf(row.x(), row.y());
        IntStream.range(start, start + row.width()).forEach(pixel -> plane.set(pixel, number));
      } else if (!run.isEmpty()) {
        throw text.wrong(
            "runs such as 4,7,12 (x, y, length) inside the image, and not '"
                + run.substring(0, Math.min(40, run.length()))
                + "'");
      }
    }
  }
}
