package hyperj.io.tiff;

import hyperj.cube.Cube;
import hyperj.cube.SampleType;
import hyperj.io.format.InputFile;

/** Tells a colour picture from a TIFF that merely has three bands or pages. */
public final class RgbTiff {
  private static final int RGB = 2;

  private RgbTiff() {}

  /** Whether {@code image}, read from this file, is red, green, blue and perhaps opacity. */
  public static boolean recognises(InputFile file, Cube image) {
    return (image.bands() == 3 || image.bands() == 4)
        && image.raster().type() == SampleType.UINT8
        && new TiffFormat().recognises(file)
        && Directory.all(file).get(0).integer(Tag.PHOTOMETRIC, 1) == RGB;
  }
}
