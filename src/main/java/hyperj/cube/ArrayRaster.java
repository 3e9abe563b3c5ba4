package hyperj.cube;

/**
 * A raster in memory.
 *
 * @param values row by row, with the bands of each pixel together
 */
public record ArrayRaster(int width, int height, int bands, float[] values) implements Raster {

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    int at = 0;
    for (int y = region.y(); y < region.bottom(); y++) {
      for (int x = region.x(); x < region.right(); x++) {
        System.arraycopy(values, (y * width + x) * bands + firstBand, out, at, bandCount);
        at += bandCount;
      }
    }
  }
}
