package hyperj.task;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CancellationException;

/**
 * Space on disk for what does not fit the heap. Many threads may use different parts at once. The
 * file is gone when it is closed, or however the process ends.
 */
public final class ScratchFile implements AutoCloseable {
  private static final Path FOLDER = Path.of(System.getProperty("java.io.tmpdir"));

  private final String purpose;
  private final FileChannel file;

  /**
   * Makes one in Java's temporary folder.
   *
   * @param purpose for messages: what it holds, such as "the unpacked parts of leaf.tif"
   */
  public ScratchFile(String purpose) {
    this.purpose = purpose;
    try {
      file =
          FileChannel.open(
              Files.createTempFile("hyperj-", ".scratch"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** The bytes that scratch files could still take. */
  public static long room() {
    return FOLDER.toFile().getUsableSpace();
  }

  /** Refuses at once if the disk has no room for so many more bytes. */
  public void requireRoom(long bytes) {
    if (room() < bytes) {
      throw failure(new IOException(((bytes >> 20) + 1) + " MB more are needed"));
    }
  }

  /** Fills the rest of the buffer from a byte of the file. */
  public void read(long position, ByteBuffer out) {
    transfer(position, out, false);
  }

  /** Writes the rest of the buffer at a byte of the file. */
  public void write(long position, ByteBuffer bytes) {
    transfer(position, bytes, true);
  }

  /** Copies {@code count} floats, from the file's float {@code first}, to {@code out[at]}. */
  public void readFloats(long first, float[] out, int at, int count) {
    ByteBuffer bytes = floats(count);
    read(first * Float.BYTES, bytes);
    bytes.flip().asFloatBuffer().get(out, at, count);
  }

  /** The reverse of {@link #readFloats}. */
  public void writeFloats(long first, float[] values, int at, int count) {
    ByteBuffer bytes = floats(count);
    bytes.asFloatBuffer().put(values, at, count);
    write(first * Float.BYTES, bytes);
  }

  private static ByteBuffer floats(int count) {
    return ByteBuffer.allocate(count * Float.BYTES).order(ByteOrder.nativeOrder());
  }

  private void transfer(long position, ByteBuffer bytes, boolean writing) {
    // Java would close the channel for all threads.
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("Interrupted");
    }
    try {
      for (long start = position - bytes.position(); bytes.hasRemaining(); ) {
        long at = start + bytes.position();
        if ((writing ? file.write(bytes, at) : file.read(bytes, at)) < 0) {
          throw new EOFException();
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private BadInputException failure(IOException cause) {

    return new BadInputException(
        BadInputException.cannot("keep " + purpose + " in", FOLDER, cause).getMessage()
            + " Free some space, or in JAVA_OPTS name another folder with -Djava.io.tmpdir or allow more memory with -Xmx.",
        cause);
  }
}
