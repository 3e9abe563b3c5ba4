package hyperj.io.envi;

import hyperj.cube.Gains;
import hyperj.cube.Metadata;
import hyperj.cube.PixelSize;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a header says about the meaning of the values. */
final class EnviMetadata {
  private EnviMetadata() {}

  static Metadata read(EnviHeader header, int bands) {
    List<String> listed = header.list("band names");
    List<String> names = listed.size() == bands ? listed : List.of();
    double[] centres = header.numbers("wavelength", bands);

    return Metadata.none()
        .withWavelengths(
            centres.length == bands && Arrays.stream(centres).allMatch(Double::isFinite)
                ? new Wavelengths(centres, header.single("wavelength units"))
                : Wavelengths.inNames(names).orElse(null))
        .withBandNames(names)
        .withNoData(Text.noData(header.word("data ignore value")))
        .withBandFlags(perBand(header, "bbl", bands, 1))
        .withGains(gains(header, bands))
        .withLegend(EnviClasses.read(header))
        .withPixelSize(pixelSize(header))
        .withGeoreference(MapInfo.read(header));
  }

  /** The header's description of the bands, where {@code own} has none. */
  static Metadata addTo(Metadata own, EnviHeader header, int bands) {
    Metadata envi = read(header, bands);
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
    if ((values.length != 1 && values.length != bands)
        || !Arrays.stream(values).allMatch(Double::isFinite)) {
      throw header.invalid(key, "one number, or one for each of the " + bands + " bands");
    }
    return IntStream.range(0, bands).mapToDouble(band -> values[band % values.length]).toArray();
  }

  private static @Nullable PixelSize pixelSize(EnviHeader header) {
    List<String> items = header.list("pixel size");
    double width = items.size() < 2 ? 0 : Text.number(items.get(0)).orElse(0);
    double height = items.size() < 2 ? 0 : Text.number(items.get(1)).orElse(0);
    String unit = items.size() > 2 ? items.get(2).replaceFirst("(?i)units\\s*=\\s*", "") : "Meters";
    return width > 0 && height > 0
        ? new PixelSize(width, height, unit.equalsIgnoreCase("Meters") ? "m" : unit)
        : null;
  }
}
