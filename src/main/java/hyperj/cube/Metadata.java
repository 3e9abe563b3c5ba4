package hyperj.cube;

import org.jspecify.annotations.Nullable;

/**
 * What a file says about its raster.
 *
 * @param noData the stored value that stands for no measurement
 * @param legend the classes, if the raster is a map that names them
 */
public record Metadata(
    @Nullable Wavelengths wavelengths, @Nullable Double noData, @Nullable Legend legend) {
  public static Metadata none() {
    return new Metadata(null, null, null);
  }

  public Metadata withWavelengths(@Nullable Wavelengths others) {
    return new Metadata(others, noData, legend);
  }

  public Metadata withNoData(@Nullable Double value) {
    return new Metadata(wavelengths, value, legend);
  }

  public Metadata withLegend(@Nullable Legend classes) {
    return new Metadata(wavelengths, noData, classes);
  }
}
