package hyperj.cube;

import hyperj.task.ForeignObject;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What an {@code ImgPlus} or a {@code Dataset} says of one of its dimensions.
 *
 * @param label such as "X", "Channel" or "Time"; empty for an image that names no axes
 * @param unit empty if there is none
 * @param place the calibrated value at each position
 */
record ImageAxis(String label, String unit, IntToDoubleFunction place) {
  static ImageAxis of(Object image, int dimension) {
    ForeignObject whole = new ForeignObject(image);
    if (!whole.has("axis")) {
      return new ImageAxis("", "", position -> position);
    }
    ForeignObject axis = whole.call("axis", dimension).orElseThrow();
    return new ImageAxis(
        axis.call("type").orElseThrow().get(String.class, "getLabel"),
        axis.has("unit") ? axis.call("unit").map(unit -> unit.value().toString()).orElse("") : "",
        position ->
            axis.has("calibratedValue")
                ? axis.get(Double.class, "calibratedValue", (double) position)
                : position);
  }

  /** Its letter as in {@link AxisChoice}, with c for channels, and ? if the label says nothing. */
  char letter() {
    String word = label.toLowerCase(Locale.ROOT);
    return switch (word) {
      case "x", "y", "z", "channel", "time" -> word.charAt(0);
      default -> word.matches("(lambda|spectr|wave|band|freq|energy).*") ? 'b' : '?';
    };
  }

  double step() {
    return Math.abs(place.applyAsDouble(1) - place.applyAsDouble(0));
  }

  /** Of an axis of channels or bands that is calibrated. */
  Optional<Wavelengths> wavelengths(int count) {
    return Optional.of(
            new Wavelengths(IntStream.range(0, count).mapToDouble(place).toArray(), unit))
        .filter(found -> "cb?".indexOf(letter()) >= 0 && found.hasUnit() && found.arePlaces());
  }
}
