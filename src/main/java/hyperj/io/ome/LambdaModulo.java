package hyperj.io.ome;

import hyperj.cube.Hyperstack;
import hyperj.cube.Hyperstack.Axis;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Text;
import hyperj.io.format.Xml;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Modulo annotation that folds wavelengths into another axis, along which they change fastest.
 *
 * @param element gives the wavelengths by Start, Step and End, or by Labels
 */
record LambdaModulo(Axis parent, Xml element) {
  /** The first that an XMLAnnotation holds. Other kinds, such as angles, stay folded. */
  static Optional<LambdaModulo> in(Xml annotation) {
    return annotation.first("Value").flatMap(value -> value.first("Modulo")).stream()
        .flatMap(
            modulo ->
                Stream.of(
                    along(modulo, "C", Axis.CHANNELS),
                    along(modulo, "Z", Axis.SLICES),
                    along(modulo, "T", Axis.FRAMES)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** For OIR files, Bio-Formats writes the type "other" and describes it as "spectra". */
  private static Optional<LambdaModulo> along(Xml modulo, String letter, Axis parent) {
    return modulo
        .first("ModuloAlong" + letter)
        .filter(
            axis ->
                axis.attribute("Type").equalsIgnoreCase("lambda")
                    || axis.attribute("TypeDescription").matches("(?i)spectra|lambda|wavelengths?"))
        .map(axis -> new LambdaModulo(parent, axis));
  }

  private List<String> labels() {
    return element.all("Label").stream().map(Xml::text).toList();
  }

  int count() {
    double steps =
        (element.number("End", 0) - element.number("Start", 0)) / element.number("Step", 1);
    return labels().isEmpty() ? (int) (Math.rint(steps) + 1) : labels().size();
  }

  boolean divides(Hyperstack stack) {
    return count() > 1 && stack.size(parent) % count() == 0;
  }

  /** Empty where the annotation only counts. */
  Optional<Wavelengths> wavelengths() {
    List<String> labels = labels();
    double[] values =
        labels.isEmpty()
            ? IntStream.range(0, count())
                .mapToDouble(i -> element.number("Start", 0) + i * element.number("Step", 1))
                .toArray()
            : labels.stream().mapToDouble(label -> Text.number(label).orElse(Double.NaN)).toArray();
    return Optional.of(new Wavelengths(values, element.attributes().getOrDefault("Unit", "nm")))
        .filter(Wavelengths::arePlaces)
        .or(() -> Wavelengths.inNames(labels));
  }
}
