package hyperj.io.format;

import hyperj.cube.AxisChoice;
import hyperj.cube.BandAxis;
import hyperj.cube.Metadata;
import hyperj.cube.Planes;
import hyperj.cube.Raster;

/** One hyperstack in a file, as the program that wrote it describes it. */
public interface StoredStack {
  /** Also gives the stack, in which each sample of a pixel counts as a channel. */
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

  /** The slices and frames of the series, with their depth and interval if those are known. */
  default Planes planes(BandAxis bands) {
    return bands.planes(0, 0);
  }
}
