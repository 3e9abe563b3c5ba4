package hyperj.io.stack;

import hyperj.cube.Metadata;
import hyperj.cube.Wavelengths;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the files that bands come from say of them. */
final class SourceBands {
  private SourceBands() {}

  /** The wavelengths and bad bands of one source for each band. */
  static Metadata describe(List<BandSource> sources) {
    double[] good =
        sources.stream()
            .mapToDouble(each -> each.cube().metadata().badBands().contains(each.band()) ? 0 : 1)
            .toArray();
    return Metadata.none().withWavelengths(wavelengths(sources)).withBandFlags(good);
  }

  /** In the files' unit if they share one, and else in nanometres. */
  private static @Nullable Wavelengths wavelengths(List<BandSource> sources) {
    List<Wavelengths> each =
        sources.stream()
            .flatMap(
                source ->
                    Optional.ofNullable(source.cube().metadata().wavelengths()).stream()
                        .map(
                            all ->
                                new Wavelengths(
                                    new double[] {all.values()[source.band()]}, all.unit())))
            .toList();
    boolean oneUnit = each.stream().map(Wavelengths::unit).distinct().count() == 1;
    double[] centres =
        each.stream()
            .flatMap(
                one -> oneUnit ? Optional.of(one.values()).stream() : one.nanometres().stream())
            .mapToDouble(values -> values[0])
            .toArray();
    return centres.length == sources.size()
        ? new Wavelengths(centres, oneUnit ? each.get(0).unit() : "nm")
        : null;
  }
}
