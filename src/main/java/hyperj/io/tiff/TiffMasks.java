package hyperj.io.tiff;

import hyperj.cube.Raster;
import java.util.List;

/** What marks pixels of a TIFF as having no data, besides a no-data value. */
final class TiffMasks {
  private static final int MASK = 4;

  private final List<Directory> internal;

  TiffMasks(List<Directory> images, Directory first) {
    internal =
        images.stream()
            .filter(image -> image.integer(Tag.SUBFILE_TYPE, 0) == MASK && image.hasSizeOf(first))
            .toList();
  }

  Raster apply(Raster raster) {
    return internal.isEmpty()
        ? raster
        : new MaskedRaster(raster, PageRasters.of(internal.get(0).file().share(), internal, 0));
  }
}
