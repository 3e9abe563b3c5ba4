package hyperj.nn.blas;

import hyperj.math.Blas;
import java.nio.FloatBuffer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.openblas.global.openblas;

/** Floats in native memory, which a {@link NativeArena} owns. */
final class Floats {
  private final FloatPointer pointer;
  private final FloatBuffer buffer;

  Floats(FloatPointer start, int count) {
    pointer = start;
    // JavaCPP takes a limit of 0 for an unknown one.
    buffer = start.capacity(count + 1L).limit(count + 1L).asBuffer().slice(0, count);
  }

  int size() {
    return buffer.capacity();
  }

  /** The row-major matrix that starts at {@code offset}, with rows {@code stride} apart. */
  Operand matrix(int offset, int stride) {
    return new Operand(pointer.getPointer(offset), stride, false);
  }

  void read(int offset, float[] into, int at, int count) {
    buffer.get(offset, into, at, count);
  }

  void write(int offset, float[] values, int from, int count) {
    buffer.put(offset, values, from, count);
  }

  void copy(int offset, Floats source, int from, int count) {
    buffer.put(offset, source.buffer, from, count);
  }

  void add(int offset, Floats source, int from, int count) {
    Blas.useOneThread();
    openblas.cblas_saxpy(
        count, 1f, source.pointer.getPointer(from), 1, pointer.getPointer(offset), 1);
  }

  void clear(int offset, int count) {
    FloatPointer.memset(pointer.getPointer(offset), 0, (long) count * Float.BYTES);
  }

  /** Writes all of {@code row}, {@code times} times over. */
  void repeat(int offset, Floats row, int times) {
    int total = row.size() * times;
    copy(offset, row, 0, row.size());
    for (int done = row.size(); done < total; done *= 2) {
      copy(offset + done, this, offset, Math.min(done, total - done));
    }
  }

  float[] toArray() {
    float[] values = new float[size()];
    read(0, values, 0, values.length);
    return values;
  }
}
