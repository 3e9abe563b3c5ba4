package hyperj.io.ome;

import hyperj.cube.Metadata;
import hyperj.cube.StackUnits;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Xml;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The names and wavelengths of Channel elements. */
final class OmeChannels {
  private OmeChannels() {}

  /** Wavelengths are those of emission, else those in the names, else the filters' middles. */
  static Metadata describe(List<Xml> channels, OmeIndex index) {
    List<String> given = channels.stream().map(channel -> channel.attribute("Name")).toList();
    List<String> names = given.stream().allMatch(String::isEmpty) ? List.of() : given;
    List<Wavelengths> found =
        Stream.of(emission(channels), Wavelengths.inNames(names), filters(channels, index))
            .flatMap(Optional::stream)
            .toList();
    // Some microscopes give all channels of a lambda scan the emission of their dye.
    return Metadata.none()
        .withBandNames(names)
        .withWavelengths(
            found.stream()
                .filter(Wavelengths::arePlaces)
                .findFirst()
                .orElse(found.isEmpty() ? null : found.get(0)));
  }

  private static Optional<Wavelengths> emission(List<Xml> channels) {
    String key = "EmissionWavelength";
    String unit = channels.isEmpty() ? "nm" : OmeImage.unit(channels.get(0), key, "nm");
    return ifKnown(
        channels.stream().mapToDouble(channel -> length(channel, key, unit)).toArray(), unit);
  }

  private static Optional<Wavelengths> filters(List<Xml> channels, OmeIndex index) {
    return ifKnown(
        channels.stream().mapToDouble(channel -> middle(channel, index)).toArray(), "nm");
  }

  /** Of the range that passes all emission filters of a channel; 0 if it lacks an end. */
  private static double middle(Xml channel, OmeIndex index) {
    List<Xml> ranges =
        Stream.concat(channel.all("LightPath").stream(), index.linked(channel, "FilterSetRef"))
            .flatMap(owner -> index.linked(owner, "EmissionFilterRef"))
            .flatMap(filter -> filter.all("TransmittanceRange").stream())
            .toList();
    double low = ranges.stream().mapToDouble(range -> length(range, "CutIn", "nm")).max().orElse(0);
    double high =
        ranges.stream()
            .mapToDouble(range -> length(range, "CutOut", "nm"))
            .filter(end -> end > 0)
            .min()
            .orElse(0);
    return low > 0 && high >= low ? (low + high) / 2 : 0;
  }

  private static double length(Xml element, String key, String unit) {
    return StackUnits.length(element.number(key, 0), OmeImage.unit(element, key, "nm"), unit);
  }

  private static Optional<Wavelengths> ifKnown(double[] values, String unit) {
    return values.length > 0 && Arrays.stream(values).allMatch(value -> value > 0)
        ? Optional.of(new Wavelengths(values, unit))
        : Optional.empty();
  }
}
