package hyperj.io.format;

import java.io.IOException;
import java.io.InputStream;

/** A stream whose bytes are made one block at a time. */
public abstract class BlockStream extends InputStream {
  private final byte[] block;
  private int next;
  private int end;

  protected BlockStream(int blockBytes) {
    block = new byte[blockBytes];
  }

  /** Puts the next bytes at the start of the block and returns their number: 0 at the end. */
  protected abstract int fill(byte[] block) throws IOException;

  private boolean ready() throws IOException {
    if (next == end) {
      end = fill(block);
      next = 0;
    }
    return next < end;
  }

  @Override
  public final int read() throws IOException {
    return ready() ? block[next++] & 0xFF : -1;
  }

  @Override
  public final int read(byte[] out, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (!ready()) {
      return -1;
    }
    int count = Math.min(length, end - next);
    System.arraycopy(block, next, out, offset, count);
    next += count;
    return count;
  }
}
