package hyperj.imagej.workbench;

import hyperj.cube.Cube;
import hyperj.cube.Wavelengths;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Where the bands lie, for people: in nanometres, in the file's own unit, or by number.
 *
 * @param unit empty if the positions are the bands' numbers
 */
record BandScale(double[] positions, String title, String unit) {
  static BandScale of(Cube cube) {
    Wavelengths wavelengths = cube.metadata().wavelengths();
    if (wavelengths == null) {
      return new BandScale(
          IntStream.rangeClosed(1, cube.bands()).asDoubleStream().toArray(), "Band", "");
    }
    return wavelengths
        .nanometres()
        .map(nanometres -> new BandScale(nanometres, "Wavelength (nm)", "nm"))
        .orElseGet(
            () -> new BandScale(wavelengths.values(), wavelengths.unit(), wavelengths.unit()));
  }

  String describe(int band) {
    return unit.isEmpty()
        ? "band " + (band + 1)
        : String.format(Locale.ROOT, "%.0f %s", positions[band], unit);
  }
}
