package hyperj.io.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Decodes boxes of values with any strides into channels-last floats. It walks the bytes in their
 * stored order, and joins neighbouring runs into one read. The floats are complete only after
 * {@link #flush}. For one thread.
 */
final class StridedCopy {
  private static final int PIECE_BYTES = 1 << 17;

  /** So many pixels of several bands stay in the processor's first cache while they are filled. */
  private static final int BLOCK = 256;

  /** Steps in bytes of the source and in floats of the target. */
  private record Axis(int count, long step, int outStep) {
    /** An axis of one value costs a loop, so it goes outermost. */
    long rank() {
      return count == 1 ? Long.MAX_VALUE : step;
    }

    boolean isContinuedBy(Axis outer) {
      return outer.step == count * step && outer.outStep == (long) count * outStep;
    }
  }

  /** Values that have been read into the piece, and wait for those of the next bands. */
  private record Run(int from, int step, int to, int outStep, int count) {}

  private final Strides strides;
  private final Encoding encoding;
  private final float[] out;
  private final int outBands;
  private final int outRow;
  private final List<Run> waiting = new ArrayList<>();
  private ByteBuffer piece;
  private int filled;

  StridedCopy(Layout layout, float[] out, Box size) {
    strides = layout.strides();
    encoding = layout.encoding();
    this.out = out;
    outBands = size.bands();
    outRow = size.width() * outBands;
    piece = allocate((int) Math.min(PIECE_BYTES, size.values() * encoding.bytes()));
  }

  private ByteBuffer allocate(int bytes) {
    return ByteBuffer.allocate(bytes).order(encoding.order());
  }

  void fill(float value, Box box, int to) {
    for (int y = 0; y < box.height(); y++) {
      for (int x = 0; x < box.width(); x++) {
        int pixel = to + y * outRow + x * outBands;
        Arrays.fill(out, pixel, pixel + box.bands(), value);
      }
    }
  }

  void copy(Bytes source, long from, Box box, int to) throws IOException {
    Axis[] axes = {
      new Axis(box.bands(), strides.band(), 1),
      new Axis(box.width(), strides.x(), outBands),
      new Axis(box.height(), strides.y(), outRow)
    };
    Arrays.sort(axes, (a, b) -> Long.compare(a.rank(), b.rank()));
    if (axes[0].isContinuedBy(axes[1])) {
      Axis both = new Axis(axes[0].count * axes[1].count, axes[0].step, axes[0].outStep);
      copyPlane(source, from, both, axes[2], to);
      return;
    }
    for (int i = 0; i < axes[2].count; i++) {
      copyPlane(source, from + i * axes[2].step, axes[0], axes[1], to + i * axes[2].outStep);
    }
  }

  @SuppressWarnings("ByteBufferBackingArray") // The piece is a whole array.
  private void copyPlane(Bytes source, long from, Axis inner, Axis outer, int to)
      throws IOException {
    int run = perRead(source, inner, encoding.bytes());
    int runs = run < inner.count ? 1 : perRead(source, outer, span(inner, run));
    for (int first = 0; first < outer.count; first += runs) {
      int rows = Math.min(runs, outer.count - first);
      for (int start = 0; start < inner.count; start += run) {
        int count = Math.min(run, inner.count - start);
        int length = (int) ((rows - 1) * outer.step + span(inner, count));
        int place = reserve(length);
        source.read(from + first * outer.step + start * inner.step, piece.array(), place, length);
        for (int row = 0; row < rows; row++) {
          int at = to + (first + row) * outer.outStep + start * inner.outStep;
          take(
              new Run(
                  place + (int) (row * outer.step), (int) inner.step, at, inner.outStep, count));
        }
      }
    }
  }

  private int reserve(int length) {
    if (filled + length > piece.capacity()) {
      flush();
    }
    if (length > piece.capacity()) {
      piece = allocate(length);
    }
    filled += length;
    return filled - length;
  }

  private void take(Run run) {
    if (run.outStep == 1 || run.count <= BLOCK) {
      decode(run, 0, run.count);
    } else {
      waiting.add(run);
    }
  }

  void flush() {
    int longest = waiting.stream().mapToInt(Run::count).max().orElse(0);
    for (int start = 0; start < longest; start += BLOCK) {
      for (Run run : waiting) {
        decode(run, start, Math.min(BLOCK, run.count - start));
      }
    }
    waiting.clear();
    filled = 0;
  }

  private void decode(Run run, int start, int count) {
    encoding.decode(
        piece,
        run.from + start * run.step,
        run.step,
        out,
        run.to + start * run.outStep,
        run.outStep,
        count);
  }

  private long span(Axis axis, int count) {
    return (count - 1) * axis.step + encoding.bytes();
  }

  /** How many items of this size along an axis to take in one read. */
  private static int perRead(Bytes source, Axis axis, long itemBytes) {
    if (axis.count == 1 || axis.step - itemBytes > source.gapWorthReading()) {
      return 1;
    }
    return (int) Math.max(1, Math.min(axis.count, PIECE_BYTES / axis.step));
  }
}
