package hyperj.io.dataset;

import hyperj.cube.Gains;
import hyperj.cube.SampleType;
import hyperj.io.array.AxisNames;
import hyperj.io.format.Encoding;
import hyperj.io.format.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a dataset's attributes mean under the CF conventions, and in NEON products. */
final class CfConventions {
  /** What NetCDF leaves where no value was written, unless a file names another. */
  private static final Map<SampleType, Double> DEFAULT_FILLS =
      Map.of(
          SampleType.INT16, -32_767.0,
          SampleType.UINT16, 65_535.0,
          SampleType.INT32, -2_147_483_647.0,
          SampleType.UINT32, 4_294_967_295.0,
          SampleType.FLOAT32, 0x1.ep122,
          SampleType.FLOAT64, 0x1.ep122);

  private CfConventions() {}

  /** NaN for a type whose every value may be data. */
  static double defaultFill(SampleType type) {
    return DEFAULT_FILLS.getOrDefault(type, Double.NaN);
  }

  static String unit(DataNode node) {
    return node.text("units", "unit", "UNIT", "Units");
  }

  /** Whether its description, rather than its name, calls its values the centres of bands. */
  static boolean isWavelength(DataNode node) {
    String title = node.text("standard_name", "long_name");
    return title.matches("(?i).*(wave.?(length|number)|raman).*") && AxisNames.isSpectral(title);
  }

  /** NetCDF's classic model has no unsigned types, and marks them with an attribute. */
  static boolean isMarkedUnsigned(DataNode node) {
    return node.text("_Unsigned").equalsIgnoreCase("true");
  }

  /** The attributes of values that are only marked as unsigned are still signed. */
  static double unsigned(DataNode node, double value) {
    double wrap = Math.scalb(1.0, 8 * node.encoding().bytes());
    return value < 0 && value >= -wrap && isMarkedUnsigned(node) ? value + wrap : value;
  }

  /** Of datasets that have so many bands each, one after the other. */
  static @Nullable Gains gains(List<DataNode> nodes, int bands) {
    return Gains.unlessNeutral(
        nodes.stream().flatMapToDouble(node -> factors(node, bands)).toArray(),
        nodes.stream().flatMapToDouble(node -> perBand(node, "add_offset", bands, 0)).toArray());
  }

  /** NEON's Scale_Factor divides, where CF's scale_factor multiplies. */
  private static DoubleStream factors(DataNode node, int bands) {
    return node.items("scale_factor").isEmpty()
        ? perBand(node, "Scale_Factor", bands, 1).map(divisor -> 1 / divisor)
        : perBand(node, "scale_factor", bands, 1);
  }

  private static DoubleStream perBand(DataNode node, String name, int bands, double otherwise) {
    double[] values = node.items(name).isEmpty() ? new double[] {otherwise} : node.numbers(name);
    return Text.perBand(values, bands)
        .map(Arrays::stream)
        .orElseThrow(
            () ->
                node.file()
                    .damaged(node.describe(name) + " is neither one number nor one for each band"));
  }

  /** For each of a dataset's bands. */
  static List<ValidValues> validValues(DataNode node, int bands) {
    SampleType type = node.encoding().type();
    double[] missing = missing(node, type).map(value -> unsigned(node, value)).distinct().toArray();
    double[] range = range(node);
    boolean whole = Encoding.kindOf(type) != 'f';
    boolean real =
        node.items("valid_range", "valid_max", "valid_min").stream()
            .anyMatch(item -> item instanceof Float || item instanceof Double);
    double[] factors = factors(node, bands).toArray();
    double[] offsets = perBand(node, "add_offset", bands, 0).toArray();
    return IntStream.range(0, bands)
        .mapToObj(band -> whole && real ? packed(range, factors[band], offsets[band], type) : range)
        .map(ends -> new ValidValues((float) ends[0], (float) ends[1], missing))
        .toList();
  }

  private static DoubleStream missing(DataNode node, SampleType type) {
    double[] stated =
        Stream.of("_FillValue", "missing_value", "Data_Ignore_Value")
            .flatMapToDouble(name -> Arrays.stream(node.numbers(name)))
            .toArray();
    DoubleStream unwritten =
        DoubleStream.of(node.unwritten()).filter(fill -> fill == defaultFill(type));
    return DoubleStream.concat(Arrays.stream(stated), unwritten);
  }

  /** Open where it has no end, and altogether if its ends leave nothing between them. */
  private static double[] range(DataNode node) {
    double[] range = node.numbers("valid_range");
    double least = node.number(Double.NEGATIVE_INFINITY, "valid_min");
    double most = node.number(Double.POSITIVE_INFINITY, "valid_max");
    double[] ends =
        (range.length == 2 ? Arrays.stream(range) : DoubleStream.of(least, most))
            .map(end -> unsigned(node, end))
            .toArray();
    return ends[0] < ends[1]
        ? ends
        : new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
  }

  /**
   * CF gives the range of packed integers as stored, but many files give it as measurements, in
   * floating point. Those are meant unless the type could not reach them.
   */
  private static double[] packed(double[] range, double factor, double offset, SampleType type) {
    double[] stored = Arrays.stream(range).map(end -> (end - offset) / factor).sorted().toArray();
    double reach = 1.001 * Math.scalb(1.0, 8 * type.bytes());
    return Arrays.stream(stored).anyMatch(end -> Double.isFinite(end) && Math.abs(end) > reach)
            && Arrays.stream(range).allMatch(end -> end == Math.rint(end))
        ? range
        : new double[] {stored[0] - 0.25, stored[1] + 0.25};
  }
}
