package hyperj.cube;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a file says about its raster.
 *
 * @param noData the stored value that stands for no measurement
 * @param legend the classes, if the raster is a map that names them
 * @param pixelSize on the ground or the slide; see {@link #withGeoreference}
 * @param bandNames one for each band, or none
 * @param badBands the bands that the file marks as unusable, counted from 0
 * @param gains from stored values to measurements, if they differ
 */
public record Metadata(
    @Nullable Wavelengths wavelengths,
    @Nullable Double noData,
    @Nullable Legend legend,
    @Nullable Georeference georeference,
    @Nullable PixelSize pixelSize,
    List<String> bandNames,
    Set<Integer> badBands,
    @Nullable Gains gains) {
  public Metadata {
    bandNames = List.copyOf(bandNames);
    badBands = Set.copyOf(badBands);
  }

  public static Metadata none() {
    return new Metadata(null, null, null, null, null, List.of(), Set.of(), null);
  }

  /** Only the georeference and the pixel size: what a result on the same pixels shares. */
  public Metadata placeOnly() {
    return none().withGeoreference(georeference).withPixelSize(pixelSize);
  }

  /** For computed values on the same pixels, with NaN where there is no data. */
  public Metadata forResult(List<String> names) {
    return placeOnly().withBandNames(names).withNoData(Double.NaN);
  }

  public Metadata withWavelengths(@Nullable Wavelengths others) {
    return new Metadata(
        others, noData, legend, georeference, pixelSize, bandNames, badBands, gains);
  }

  public Metadata withNoData(@Nullable Double value) {
    return new Metadata(
        wavelengths, value, legend, georeference, pixelSize, bandNames, badBands, gains);
  }

  public Metadata withLegend(@Nullable Legend classes) {
    return new Metadata(
        wavelengths, noData, classes, georeference, pixelSize, bandNames, badBands, gains);
  }

  /** Also sets the pixel size, where the georeference is in a unit of length. */
  public Metadata withGeoreference(@Nullable Georeference place) {
    PixelSize size = place == null ? pixelSize : place.pixelSize().orElse(pixelSize);
    return new Metadata(wavelengths, noData, legend, place, size, bandNames, badBands, gains);
  }

  public Metadata withPixelSize(@Nullable PixelSize size) {
    return new Metadata(
        wavelengths, noData, legend, georeference, size, bandNames, badBands, gains);
  }

  public Metadata withBandNames(List<String> names) {
    return new Metadata(
        wavelengths, noData, legend, georeference, pixelSize, names, badBands, gains);
  }

  public Metadata withBadBands(Set<Integer> bands) {
    return new Metadata(
        wavelengths, noData, legend, georeference, pixelSize, bandNames, bands, gains);
  }

  /**
   * With the bands whose flag is 0 as the bad ones. Flags that mark no band change nothing, nor do
   * those that mark all: some programs write zeros for a list that was never filled in.
   */
  public Metadata withBandFlags(double[] good) {
    Set<Integer> bad =
        IntStream.range(0, good.length)
            .filter(band -> good[band] == 0)
            .boxed()
            .collect(Collectors.toSet());
    return bad.isEmpty() || bad.size() == good.length ? this : withBadBands(bad);
  }

  public Metadata withGains(@Nullable Gains others) {
    return new Metadata(
        wavelengths, noData, legend, georeference, pixelSize, bandNames, badBands, others);
  }

  /** Whether the stored values are the measurements, with none to scale or to leave out. */
  public boolean leavesValues() {
    return noData == null && gains == null && badBands.isEmpty();
  }
}
