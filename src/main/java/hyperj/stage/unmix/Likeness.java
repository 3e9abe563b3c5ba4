package hyperj.stage.unmix;

import hyperj.cube.Legend;
import hyperj.math.Matrix;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Warns of materials whose amounts noise would decide. */
public final class Likeness {
  /** The distance between two spectra, as a share of their length: an angle of about 3 degrees. */
  private static final double ALIKE = 0.05;

  /** The same between a spectrum and the nearest mixture of the others. */
  private static final double MIXED = 0.02;

  private static final int NAMED = 6;

  private Likeness() {}

  /** The legend names the stage's materials. */
  public static void warn(Unmix stage, Legend legend, Task task) {
    for (int k = 0; k < legend.size() && stage.amounts() != Amounts.FRACTION; k++) {
      if (stage.peak(k) == 0) {
        task.warn("%s is black, so its amount is 0 everywhere.", legend.get(k).name());
      }
    }
    List<String> pairs = new ArrayList<>();
    BitSet paired = new BitSet();
    for (int first = 0; first < legend.size(); first++) {
      for (int second = first + 1; second < legend.size(); second++) {
        if (distance(stage, first, new int[] {second}) < ALIKE) {
          pairs.add(legend.get(first).name() + " and " + legend.get(second).name());
          paired.set(first);
          paired.set(second);
        }
      }
    }
    if (!pairs.isEmpty()) {
      task.warn(
          "Some spectra are too alike to part, so trust only the sum of their amounts: %s. Join such materials, or leave one out.",
          Wording.some(pairs, NAMED));
    }
    List<String> mixed =
        IntStream.range(0, legend.size())
            .filter(k -> legend.size() > 2 && !paired.get(k))
            .filter(
                k ->
                    distance(
                            stage,
                            k,
                            IntStream.range(0, legend.size()).filter(j -> j != k).toArray())
                        < MIXED)
            .mapToObj(k -> legend.get(k).name())
            .toList();
    if (!mixed.isEmpty()) {
      task.warn(
          "Some spectra are nearly a mixture of the others, so their amounts are unsure: %s. Leave out a material that is not pure.",
          Wording.some(mixed, NAMED));
    }
  }

  /** What is left of one spectrum when it is fitted with others, as a share of it. */
  private static double distance(Unmix stage, int material, int[] others) {
    Matrix own = stage.spectra().selectRows(new int[] {material});
    MixtureFit fit =
        new MixtureFit(stage.spectra().selectRows(others), stage.amounts() == Amounts.FRACTION);
    return fit.of(own.toDoubles()).residuals()[0] / Math.sqrt(own.squaredLength(0) / own.columns());
  }
}
