package hyperj.io.format;

import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.Raster;
import hyperj.task.BadInputException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** An open file, which many threads can read at any position. */
public final class InputFile implements AutoCloseable {
  private final Path path;
  private final long size;
  private final SharedChannel channel;
  private final List<Closeable> readers = new ArrayList<>();

  private InputFile(Path path, long size, SharedChannel channel) {
    this.path = path;
    this.size = size;
    this.channel = channel;
  }

  /** Refuses a folder, a missing file and an empty one. */
  public static InputFile open(Path path) {
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw BadInputException.of(
            "%s is %s. Give the file that holds the image.",
            path, Files.isDirectory(path) ? "a folder" : "not an ordinary file");
      }
      long size = Files.size(path);
      if (size == 0) {
        throw BadInputException.of("%s is empty (0 bytes). The copy may be incomplete.", path);
      }
      SharedChannel channel = new SharedChannel(path, StandardOpenOption.READ);
      InputFile file = new InputFile(path, size, channel);
      file.closeWith(channel);
      return file;
    } catch (IOException e) {
      throw BadInputException.cannot("read", path, e);
    }
  }

  /** The same file for someone who closes it, while this one stays open. */
  public InputFile share() {
    return new InputFile(path, size, channel);
  }

  public Path path() {
    return path;
  }

  public String name() {
    return String.valueOf(path.getFileName());
  }

  public long size() {
    return size;
  }

  /** The cube of this file alone, named after it. */
  public Cube cube(Raster raster, Metadata metadata) {
    return new Cube(name(), List.of(path), raster, metadata);
  }

  Bytes bytes() {
    return channel;
  }

  /** Whether these bytes, one for each character, stand at this position. */
  public boolean has(long position, String signature) {
    return position + signature.length() <= size
        && text(position, signature.length()).equals(signature);
  }

  /** The first bytes, or all if there are fewer. */
  public byte[] start(int most) {
    return read(0, Math.min(most, size), ByteOrder.BIG_ENDIAN).array();
  }

  /** The {@link #start}, with one character for each byte. */
  public String startText(int most) {
    return text(0, Math.min(most, size));
  }

  /** One character for each byte. */
  public String text(long position, long length) {
    return new String(
        read(position, length, ByteOrder.BIG_ENDIAN).array(), StandardCharsets.ISO_8859_1);
  }

  /** A part of the file's description, which the file must hold and the header limit allow. */
  public ByteBuffer read(long position, long length, ByteOrder order) {
    require(position, length);
    Limits.checkHeader(this, length);
    byte[] bytes = new byte[(int) length];
    try {
      channel.read(position, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw failure(e);
    }
    return ByteBuffer.wrap(bytes).order(order);
  }

  /** Refuses the file if it does not hold this range. */
  public void require(long position, long length) {
    if (position < 0 || length < 0 || position + length < 0) {
      throw damaged("it gives an impossible position or size");
    }
    if (position + length > size) {
      throw BadInputException.of(
          "%s has %,d bytes, but its contents need at least %,d. The copy may be incomplete.",
          path, size, position + length);
    }
  }

  /** A range of the file, unbuffered. Closing it leaves the file open. */
  public InputStream stream(long position, long length) {
    require(position, length);
    return new BlockStream((int) Math.min(length, 1 << 16)) {
      private long done;

      @Override
      protected int fill(byte[] block) throws IOException {
        int count = (int) Math.min(block.length, length - done);
        channel.read(position + done, block, 0, count);
        done += count;
        return count;
      }
    };
  }

  /** The error for contents that break the format's rules. */
  public BadInputException damaged(String cause) {
    return BadInputException.of(
        "%s cannot be read: %s. The file may be damaged; copy or export it again.", path, cause);
  }

  /** The error for a valid file that uses something that HyperJ cannot read. */
  public BadInputException unsupported(String feature, String wayOut) {
    return BadInputException.of(
        "%s uses %s, which HyperJ does not read. %s", path, feature, wayOut);
  }

  /** Puts into words why reading or decoding failed. */
  public BadInputException failure(Exception cause) {
    if (cause instanceof EOFException end) {
      return BadInputException.cannot("read", path, end);
    }
    BadInputException error =
        damaged(Objects.requireNonNullElse(cause.getMessage(), "its contents are inconsistent"));
    error.initCause(cause);
    return error;
  }

  /** Has a library's own handle on this file closed with it. */
  public void closeWith(Closeable reader) {
    readers.add(reader);
  }

  @Override
  public void close() {
    try {
      for (Closeable reader : readers) {
        reader.close();
      }
    } catch (IOException e) {
      throw BadInputException.cannot("close", path, e);
    }
  }
}
