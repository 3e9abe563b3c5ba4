package hyperj.io.tiff;

import hyperj.cube.Hyperstack.Axis;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.io.format.StackChoice;
import hyperj.io.gdal.MaskItems;
import hyperj.io.gdal.MaskedRaster;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What marks pixels of a TIFF as having no data, besides a no-data value.
 *
 * @param alpha whether the last band is no band, but is 0 at those pixels
 * @param internal the mask among the file's images, if it has one
 */
record TiffMasks(MaskItems items, boolean alpha, List<Directory> internal) {
  private static final int MASK = 4;
  private static final int RGBA = 4;
  private static final int ROWS_TO_LOOK_AT = 5;
  private static final int COLUMNS_TO_LOOK_AT = 1 << 16;

  /** What programs write for an opaque pixel, depending on the type. */
  private static final Set<Float> OPAQUE = Set.of(1f, 255f, 32_767f, 65_535f);

  /**
   * @param start the values of the first plane
   * @param labels whether it holds classes, where the fourth band of RGB is kept for {@link
   *     RgbTiff}
   */
  static TiffMasks of(List<Directory> images, StackChoice choice, Raster start, boolean labels) {
    Directory first = ((TiffStack) choice.stack()).first();
    MaskItems items = MaskItems.inTag(first.file().path(), first.text(Tag.GDAL_METADATA));
    boolean alpha =
        choice.bands().axis() == Axis.CHANNELS
            && start.bands() > 1
            && start.bands() == first.samples()
            && isSizeOf(start, first)
            && statesAlpha(first, items)
            && (start.bands() != RGBA
                || (labels ? !RgbTiff.isTagged(first) : isMostlyOpaque(start)));
    return new TiffMasks(
        items,
        alpha,
        images.stream()
            .filter(image -> image.integer(Tag.SUBFILE_TYPE, 0) == MASK && isSizeOf(start, image))
            .limit(1)
            .toList());
  }

  private static boolean isSizeOf(Raster raster, Directory image) {
    return image.integer(Tag.WIDTH, 0) == raster.width()
        && image.integer(Tag.HEIGHT, 0) == raster.height();
  }

  /** The extra samples are the last ones; 1 and 2 are the two kinds of alpha. */
  private static boolean statesAlpha(Directory page, MaskItems items) {
    long[] extra = page.integers(Tag.EXTRA_SAMPLES);
    long kind = extra.length == 0 || page.has(Tag.LSM_INFO) ? 0 : extra[extra.length - 1];
    int last = page.samples() - 1;
    return MaskItems.beside(page.file().path())
        .isAlpha(last)
        .or(() -> items.isAlpha(last))
        .orElse(kind == 1 || kind == 2);
  }

  /** GDAL and tifffile call a fourth band alpha unless told not to, even if it is near infrared. */
  private static boolean isMostlyOpaque(Raster raster) {
    float[] row = new float[Math.min(raster.width(), COLUMNS_TO_LOOK_AT)];
    long lead = 0;
    for (int i = 0; i < ROWS_TO_LOOK_AT; i++) {
      int y = (2 * i + 1) * raster.height() / (2 * ROWS_TO_LOOK_AT);
      raster.read(
          new Region((raster.width() - row.length) / 2, y, row.length, 1), RGBA - 1, 1, row);
      for (float value : row) {
        lead += value == 0 ? 0 : OPAQUE.contains(value) ? 1 : -1;
      }
    }
    return lead >= 0;
  }

  /** The values of a plane without alpha, and NaN where they are masked. */
  Raster applyTo(Raster samples) {
    int bands = samples.bands() - (alpha ? 1 : 0);
    Raster listed = items.applyTo(SomeSamples.of(samples, IntStream.range(0, bands).toArray()));
    Raster raster =
        alpha ? new MaskedRaster(listed, new SomeSamples(samples, new int[] {bands})) : listed;
    return internal.isEmpty()
        ? raster
        : new MaskedRaster(raster, PageRasters.of(internal.get(0).file().share(), internal, 0));
  }
}
