package hyperj.io.stack;

import hyperj.cube.ForwardingRaster;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SampleType;
import hyperj.io.format.BlockStream;
import hyperj.io.format.Box;
import hyperj.io.format.Chunk;
import hyperj.io.format.ChunkedRaster;
import hyperj.io.format.Encoding;
import hyperj.io.format.InputFile;
import hyperj.io.format.Layout;
import hyperj.io.format.Strides;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Iterator;
import java.util.List;

/**
 * A raster whose bands are costly to begin reading, so that each is read once and whole, and is
 * kept like an unpacked strip: in the heap, or else in a scratch file.
 */
record UnpackedBands(Raster inner, Raster kept) implements ForwardingRaster {
  private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

  /** Closing the raster closes the file, which messages name. */
  UnpackedBands(Raster inner, InputFile file) {
    this(inner, chunked(inner, file));
  }

  private static Raster chunked(Raster source, InputFile file) {
    Box size = Box.of(source);
    Box plane = size.oneBand();
    // Floats, whatever the type, since a masked pixel is NaN.
    Layout layout =
        new Layout(
            size, plane, Strides.bsq(plane, Float.BYTES), new Encoding(SampleType.FLOAT32, ORDER));
    return new ChunkedRaster(
        file,
        layout,
        (column, row, band) ->
            new Chunk.Packed(plane.values() * Float.BYTES, () -> stream(source, band)));
  }

  private static InputStream stream(Raster source, int band) {
    List<Region> strips = Regions.planeStrips(Region.of(source.width(), source.height()));
    Iterator<Region> next = strips.iterator();
    return new BlockStream(Float.BYTES * strips.stream().mapToInt(Region::pixels).max().orElse(0)) {
      @Override
      protected int fill(byte[] block) {
        if (!next.hasNext()) {
          return 0;
        }
        Region strip = next.next();
        float[] values = new float[strip.pixels()];
        source.read(strip, band, 1, values);
        ByteBuffer.wrap(block).order(ORDER).asFloatBuffer().put(values);
        return Float.BYTES * values.length;
      }
    };
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    kept.read(region, firstBand, bandCount, out);
  }

  @Override
  public void close() {
    kept.close();
  }
}
