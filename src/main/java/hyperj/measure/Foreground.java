package hyperj.measure;

import hyperj.cube.Cube;
import hyperj.cube.ForwardingRaster;
import hyperj.cube.PixelMask;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SeriesCubes;
import hyperj.model.input.Intensity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A map without the pixels that a mask or a threshold leaves out, as {@code classify} would give
 * it.
 *
 * @param bright has no data where a pixel is below the threshold
 */
public record Foreground(Raster inner, @Nullable PixelMask mask, @Nullable Cube bright)
    implements ForwardingRaster {

  /** By the map's own mask, and by the spectra if they have a threshold. */
  public static SeriesCubes of(SeriesCubes map, @Nullable ObjectSpectra thresholded) {
    PixelMask mask = map.cube().corrections().own().mask();
    if (mask == null && thresholded == null) {
      return map;
    }
    List<Cube> planes = new ArrayList<>();
    for (Cube plane : map.cubes()) {
      Cube bright = thresholded == null ? null : thresholded.planes().get(planes.size());
      planes.add(plane.withRaster(new Foreground(plane.raster(), mask, bright)));
    }
    return new SeriesCubes(map.planes(), planes, map.layout());
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    inner.read(region, firstBand, bandCount, out);
    int bands = bright == null ? 1 : bright.bands();
    for (Region strip : Regions.strips(region, bands)) {
      float[] spectra = bright == null ? new float[strip.pixels()] : bright.read(strip);
      for (int pixel = 0; pixel < strip.pixels(); pixel++) {
        int x = strip.xOf(pixel);
        int y = strip.yOf(pixel);
        if ((mask != null && !mask.keeps(x, y))
            || Float.isNaN(Intensity.of(spectra, pixel * bands, bands))) {
          out[region.indexOf(x, y)] = 0;
        }
      }
    }
  }
}
