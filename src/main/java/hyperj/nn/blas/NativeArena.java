package hyperj.nn.blas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.Pointer;

/** Native memory that is freed all at once, without waiting for the garbage collector. */
final class NativeArena implements AutoCloseable {
  private static final int CACHE_LINE = 64;

  private final List<Pointer> owned = new ArrayList<>();

  /** From the start of a cache line, and not cleared: every user writes before it reads. */
  synchronized Floats allocate(int count) {
    Pointer memory = Pointer.malloc((long) count * Float.BYTES + 2 * CACHE_LINE);
    if (memory == null) {
      throw new OutOfMemoryError("No native memory for " + count + " floats");
    }
    owned.add(memory);
    long skipped = Math.floorMod(-memory.address(), CACHE_LINE) / Float.BYTES;
    return new Floats(new FloatPointer(memory).getPointer(skipped), count);
  }

  Floats copyOf(float[] values) {
    Floats copy = allocate(values.length);
    copy.write(0, values, 0, values.length);
    return copy;
  }

  Operand ones(int count) {
    float[] ones = new float[count];
    Arrays.fill(ones, 1);
    return copyOf(ones).matrix(0, count);
  }

  @Override
  public synchronized void close() {
    owned.forEach(Pointer::free);
    owned.clear();
  }
}
