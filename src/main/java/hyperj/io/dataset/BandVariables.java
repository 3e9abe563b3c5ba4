package hyperj.io.dataset;

import hyperj.cube.Wavelengths;
import hyperj.io.array.Storage;
import hyperj.io.array.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cube that is stored as one variable a band: GDAL's Band1, Band2, ..., ACOLITE's rhot_443,
 * rhot_492, ..., or Oa01_radiance, Oa02_radiance, ... from Sentinel-3.
 *
 * @param name what the names of the bands share, with their group
 * @param bands in their order in the cube
 */
record BandVariables(String name, List<Band> bands) {
  /** Around its last number. Sentinel-2 has a band 8A. */
  private static final Pattern NUMBERED =
      Pattern.compile("(|.*[^\\d.])(\\d{1,9}(?:\\.\\d{1,9})?)([Aa](?![A-Za-z]))?(\\D*)");

  /** Names that are bands even without a wavelength, with # for the number. */
  private static final Pattern BAND =
      Pattern.compile("(?i)(.*_)?(band|b|oa|ch|channel)_?#(_?(refl|rad)\\w*)?");

  /** Names whose number is a wavelength in nanometres, if it is large enough to be one. */
  private static final Pattern QUANTITY =
      Pattern.compile("(?i)(rho|rrs|refl|rad|n?l[tw]|r[tw]|wl|wave|band)[a-z_]*#|.*#_?nm");

  private static final double LEAST_NANOMETRES = 300;

  /**
   * One variable.
   *
   * @param pattern its name with # for its number, or empty if it has no number
   * @param wavelength NaN if it has none
   */
  record Band(DataNode node, Variable array, String pattern, double number, double wavelength) {
    static Band of(DataNode node, Variable array) {
      double[] stated =
          node.numbers(
              "wavelength",
              "Wavelength",
              "radiation_wavelength",
              "central_wavelength",
              "center_wavelength",
              "wave_nm");
      double wavelength = stated.length == 1 && stated[0] > 0 ? stated[0] : Double.NaN;
      Matcher parts = NUMBERED.matcher(node.name());
      if (node.name().length() > 200 || !parts.matches()) {
        return new Band(node, array, "", 0, wavelength);
      }
      String pattern = parts.group(1) + "#" + parts.group(4);
      double number = Double.parseDouble(parts.group(2));
      if (Double.isNaN(wavelength)
          && number >= LEAST_NANOMETRES
          && QUANTITY.matcher(pattern).matches()
          && !pattern.equals("Band#")) {
        wavelength = number;
      }
      return new Band(
          node, array, pattern, number + (parts.group(3) == null ? 0 : 0.5), wavelength);
    }

    private boolean hasWavelength() {
      return !Double.isNaN(wavelength);
    }
  }

  /** The cubes among a file's datasets, given with their arrays. */
  static List<BandVariables> among(Map<DataNode, Variable> arrays) {
    Map<List<String>, List<Band>> families = new LinkedHashMap<>();
    arrays.forEach(
        (node, array) -> {
          Band band = Band.of(node, array);
          if (isImage(array) && (band.hasWavelength() || BAND.matcher(band.pattern).matches())) {
            List<String> key = List.of(node.folder(), band.pattern, Arrays.toString(array.shape()));
            families.computeIfAbsent(key, unused -> new ArrayList<>()).add(band);
          }
        });
    return families.values().stream()
        .filter(BandVariables::areBands)
        .map(BandVariables::of)
        .toList();
  }

  /** Images that share one wavelength, such as that of a laser, are none. */
  private static boolean areBands(List<Band> all) {
    return all.size() > 1
        && (BAND.matcher(all.get(0).pattern).matches()
            || all.stream().map(Band::wavelength).distinct().count() > 1);
  }

  /** A third long dimension would be its own bands, unless the file says that it is time. */
  private static boolean isImage(Variable array) {
    long extended = Arrays.stream(array.shape()).filter(length -> length > 1).count();
    return extended == 2 || (extended > 2 && array.hasNamedPlanes());
  }

  private static BandVariables of(List<Band> all) {
    Band first = all.get(0);
    // GDAL numbers the bands in the order of the cube that it copied.
    boolean byNumber = first.pattern.equals("Band#") || !all.stream().allMatch(Band::hasWavelength);
    String stem = first.pattern.replaceAll("_?#", "").replaceAll("^_|\\.", "");
    return new BandVariables(
        first.node.folder() + (stem.isEmpty() ? "bands" : stem),
        all.stream()
            .sorted(Comparator.comparingDouble(byNumber ? Band::number : Band::wavelength))
            .toList());
  }

  List<DataNode> nodes() {
    return bands.stream().map(Band::node).toList();
  }

  /** As one array, with the bands before the dimensions of each. */
  Variable stacked(String uniqueName) {
    Variable first = bands.get(0).array;
    return new Variable(
        uniqueName,
        after(bands.size(), first.shape()),
        Stream.concat(Stream.of("wavelength"), first.dimensions().stream()).toList(),
        "",
        wavelengths(),
        this::storage);
  }

  private @Nullable Wavelengths wavelengths() {
    String unit =
        bands.get(0).node.text("wavelength_units", "wavelength_unit", "radiation_wavelength_unit");
    return bands.stream().allMatch(Band::hasWavelength)
        ? new Wavelengths(bands.stream().mapToDouble(Band::wavelength).toArray(), unit)
        : null;
  }

  private Storage storage() {
    List<Storage> planes = bands.stream().map(band -> band.array.storage().get()).toList();
    Storage first = planes.get(0);
    if (!planes.stream()
        .allMatch(
            plane ->
                plane.encoding().equals(first.encoding())
                    && Arrays.equals(plane.chunkShape(), first.chunkShape()))) {
      throw bands
          .get(0)
          .node
          .file()
          .unsupported(
              "bands that differ in type or chunks", "Convert it to GeoTIFF with gdal_translate.");
    }
    return new Storage(
        first.encoding(),
        after(1, first.chunkShape()),
        false,
        start ->
            planes.get((int) start[0]).chunks().apply(Arrays.copyOfRange(start, 1, start.length)));
  }

  private static long[] after(long first, long[] rest) {
    return LongStream.concat(LongStream.of(first), Arrays.stream(rest)).toArray();
  }
}
