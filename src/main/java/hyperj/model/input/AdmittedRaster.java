package hyperj.model.input;

import hyperj.cube.Corrections;
import hyperj.cube.Cube;
import hyperj.cube.PixelMask;
import hyperj.cube.Raster;
import hyperj.cube.ReferenceSpectra;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * A cube in a model's bands, calibrated, and NaN where it is masked or too dim.
 *
 * @param corrections with references that are in the model's bands and on the cube's frame
 * @param threshold pixels whose mean over the bands is lower are left out
 */
record AdmittedRaster(
    Cube cube, Resampling resampling, Corrections corrections, @Nullable Double threshold)
    implements Raster {
  @Override
  public int width() {
    return cube.width();
  }

  @Override
  public int height() {
    return cube.height();
  }

  @Override
  public int bands() {
    return resampling.mixes().size();
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    IntSummaryStatistics needed = resampling.needed();
    int span = needed.getMax() - needed.getMin() + 1;
    // In strips, since the cube may have many times the bands that the tile was sized for.
    for (Region strip : Regions.strips(region, span)) {
      float[] spectra =
          resampling.apply(cube.read(strip, needed.getMin(), span), needed.getMin(), span);
      for (int y = strip.y(); y < strip.bottom(); y++) {
        for (int x = strip.x(); x < strip.right(); x++) {
          int from = strip.indexOf(x, y) * bands();
          int to = region.indexOf(x, y) * bandCount;
          calibrate(spectra, from, x, y);
          if (keeps(spectra, from, x, y)) {
            System.arraycopy(spectra, from + firstBand, out, to, bandCount);
          } else {
            Arrays.fill(out, to, to + bandCount, Float.NaN);
          }
        }
      }
    }
  }

  /** (value - dark) / (white - dark); NaN where the white is no brighter than the dark. */
  private void calibrate(float[] spectra, int at, int x, int y) {
    ReferenceSpectra dark = corrections.dark();
    ReferenceSpectra white = corrections.white();
    if (dark == null && white == null) {
      return;
    }
    int darkAt = dark == null ? 0 : dark.offset(x, y);
    int whiteAt = white == null ? 0 : white.offset(x, y);
    for (int band = 0, bands = bands(); band < bands; band++) {
      float floor = dark == null ? 0 : dark.spectra().data()[darkAt + band];
      float range = white == null ? 1 : white.spectra().data()[whiteAt + band] - floor;
      spectra[at + band] = range > 0 ? (spectra[at + band] - floor) / range : Float.NaN;
    }
  }

  private boolean keeps(float[] spectra, int at, int x, int y) {
    PixelMask mask = corrections.mask();
    return (mask == null || mask.keeps(x, y))
        && (threshold == null || Intensity.of(spectra, at, bands()) >= threshold);
  }
}
