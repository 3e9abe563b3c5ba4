package hyperj.io.format;

import java.io.IOException;

/** Bytes that many threads can read at any position. */
interface Bytes {
  /** Fills a part of {@code out}, or throws {@link java.io.EOFException}. */
  void read(long position, byte[] out, int at, int length) throws IOException;

  /** The widest gap between two runs of bytes that is cheaper to read than to skip. */
  default int gapWorthReading() {
    return 8192;
  }
}
