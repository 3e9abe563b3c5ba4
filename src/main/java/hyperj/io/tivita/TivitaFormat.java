package hyperj.io.tivita;

import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.Raster;
import hyperj.cube.SampleType;
import hyperj.cube.Wavelengths;
import hyperj.io.envi.EnviFormat;
import hyperj.io.format.Box;
import hyperj.io.format.Chunk;
import hyperj.io.format.ChunkedRaster;
import hyperj.io.format.Encoding;
import hyperj.io.format.FlippedRaster;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Layout;
import hyperj.io.format.Limits;
import hyperj.io.format.Request;
import hyperj.io.format.Strides;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Locale;
import java.util.stream.IntStream;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/**
 * Width, height and bands, then floats, all big-endian: the bands of a pixel together, the pixels
 * of a column from the bottom up, and the columns from the left.
 */
@Plugin(type = Format.class, name = "TIVITA", priority = Priority.VERY_LOW)
public final class TivitaFormat implements Format {
  private static final int HEADER_BYTES = 12;

  /** The file has no wavelengths, but the cameras record so many bands, from 500 nm, 5 nm apart. */
  private static final int CAMERA_BANDS = 100;

  /** Whether this is the name that the camera gives a cube. */
  public static boolean isCubeName(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith("speccube.dat");
  }

  /** There is no signature, so the name or the size tells, unless a header describes the file. */
  @Override
  public boolean recognises(InputFile file) {
    return (isCubeName(file.name()) || hasItsOwnSize(file)) && !new EnviFormat().recognises(file);
  }

  private static boolean hasItsOwnSize(InputFile file) {
    if (file.size() <= HEADER_BYTES) {
      return false;
    }
    IntBuffer sides = sides(file);
    return (double) Float.BYTES * sides.get(0) * sides.get(1) * sides.get(2)
        == (double) (file.size() - HEADER_BYTES);
  }

  private static IntBuffer sides(InputFile file) {
    return file.read(0, HEADER_BYTES, ByteOrder.BIG_ENDIAN).asIntBuffer();
  }

  @Override
  public Cube open(InputFile file, Request request) {
    IntBuffer sides = sides(file);
    Box size =
        Limits.size(file.path().toString(), sides.get(0), sides.get(1), sides.get(2), Float.BYTES);
    file.require(HEADER_BYTES, Float.BYTES * size.values());
    if (!hasItsOwnSize(file)) {
      throw file.damaged("it is longer than the TIVITA cube that it describes");
    }
    long pixel = (long) Float.BYTES * size.bands();
    Layout layout =
        Layout.whole(
            size,
            new Strides(pixel * size.height(), pixel, Float.BYTES),
            new Encoding(SampleType.FLOAT32, ByteOrder.BIG_ENDIAN));
    Raster raster = new ChunkedRaster(file, layout, new Chunk.Plain(HEADER_BYTES));
    double[] centres = IntStream.range(0, CAMERA_BANDS).mapToDouble(b -> 500 + 5 * b).toArray();
    return file.cube(
        new FlippedRaster(raster),
        Metadata.none()
            .withWavelengths(size.bands() == CAMERA_BANDS ? new Wavelengths(centres, "nm") : null));
  }
}
