package hyperj.io.array;

import hyperj.cube.Wavelengths;
import hyperj.io.format.InputFile;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the wavelengths of an array among the lists in its file. */
final class WavelengthLists {
  private WavelengthLists() {}

  /** From the nearest list of the right length with a spectral name; null if there is none. */
  static @Nullable Wavelengths of(InputFile file, List<Variable> all, Variable array, int bands) {
    List<Variable> lists =
        all.stream()
            .filter(
                other ->
                    bands > 1
                        && other.isVector(bands)
                        && (AxisNames.isSpectral(other.shortName())
                            || other.shortName().equals("dimensionscalec")))
            .sorted(
                Comparator.comparingInt(other -> -sharedStart(array.name() + "/", other.name())))
            .toList();
    for (Variable list : lists) {
      double[] values = list.values(file);
      // A list that is merely called "bands" often holds their numbers.
      boolean numbers =
          list.shortName().matches("bands?|c|channels?")
              && values[0] < 100
              && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
      if (!numbers && Arrays.stream(values).allMatch(Double::isFinite)) {
        boolean perCentimetre =
            list.unit().isEmpty() && list.shortName().matches(".*(wave_?n|shift).*|wns?");
        return new Wavelengths(values, perCentimetre ? "cm-1" : list.unit());
      }
    }
    return null;
  }

  /** The length of the path of groups that two names share. */
  private static int sharedStart(String a, String b) {
    int differs = Arrays.mismatch(a.toCharArray(), b.toCharArray());
    return Math.max(a.lastIndexOf('/', differs), a.lastIndexOf('.', differs));
  }
}
