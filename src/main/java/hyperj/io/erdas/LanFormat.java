package hyperj.io.erdas;

import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Metadata;
import hyperj.cube.Raster;
import hyperj.cube.SampleType;
import hyperj.io.format.BlockStream;
import hyperj.io.format.Box;
import hyperj.io.format.Chunk;
import hyperj.io.format.ChunkedRaster;
import hyperj.io.format.Encoding;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Layout;
import hyperj.io.format.Limits;
import hyperj.io.format.Request;
import hyperj.io.format.Strides;
import hyperj.io.gdal.Sidecars;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Plugin;

/** A header of 128 bytes, then values of 4, 8 or 16 bits, interleaved by line. */
@Plugin(type = Format.class, name = "ERDAS LAN")
public final class LanFormat implements Format {
  private static final int HEADER_BYTES = 128;
  private static final int FOUR_BITS = 1;
  private static final int SIXTEEN_BITS = 2;

  @Override
  public Set<String> extensions() {
    return Set.of("lan");
  }

  @Override
  public boolean recognises(InputFile file) {
    return file.has(0, "HEAD74")
        || (file.has(0, "HEADER") && (file.has(6, "\0") || file.has(7, "\0")));
  }

  @Override
  public Cube open(InputFile file, Request request) {
    ByteBuffer header = file.read(0, HEADER_BYTES, ByteOrder.LITTLE_ENDIAN);
    // Nothing marks the byte order, but in the wrong one the image is absurdly large.
    if (values(file, header) > values(file, header.duplicate().order(ByteOrder.BIG_ENDIAN))) {
      header.order(ByteOrder.BIG_ENDIAN);
    }
    int packing = header.getChar(6);
    if (packing > SIXTEEN_BITS) {
      throw file.damaged("it has the unknown pixel type " + packing);
    }
    Encoding encoding =
        new Encoding(packing == SIXTEEN_BITS ? SampleType.INT16 : SampleType.UINT8, header.order());
    Box size =
        Limits.size(
            file.path().toString(),
            side(file, header, 16),
            side(file, header, 20),
            header.getChar(8),
            encoding.bytes());
    long bytes = packing == FOUR_BITS ? (size.values() + 1) / 2 : size.values() * encoding.bytes();
    file.require(HEADER_BYTES, bytes);
    Chunk values =
        packing == FOUR_BITS
            ? new Chunk.Packed(size.values(), () -> nibbles(file.stream(HEADER_BYTES, bytes)))
            : new Chunk.Plain(HEADER_BYTES);
    Raster raster =
        new ChunkedRaster(
            file, Layout.whole(size, Strides.bil(size, encoding.bytes()), encoding), values);
    return Sidecars.addTo(
        file.cube(raster, Metadata.none().withGeoreference(place(header))), request.axes().task());
  }

  private static long side(InputFile file, ByteBuffer header, int at) {
    return file.has(0, "HEADER")
        ? (long) header.getFloat(at)
        : Integer.toUnsignedLong(header.getInt(at));
  }

  private static double values(InputFile file, ByteBuffer header) {
    double values =
        (double) side(file, header, 16) * (double) side(file, header, 20) * header.getChar(8);
    return values < 1 ? Double.POSITIVE_INFINITY : values;
  }

  /** The header places the first pixel's centre. Only latitude and longitude are a whole system. */
  private static @Nullable Georeference place(ByteBuffer header) {
    float width = header.getFloat(120);
    float height = header.getFloat(124);
    Crs crs = header.getShort(88) == 0 ? Crs.ofEpsg(4326, 0) : null;
    return width > 0 && height > 0
        ? Georeference.northUp(header.getFloat(112), header.getFloat(116), width, height, crs)
            .startingAt(-0.5, -0.5)
        : null;
  }

  private static InputStream nibbles(InputStream packed) {
    return new BlockStream(1 << 14) {
      @Override
      protected int fill(byte[] block) throws IOException {
        byte[] pairs = packed.readNBytes(block.length / 2);
        for (int i = 0; i < pairs.length; i++) {
          block[2 * i] = (byte) ((pairs[i] >> 4) & 0xF);
          block[2 * i + 1] = (byte) (pairs[i] & 0xF);
        }
        return 2 * pairs.length;
      }
    };
  }
}
