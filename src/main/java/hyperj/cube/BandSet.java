package hyperj.cube;

import hyperj.task.Wording;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The bands of a cube, a reference or a model: how many, and where they lie if that is known. */
public record BandSet(int count, @Nullable Wavelengths wavelengths) {
  public BandSet {
    if (count < 1 || (wavelengths != null && wavelengths.values().length != count)) {
      throw new IllegalArgumentException("Wavelengths for another number of bands");
    }
    if (wavelengths != null) {
      Objects.requireNonNull(wavelengths.unit());
    }
  }

  /** Without wavelengths that do not {@link Wavelengths#arePlaces tell where the bands lie}. */
  public static BandSet of(Cube cube) {
    Wavelengths wavelengths = cube.metadata().wavelengths();
    return new BandSet(
        cube.bands(), wavelengths != null && wavelengths.arePlaces() ? wavelengths : null);
  }

  /** These bands, counted from 0, in the order given. */
  public BandSet select(int[] chosen) {
    Wavelengths all = wavelengths;
    if (all == null) {
      return new BandSet(chosen.length, null);
    }
    double[] values = Arrays.stream(chosen).mapToDouble(band -> all.values()[band]).toArray();
    return new BandSet(chosen.length, new Wavelengths(values, all.unit()));
  }

  /** The centres in the unit of {@code other}; empty if the two cannot be compared. */
  public Optional<double[]> centresLike(BandSet other) {
    Wavelengths mine = wavelengths;
    Wavelengths theirs = other.wavelengths;
    if (mine == null || theirs == null) {
      return Optional.empty();
    }
    OptionalDouble myFactor = nanometresPerUnit(mine);
    OptionalDouble theirFactor = nanometresPerUnit(theirs);
    if (myFactor.isPresent() && theirFactor.isPresent()) {
      double factor = myFactor.getAsDouble() / theirFactor.getAsDouble();
      return Optional.of(Arrays.stream(mine.values()).map(value -> value * factor).toArray());
    }
    // Units that are not lengths are all but always wavenumbers, however they are spelt.
    boolean alike = myFactor.isPresent() == theirFactor.isPresent();
    return alike || !mine.hasUnit() || !theirs.hasUnit()
        ? Optional.of(mine.values())
        : Optional.empty();
  }

  private static OptionalDouble nanometresPerUnit(Wavelengths wavelengths) {
    double largest = Arrays.stream(wavelengths.values()).max().orElseThrow();
    return new Wavelengths(new double[] {largest}, wavelengths.unit())
        .nanometres()
        .map(nm -> OptionalDouble.of(nm[0] / largest))
        .orElse(OptionalDouble.empty());
  }

  /** For messages: "200 bands from 400 to 2500 nm". */
  public String describe() {
    String bands = count + (count == 1 ? " band" : " bands");
    if (wavelengths == null) {
      return bands;
    }
    Optional<double[]> nanometres =
        wavelengths.hasUnit() ? wavelengths.nanometres() : Optional.empty();
    DoubleSummaryStatistics range =
        Arrays.stream(nanometres.orElse(wavelengths.values())).summaryStatistics();
    String unit = nanometres.isPresent() ? "nm" : wavelengths.hasUnit() ? wavelengths.unit() : "";
    String from = Wording.rounded(range.getMin(), 6);
    String to = Wording.rounded(range.getMax(), 6);
    return (bands + " from " + from + " to " + to + " " + unit).strip();
  }
}
