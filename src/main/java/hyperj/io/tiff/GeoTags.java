package hyperj.io.tiff;

import hyperj.cube.Georeference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The fields of a GeoTIFF that place its pixels. */
final class GeoTags {
  private GeoTags() {}

  static @Nullable Georeference read(Directory image) {
    double[] scale = image.doubles(Tag.PIXEL_SCALE);
    double[] tie = image.doubles(Tag.TIE_POINTS);
    double[] m = image.doubles(Tag.TRANSFORMATION);
    Georeference place;
    if (scale.length >= 2 && tie.length >= 6 && scale[0] != 0 && scale[1] != 0) {
      // GDAL takes a negative height for a writer's mistake.
      place =
          Georeference.northUp(tie[3], tie[4], scale[0], Math.abs(scale[1]), null)
              .startingAt(-tie[0], -tie[1]);
    } else if (m.length == 16) {
      place = new Georeference(m[3], m[0], m[1], m[7], m[4], m[5], null);
    } else {
      return null;
    }
    GeoKeys keys = GeoKeys.read(image);
    return (keys.pixelIsPoint() ? place.startingAt(-0.5, -0.5) : place).withCrs(keys.crs());
  }

  static void write(DirectoryBuilder directory, Georeference place) {
    if (place.xPerRow() == 0 && place.yPerColumn() == 0 && place.yPerRow() < 0) {
      directory.doubles(Tag.PIXEL_SCALE, place.xPerColumn(), -place.yPerRow(), 0);
      directory.doubles(Tag.TIE_POINTS, 0, 0, 0, place.originX(), place.originY(), 0);
    } else {
      double[] matrix = {
        place.xPerColumn(),
        place.xPerRow(),
        0,
        place.originX(),
        place.yPerColumn(),
        place.yPerRow(),
        0,
        place.originY()
      };
      matrix = Arrays.copyOf(matrix, 16);
      matrix[15] = 1;
      directory.doubles(Tag.TRANSFORMATION, matrix);
    }
    if (place.crs() != null) {
      GeoKeys.write(directory, place.crs());
    }
  }
}
