package hyperj.io.tiff;

import hyperj.io.format.BlockStream;
import java.io.IOException;
import java.io.InputStream;

/** Unpacks the LZW of TIFF 6.0, section 13, as a stream, so that a strip may have any size. */
final class LzwStream extends BlockStream {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int CODES = 4096;

  private final InputStream packed;
  private final byte[] input = new byte[8192];

  /**
   * For each code, its length less 1 in bits 20 to 31, its prefix in 8 to 19, its last byte below.
   */
  private final int[] table = new int[CODES];

  private int inputNext;
  private int inputEnd;
  private int window;
  private int held;
  private int free = END + 1;
  private int previous = -1;
  private byte previousFirst;
  private boolean ended;

  LzwStream(InputStream packed) {
    super(4 * CODES);
    this.packed = packed;
    for (int code = 0; code < CLEAR; code++) {
      table[code] = code;
    }
  }

  @Override
  protected int fill(byte[] block) throws IOException {
    int at = 0;
    while (!ended && at + CODES <= block.length) {
      int code = nextCode();
      if (code == CLEAR) {
        free = END + 1;
        previous = -1;
      } else if (code == END || code > free || (code == free && previous < 0)) {
        // Some writers omit the end code. If this is damage instead, the strip comes out short.
        ended = true;
      } else {
        at = expand(code, block, at);
      }
    }
    return at;
  }

  private int expand(int code, byte[] block, int at) {
    boolean grows = previous >= 0 && free < CODES;
    int extended = grows ? (table[previous] & 0xFFF00000) + (1 << 20) + (previous << 8) : 0;
    int entry = code == free ? extended | (previousFirst & 0xFF) : table[code];
    int last = at + (entry >>> 20);
    for (int i = last; i > at; i--) {
      block[i] = (byte) entry;
      entry = table[(entry >>> 8) & (CODES - 1)];
    }
    block[at] = (byte) entry;
    if (grows) {
      table[free++] = extended | (entry & 0xFF);
    }
    previous = code;
    previousFirst = (byte) entry;
    return last + 1;
  }

  private int nextCode() throws IOException {
    // Codes get wider one entry before they must.
    int width = Math.min(12, 32 - Integer.numberOfLeadingZeros(free + 1));
    while (held < width) {
      if (inputNext == inputEnd) {
        inputNext = 0;
        inputEnd = packed.readNBytes(input, 0, input.length);
        if (inputEnd == 0) {
          return END;
        }
      }
      window = (window << 8) | (input[inputNext++] & 0xFF);
      held += 8;
    }
    held -= width;
    return (window >>> held) & ((1 << width) - 1);
  }
}
