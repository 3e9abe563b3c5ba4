package hyperj.stage.smooth;

import hyperj.task.BadInputException;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Scratch space for some images of one size. Threads may use different parts at once. */
sealed interface ScratchPlanes extends AutoCloseable {
  /** In the heap where they fit with ease, and otherwise in a temporary file. */
  static ScratchPlanes create(int count, int pixels) {
    Runtime runtime = Runtime.getRuntime();
    long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    return (long) count * pixels * Float.BYTES < free / 3
        ? new InHeap(new float[count][pixels])
        : OnDisk.create(pixels);
  }

  /** Copies {@code count} values of a plane, from its pixel {@code first}, to {@code out[at]}. */
  void read(int plane, int first, float[] out, int at, int count);

  void write(int plane, int first, float[] values, int count);

  @Override
  void close();

  /** One array a plane. */
  record InHeap(float[][] planes) implements ScratchPlanes {
    @Override
    public void read(int plane, int first, float[] out, int at, int count) {
      System.arraycopy(planes[plane], first, out, at, count);
    }

    @Override
    public void write(int plane, int first, float[] values, int count) {
      System.arraycopy(values, 0, planes[plane], first, count);
    }

    @Override
    public void close() {}
  }

  /** One plane after the other, in a file that is gone when it is closed or the process ends. */
  record OnDisk(FileChannel file, int pixels) implements ScratchPlanes {
    static OnDisk create(int pixels) {
      try {
        Path path = Files.createTempFile("hyperj-", ".planes");
        return new OnDisk(
            FileChannel.open(
                path,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE),
            pixels);
      } catch (IOException e) {
        throw failure(e);
      }
    }

    @Override
    public void read(int plane, int first, float[] out, int at, int count) {
      ByteBuffer bytes = ByteBuffer.allocate(count * Float.BYTES).order(ByteOrder.nativeOrder());
      try {
        while (bytes.hasRemaining()) {
          if (file.read(bytes, position(plane, first) + bytes.position()) < 0) {
            throw new EOFException();
          }
        }
      } catch (IOException e) {
        throw failure(e);
      }
      bytes.flip().asFloatBuffer().get(out, at, count);
    }

    @Override
    public void write(int plane, int first, float[] values, int count) {
      ByteBuffer bytes = ByteBuffer.allocate(count * Float.BYTES).order(ByteOrder.nativeOrder());
      bytes.asFloatBuffer().put(values, 0, count);
      try {
        while (bytes.hasRemaining()) {
          file.write(bytes, position(plane, first) + bytes.position());
        }
      } catch (IOException e) {
        throw failure(e);
      }
    }

    private long position(int plane, int pixel) {
      return ((long) plane * pixels + pixel) * Float.BYTES;
    }

    @Override
    public void close() {
      try {
        file.close();
      } catch (IOException e) {
        throw failure(e);
      }
    }

    private static BadInputException failure(IOException cause) {
      return new BadInputException(
          "Cannot use "
              + System.getProperty("java.io.tmpdir")
              + " for scratch space ("
              + cause.getMessage()
              + "). Free up to 2 GB there, choose another folder with -Djava.io.tmpdir, or give Java more memory with -Xmx.",
          cause);
    }
  }
}
