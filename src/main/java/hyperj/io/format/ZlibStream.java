package hyperj.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** Unpacks Deflate data through a large buffer, and frees zlib's native memory when closed. */
public final class ZlibStream extends InflaterInputStream {
  /** Data with zlib's header and checksum. */
  public ZlibStream(InputStream packed) {
    super(packed, new Inflater(), 1 << 15);
  }

  @Override
  public void close() throws IOException {
    inf.end();
    super.close();
  }
}
