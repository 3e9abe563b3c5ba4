package hyperj.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The fields of one image, to be written to a little-endian TIFF or BigTIFF file. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer here is a whole array.
final class DirectoryBuilder {
  private static final int HEADER_BYTES = 16;

  private record Field(int type, int count, byte[] value) {}

  private final boolean big;
  private final SortedMap<Integer, Field> fields = new TreeMap<>();

  DirectoryBuilder(boolean big) {
    this.big = big;
  }

  static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  void bytes(int tag, byte[] values) {
    fields.put(tag, new Field(1, values.length, values));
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

  /** Pixels per unit, as a fraction that is exact for a pixel size of up to nine digits. */
  void resolution(int tag, double pixelSize) {
    double numerator =
        Math.pow(10, Math.max(0, Math.min(9, 8 - Math.floor(Math.log10(pixelSize)))));
    int denominator = (int) Math.rint(numerator * pixelSize);
    fields.put(tag, new Field(5, 1, buffer(8).putInt((int) numerator).putInt(denominator).array()));
  }

  void doubles(int tag, double... values) {
    ByteBuffer bytes = buffer(8 * values.length);
    bytes.asDoubleBuffer().put(values);
    fields.put(tag, new Field(12, values.length, bytes.array()));
  }

  /** The length of what {@link #build} gives. */
  static int length(List<DirectoryBuilder> pages) {
    return HEADER_BYTES + pages.stream().mapToInt(DirectoryBuilder::bytesWithValues).sum();
  }

  /** The start of a file: its header, and each directory followed by its values. */
  static byte[] build(List<DirectoryBuilder> pages) {
    ByteBuffer out = buffer(length(pages)).putShort((short) 0x4949);
    if (pages.get(0).big) {
      out.putShort((short) 43).putInt(8).putLong(HEADER_BYTES);
    } else {
      out.putShort((short) 42).putInt(HEADER_BYTES);
    }
    int position = HEADER_BYTES;
    for (DirectoryBuilder page : pages) {
      page.write(out.position(position));
      position += page.bytesWithValues();
      page.putWord(out, position < out.capacity() ? position : 0);
    }
    return out.array();
  }

  /** The length of what {@link #buildStack} gives. */
  long stackLength(Set<Integer> firstOnly, int pages) {
    long shared = fields.keySet().stream().filter(tag -> !firstOnly.contains(tag)).count();
    return length(List.of(this)) + (pages - 1L) * padded(6 + 12 * (int) shared);
  }

  /**
   * The start of a classic TIFF of like pages, whose values follow it with one strip each. The
   * later directories point to the first one's long fields, such as its palette.
   *
   * @param firstOnly the fields that they lack
   */
  byte[] buildStack(Set<Integer> firstOnly, int pages, long pageBytes) {
    int length = Math.toIntExact(stackLength(firstOnly, pages));
    ints(Tag.STRIP_OFFSETS, length);
    byte[] first = build(List.of(this));
    ByteBuffer out = buffer(length).put(first);
    int link = HEADER_BYTES + 2 + 12 * fields.size();
    for (int page = 1; page < pages; page++) {
      int start = out.position();
      out.putInt(link, start).position(start + 2);
      int entry = HEADER_BYTES + 2;
      for (int tag : fields.keySet()) {
        if (tag == Tag.STRIP_OFFSETS) {
          out.put(first, entry, 8).putInt((int) (length + page * pageBytes));
        } else if (!firstOnly.contains(tag)) {
          out.put(first, entry, 12);
        }
        entry += 12;
      }
      link = out.position();
      out.putShort(start, (short) ((link - start) / 12)).position(padded(link + 4));
    }
    return out.array();
  }

  private int bytesWithValues() {
    return valuesStart() + fields.values().stream().mapToInt(this::outside).sum();
  }

  private void write(ByteBuffer out) {
    int free = out.position() + valuesStart();
    if (big) {
      out.putLong(fields.size());
    } else {
      out.putShort((short) fields.size());
    }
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
  }

  private int valuesStart() {
    return padded(big ? 16 + 20 * fields.size() : 6 + 12 * fields.size());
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
