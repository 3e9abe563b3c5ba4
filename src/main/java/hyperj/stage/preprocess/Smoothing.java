package hyperj.stage.preprocess;

import hyperj.cube.Wavelengths;
import hyperj.model.input.ModelInput;
import hyperj.task.BadInputException;
import java.util.ArrayList;
import java.util.List;

/**
 * The choice of a {@link SavitzkyGolay} filter.
 *
 * @param window in bands; 0 for no filter, or for the usual window if there is a derivative
 */
public record Smoothing(int window, int order, int derivative) {
  public static final Smoothing NONE = new Smoothing(0, 2, 0);

  private static final int USUAL_WINDOW = 7;

  /** A step between wavelengths that is this many times its neighbours ends a run of bands. */
  private static final double JUMP = 3.5;

  public Smoothing {
    if (order < 0 || order > SavitzkyGolay.MAX_ORDER) {
      throw BadInputException.of(
          "smooth-order must be from 0 to %d, not %d.", SavitzkyGolay.MAX_ORDER, order);
    }
    if (derivative < 0 || derivative > order) {
      throw BadInputException.of(
          "derivative must be from 0 to the smooth-order, %d, not %d.", order, derivative);
    }
    if (window == 0 && derivative > 0) {
      window = Math.max(USUAL_WINDOW, (order + 1) | 1);
    }
    if (window != 0 && (window % 2 == 0 || window <= order || window > SavitzkyGolay.MAX_WINDOW)) {
      throw BadInputException.of(
          "smooth must be an odd number of bands above the smooth-order, %d, and at most %d; not %d.",
          order, SavitzkyGolay.MAX_WINDOW, window);
    }
  }

  /** The filter for a model's bands. It does not reach across bands that were left out. */
  SavitzkyGolay over(ModelInput input) {
    if (window > input.bands()) {
      throw BadInputException.of(
          "smooth is %d bands, but there are only %d. Choose a smaller window.",
          window, input.bands());
    }
    int[] kept = input.kept();
    Wavelengths wavelengths = input.wavelengths();
    List<Integer> runs = new ArrayList<>();
    int start = 0;
    for (int band = 1; band <= kept.length; band++) {
      if (band == kept.length
          || kept[band] != kept[band - 1] + 1
          || (wavelengths != null && jumps(wavelengths.values(), band))) {
        runs.add(band - start);
        start = band;
      }
    }
    return new SavitzkyGolay(window, order, derivative, runs);
  }

  /** Whether the step to a band is much longer than those beside it, or goes the other way. */
  private static boolean jumps(double[] centres, int band) {
    if (band < 2 || band > centres.length - 2) {
      return false;
    }
    double step = centres[band] - centres[band - 1];
    double before = centres[band - 1] - centres[band - 2];
    double after = centres[band + 1] - centres[band];
    return (step * before < 0 && step * after < 0)
        || Math.abs(step) > JUMP * Math.max(Math.abs(before), Math.abs(after));
  }
}
