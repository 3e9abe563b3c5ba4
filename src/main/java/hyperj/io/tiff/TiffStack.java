package hyperj.io.tiff;

import hyperj.cube.AxisChoice;
import hyperj.cube.BandAxis;
import hyperj.cube.Metadata;
import hyperj.cube.Planes;
import hyperj.cube.Raster;
import hyperj.io.format.InputFile;

/** One hyperstack in a TIFF file, as the convention of the program that wrote it describes it. */
interface TiffStack {
  /** Its first page. */
  Directory first();

  /** Also gives the stack, in which each sample of a page counts as a channel. */
  BandAxis bandAxis(String name, AxisChoice choice);

  /**
   * Some planes of that stack as bands.
   *
   * @param file which the raster closes
   */
  Raster raster(InputFile file, int[] planes);

  /** Of the cube that a plane belongs to. */
  default Metadata metadata(BandAxis bands, int plane) {
    return Metadata.none();
  }

  default Planes planes(BandAxis bands) {
    return bands.planes(0, 0);
  }
}
