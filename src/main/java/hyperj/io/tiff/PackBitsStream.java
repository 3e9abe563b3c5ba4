package hyperj.io.tiff;

import hyperj.io.format.BlockStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Unpacks the run lengths of TIFF 6.0, section 9. */
final class PackBitsStream extends BlockStream {
  private static final int LONGEST_RUN = 128;

  private final InputStream packed;

  PackBitsStream(InputStream packed) {
    super(64 * LONGEST_RUN);
    this.packed = packed;
  }

  @Override
  protected int fill(byte[] block) throws IOException {
    int at = 0;
    while (at + LONGEST_RUN <= block.length) {
      int header = packed.read();
      if (header < 0) {
        break;
      } else if (header < LONGEST_RUN) {
        at += packed.readNBytes(block, at, header + 1);
      } else if (header > LONGEST_RUN) {
        Arrays.fill(block, at, at + 257 - header, (byte) packed.read());
        at += 257 - header;
      }
    }
    return at;
  }
}
