package hyperj.io.tiff;

import hyperj.cube.Raster;
import hyperj.io.format.InputFile;

/** A stack whose values are those of its pages, and whose convention says what they mean. */
interface DescribedPages extends TiffStack {
  PageStack pages();

  @Override
  default Directory first() {
    return pages().first();
  }

  @Override
  default Raster raster(InputFile file, int[] planes) {
    return pages().raster(file, planes);
  }
}
