package hyperj.io.format;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;

/**
 * A file that many threads use at once. Java closes a channel for all of them when one is
 * interrupted, so this one opens it again for the others.
 */
final class SharedChannel implements Bytes, Closeable {
  /** Java copies through a native buffer of the size of a transfer, and keeps one per thread. */
  private static final int MAX_TRANSFER = 1 << 18;

  private final Path path;
  private final OpenOption[] options;
  private volatile FileChannel channel;
  private boolean closed;

  SharedChannel(Path path, OpenOption... options) throws IOException {
    this.path = path;
    this.options = options.clone();
    channel = FileChannel.open(path, options);
  }

  @Override
  public void read(long position, byte[] out, int at, int length) throws IOException {
    transfer(position, out, at, length, false);
  }

  void write(long position, byte[] bytes, int length) throws IOException {
    transfer(position, bytes, 0, length, true);
  }

  private void transfer(long position, byte[] bytes, int at, int length, boolean writing)
      throws IOException {
    int done = 0;
    while (done < length) {
      ByteBuffer part = ByteBuffer.wrap(bytes, at + done, Math.min(MAX_TRANSFER, length - done));
      try {
        int count =
            writing ? channel.write(part, position + done) : channel.read(part, position + done);
        if (count < 0) {
          throw new EOFException();
        }
        done += count;
      } catch (ClosedByInterruptException e) {
        throw new CancellationException("Interrupted");
      } catch (ClosedChannelException e) {
        reopen();
      }
    }
  }

  private synchronized void reopen() throws IOException {
    if (closed) {
      throw new IOException("it has been closed");
    }
    if (!channel.isOpen()) {
      channel = FileChannel.open(path, options);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    closed = true;
    channel.close();
  }
}
