package hyperj.io.array;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Tells the axes of an array from the names of its dimensions and of the vectors beside it. */
final class AxisNames {
  private static final String X =
      "x|xdim|x_?(dim|coord\\w*)|lon\\w*|easting|cross_?track|col(umn)?s?|samples?|width|pixels_per_line";
  private static final String Y =
      "y|ydim|y_?(dim|coord\\w*)|lat\\w*|northing|(down|along)_?track|rows?|lines?|scans?|height|number_of_lines";
  private static final String SPECTRAL =
      ".*(wave_?l|wave_?n|lambda|raman_?shift|energy|frequenc|band_?cent).*|wa?ve?s?|wv?ls?|wavs?|wns?|wlens?|cwl|nm|bands?|c|channels?";
  private static final String NO_CENTRES = ".*(good|bad|fwhm|width|mask|flag|unit|index|irrad).*";

  private AxisNames() {}

  static boolean isSpectral(String name) {
    return name.matches(SPECTRAL) && !name.matches(NO_CENTRES);
  }

  /** Rows, columns and bands in that order, unless names or a list of wavelengths say otherwise. */
  static Axes of(Variable array, List<Variable> all, boolean labels) {
    List<Integer> rest = new ArrayList<>(Arrays.stream(array.extended()).boxed().toList());
    // A cube may have one row, but labels of the shape (1, rows, columns) have one band.
    if (array.shape().length <= 3 && !(labels && rest.size() == 2)) {
      rest = new ArrayList<>(IntStream.range(0, array.shape().length).boxed().toList());
    }
    int x = named(array, X);
    int y = named(array, Y);
    if (x >= 0 && y >= 0) {
      int band =
          Arrays.stream(array.extended()).filter(i -> i != x && i != y).findFirst().orElse(-1);
      return new Axes(x, y, band);
    }

    int band = rest.size() < 3 ? -1 : bandOf(array, rest, all);
    rest.remove(Integer.valueOf(band));
    return new Axes(rest.size() > 1 ? rest.get(1) : -1, rest.isEmpty() ? -1 : rest.get(0), band);
  }

  private static int bandOf(Variable array, List<Integer> three, List<Variable> all) {
    int named = named(array, SPECTRAL);
    if (three.contains(named)) {
      return named;
    }
    return IntStream.of(three.get(2), three.get(0), three.get(1))
        .filter(dimension -> hasCentres(array.shape()[dimension], all))
        .findFirst()
        .orElse(three.get(2));
  }

  private static boolean hasCentres(long length, List<Variable> all) {
    return all.stream().anyMatch(other -> other.isVector(length) && isSpectral(other.shortName()));
  }

  private static int named(Variable array, String pattern) {
    for (int i = 0; i < array.dimensions().size(); i++) {
      if (array.dimensions().get(i).toLowerCase(Locale.ROOT).matches(pattern)) {
        return i;
      }
    }
    return -1;
  }
}
