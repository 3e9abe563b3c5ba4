package hyperj.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The start of a little-endian TIFF or BigTIFF file: its header, one directory and its values. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is a whole array.
final class DirectoryBuilder {
  private record Field(int type, int count, byte[] value) {}

  private final boolean big;
  private final SortedMap<Integer, Field> fields = new TreeMap<>();

  DirectoryBuilder(boolean big) {
    this.big = big;
  }

  static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  void bytes(int tag, int count, byte[] values) {
    fields.put(tag, new Field(1, count, values));
  }

  void text(int tag, String text) {
    byte[] bytes = (text + '\0').getBytes(StandardCharsets.UTF_8);
    fields.put(tag, new Field(2, bytes.length, bytes));
  }

  void shorts(int tag, int... values) {
    ByteBuffer bytes = buffer(2 * values.length);
    for (int value : values) {
      bytes.putShort((short) value);
    }
    fields.put(tag, new Field(3, values.length, bytes.array()));
  }

  void ints(int tag, int... values) {
    ByteBuffer bytes = buffer(4 * values.length);
    bytes.asIntBuffer().put(values);
    fields.put(tag, new Field(4, values.length, bytes.array()));
  }

  void offsets(int tag, long[] values) {
    ByteBuffer bytes = buffer(wordBytes() * values.length);
    for (long value : values) {
      putWord(bytes, value);
    }
    fields.put(tag, new Field(big ? 16 : 4, values.length, bytes.array()));
  }

  void rational(int tag, double value) {
    double denominator = Math.max(1, Math.min(1e9, Math.floor(1e9 / value)));
    fields.put(
        tag,
        new Field(
            5,
            1,
            buffer(8)
                .putInt((int) Math.round(value * denominator))
                .putInt((int) denominator)
                .array()));
  }

  void doubles(int tag, double... values) {
    ByteBuffer bytes = buffer(8 * values.length);
    bytes.asDoubleBuffer().put(values);
    fields.put(tag, new Field(12, values.length, bytes.array()));
  }

  /** The length of what {@link #build} gives. */
  int length() {
    return valuesStart() + fields.values().stream().mapToInt(this::outside).sum();
  }

  byte[] build() {
    ByteBuffer out = buffer(length()).putShort((short) 0x4949);
    if (big) {
      out.putShort((short) 43).putInt(8).putLong(16).putLong(fields.size());
    } else {
      out.putShort((short) 42).putInt(8).putShort((short) fields.size());
    }
    int free = valuesStart();
    for (Map.Entry<Integer, Field> entry : fields.entrySet()) {
      Field field = entry.getValue();
      out.putShort(entry.getKey().shortValue()).putShort((short) field.type);
      putWord(out, field.count);
      if (outside(field) == 0) {
        out.put(Arrays.copyOf(field.value, wordBytes()));
      } else {
        putWord(out, free);
        out.put(free, field.value);
        free += outside(field);
      }
    }
    return out.array();
  }

  private int valuesStart() {
    return padded(big ? 32 + 20 * fields.size() : 14 + 12 * fields.size());
  }

  private int outside(Field field) {
    return field.value.length <= wordBytes() ? 0 : padded(field.value.length);
  }

  private static int padded(int bytes) {
    return (bytes + 7) / 8 * 8;
  }

  private int wordBytes() {
    return big ? 8 : 4;
  }

  private void putWord(ByteBuffer out, long value) {
    if (big) {
      out.putLong(value);
    } else {
      out.putInt((int) value);
    }
  }
}
