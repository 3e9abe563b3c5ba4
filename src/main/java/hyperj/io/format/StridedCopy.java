package hyperj.io.format;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Decodes a box of values with any strides into channels-last floats. It walks the bytes in their
 * stored order, and joins neighbouring runs into one read. For one thread.
 */
final class StridedCopy {
  private static final int PIECE_BYTES = 1 << 18;

  /** Steps in bytes of the source and in floats of the target. */
  private record Axis(int count, long step, int outStep) {
    /** An axis of one value costs a loop, so it goes outermost. */
    long rank() {
      return count == 1 ? Long.MAX_VALUE : step;
    }
  }

  private final Strides strides;
  private final Encoding encoding;
  private final float[] out;
  private final int outBands;
  private final int outRow;
  private ByteBuffer piece = ByteBuffer.allocate(0);

  StridedCopy(Layout layout, float[] out, int outWidth, int outBands) {
    strides = layout.strides();
    encoding = layout.encoding();
    this.out = out;
    this.outBands = outBands;
    outRow = outWidth * outBands;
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
    for (int i = 0; i < axes[2].count; i++) {
      copyPlane(source, from + i * axes[2].step, axes[0], axes[1], to + i * axes[2].outStep);
    }
  }

  private void copyPlane(Bytes source, long from, Axis inner, Axis outer, int to)
      throws IOException {
    int run = perRead(source, inner, encoding.bytes());
    int runs = run < inner.count ? 1 : perRead(source, outer, span(inner, run));
    for (int first = 0; first < outer.count; first += runs) {
      int rows = Math.min(runs, outer.count - first);
      for (int start = 0; start < inner.count; start += run) {
        int count = Math.min(run, inner.count - start);
        int length = (int) ((rows - 1) * outer.step + span(inner, count));
        if (piece.capacity() < length) {
          piece = ByteBuffer.allocate(length).order(encoding.order());
        }
        source.read(from + first * outer.step + start * inner.step, piece.array(), length);
        for (int row = 0; row < rows; row++) {
          int at = to + (first + row) * outer.outStep + start * inner.outStep;
          encoding.decode(
              piece, (int) (row * outer.step), (int) inner.step, out, at, inner.outStep, count);
        }
      }
    }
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
