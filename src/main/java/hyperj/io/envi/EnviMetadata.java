package hyperj.io.envi;

import hyperj.cube.Gains;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Text;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a header says about the meaning of the values. */
final class EnviMetadata {
  private EnviMetadata() {}

  static Metadata read(EnviHeader header, int bands, Task task) {
    return ofBands(header, bands, task)
        .withLegend(EnviClasses.read(header))
        .withPixelSize(pixelSize(header, task))
        .withGeoreference(MapInfo.read(header, task));
  }

  private static Metadata ofBands(EnviHeader header, int bands, Task task) {
    List<String> listed = header.list("band names");
    List<String> names = listed.size() == bands ? listed : List.of();
    double[] centres = header.numbers("wavelength", bands);
    boolean hasCentres =
        centres.length == bands && Arrays.stream(centres).allMatch(Double::isFinite);
    // Programs copy the list of a cube into the header of its map.
    if (!hasCentres && bands > 1 && !header.list("wavelength").isEmpty()) {
      header.warnOfInvalid("wavelength", "a number for each of the " + bands + " bands", task);
    }
    return Metadata.none()
        .withWavelengths(
            hasCentres
                ? new Wavelengths(centres, header.single("wavelength units"))
                : Wavelengths.inNames(names).orElse(null))
        .withBandNames(names)
        .withNoData(Text.noData(header.word("data ignore value"), header.path()))
        .withBandFlags(perBand(header, "bbl", bands, 1))
        .withGains(gains(header, bands));
  }

  /** The header's description of the bands, where {@code own} has none. */
  static Metadata addTo(Metadata own, EnviHeader header, int bands, Task task) {
    Metadata envi = ofBands(header, bands, task);
    return own.withWavelengths(own.wavelengths() == null ? envi.wavelengths() : own.wavelengths())
        .withBadBands(own.badBands().isEmpty() ? envi.badBands() : own.badBands())
        .withNoData(own.noData() == null ? envi.noData() : own.noData());
  }

  private static @Nullable Gains gains(EnviHeader header, int bands) {
    double[] factors = perBand(header, "data gain values", bands, 1);
    double[] offsets = perBand(header, "data offset values", bands, 0);
    double[] scale = perBand(header, "reflectance scale factor", bands, 1);
    for (int band = 0; band < bands; band++) {
      if (scale[band] > 0) {
        factors[band] /= scale[band];
        offsets[band] /= scale[band];
      }
    }
    return Gains.unlessNeutral(factors, offsets);
  }

  /** A list that changes the measurements, so that one which does not fit cannot be passed over. */
  private static double[] perBand(EnviHeader header, String key, int bands, double otherwise) {
    double[] values =
        header.list(key).isEmpty() ? new double[] {otherwise} : header.numbers(key, bands);
    return Text.perBand(values, bands)
        .orElseThrow(
            () -> header.invalid(key, "one number, or one for each of the " + bands + " bands"));
  }

  private static @Nullable PixelSize pixelSize(EnviHeader header, Task task) {
    List<String> items = header.list("pixel size");
    double width = items.size() < 2 ? Double.NaN : Text.number(items.get(0)).orElse(Double.NaN);
    double height = items.size() < 2 ? Double.NaN : Text.number(items.get(1)).orElse(Double.NaN);
    // A third number is what decimal commas leave.
    if (!(width >= 0 && height >= 0 && Double.isFinite(width + height))
        || (items.size() > 2 && Text.number(items.get(2)).isPresent())) {
      if (!items.isEmpty()) {
        header.warnOfInvalid("pixel size", "a width and a height, and perhaps their unit", task);
      }
      return null;
    }
    String unit = items.size() > 2 ? items.get(2).replaceFirst("(?i)units\\s*=\\s*", "") : "Meters";
    return width > 0 && height > 0
        ? new PixelSize(width, height, unit.equalsIgnoreCase("Meters") ? "m" : unit)
        : null;
  }
}
