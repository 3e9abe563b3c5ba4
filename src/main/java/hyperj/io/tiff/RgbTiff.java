package hyperj.io.tiff;

import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SampleType;
import hyperj.cube.SeriesCubes;
import hyperj.io.format.InputFile;
import hyperj.task.BadInputException;

/**
 * Tells a colour picture from a TIFF that merely has three or four bands. The tags cannot: tifffile
 * and GDAL mark any three or four planes of class numbers as RGB.
 */
public final class RgbTiff {
  private static final int RGB = 2;

  /** Nobody paints in colours that are all darker, of 255. */
  private static final int DARK = 64;

  private RgbTiff() {}

  /**
   * Whether {@code images}, read from this file, are red, green, blue and perhaps opacity.
   *
   * @param planes how many the labelled cube has
   */
  public static boolean recognises(InputFile file, SeriesCubes images, int planes) {
    Cube image = images.cube();
    SampleType type = image.raster().type();
    if (!hasColourSamples(image) || !new TiffFormat().recognises(file)) {
      return false;
    }
    Directory first = Directory.all(file).get(0);
    if (!isTagged(first)) {
      return false;
    }
    boolean alone = images.cubes().size() == 1;
    boolean planar = !first.isInterleaved();
    if (type == SampleType.UINT8 && !(alone && (planar || planes > 1))) {
      return true;
    }
    int dark = type == SampleType.UINT8 ? DARK : DARK << 8;
    boolean bright = images.cubes().stream().anyMatch(plane -> reaches(plane, dark));
    if (bright && alone && planar && planes == image.bands()) {
      throw BadInputException.of(
          "%s may be one colour picture, or labels for %d slices or frames. Save a picture as PNG, and a stack with a page for each plane (in tifffile, photometric='minisblack').",
          file.path(), image.bands());
    }
    return bright;
  }

  private static boolean hasColourSamples(Cube image) {
    SampleType type = image.raster().type();
    return (image.bands() == 3 || image.bands() == 4)
        && (type == SampleType.UINT8 || type == SampleType.UINT16);
  }

  static boolean isTagged(Directory page) {
    return page.integer(Tag.PHOTOMETRIC, 1) == RGB;
  }

  private static boolean reaches(Cube image, int level) {
    for (Region strip : Regions.strips(image.bounds(), image.bands())) {
      for (float value : image.read(strip)) {
        if (value >= level) {
          return true;
        }
      }
    }
    return false;
  }
}
