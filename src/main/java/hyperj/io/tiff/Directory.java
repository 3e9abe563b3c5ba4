package hyperj.io.tiff;

import hyperj.io.format.FileNames;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import hyperj.io.format.Text;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The fields of one image in a TIFF file. Their values are read when asked for. */
final class Directory {
  /** The bytes of one value, by the number of its type. */
  private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

  private static final int PIECE = 1 << 16;
  private static final int MAX_FIELDS = 0xFFFF;
  static final int MAX_IMAGES = 2 * Limits.BANDS;

  private final InputFile file;
  private final boolean big;
  private final ByteBuffer entries;
  private final int count;

  private Directory(InputFile file, ByteOrder order, boolean big, long position) {
    this.file = file;
    this.big = big;
    ByteBuffer start = file.read(position, big ? 8 : 2, order);
    long fields = big ? start.getLong() : start.getChar();
    if (fields < 1 || fields > MAX_FIELDS) {
      throw file.damaged("one of its images has " + fields + " fields");
    }
    count = (int) fields;
    entries = file.read(position + start.capacity(), fields * entryBytes() + wordBytes(), order);
  }

  /** Every image of the file, in order. */
  static List<Directory> all(InputFile file) {
    ByteOrder order = file.has(0, "II") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    boolean big = file.read(2, 2, order).getShort() == 43;
    long position =
        big
            ? file.read(8, 8, order).getLong()
            : Integer.toUnsignedLong(file.read(4, 4, order).getInt());
    List<Directory> images = new ArrayList<>();
    Set<Long> seen = new HashSet<>();
    long bytes = 0;
    while (position != 0 && seen.add(position)) {
      Directory image = new Directory(file, order, big, position);
      images.add(image);
      bytes += image.entries.capacity();
      if (images.size() > MAX_IMAGES || bytes > 4L * Limits.HEADER_BYTES) {
        throw file.damaged("it has more than the limit of " + MAX_IMAGES + " pages");
      }
      position = image.word(image.count * image.entryBytes());
    }
    if (images.isEmpty()) {
      throw file.damaged("it holds no image");
    }
    return images;
  }

  InputFile file() {
    return file;
  }

  ByteOrder order() {
    return entries.order();
  }

  private int wordBytes() {
    return big ? 8 : 4;
  }

  private int entryBytes() {
    return big ? 20 : 12;
  }

  private long word(int at) {
    return big ? entries.getLong(at) : Integer.toUnsignedLong(entries.getInt(at));
  }

  private int find(int tag) {
    for (int at = 0; at < count * entryBytes(); at += entryBytes()) {
      if (entries.getChar(at) == tag) {
        return at;
      }
    }
    return -1;
  }

  boolean has(int tag) {
    return find(tag) >= 0;
  }

  /** Where a field that is too long for its entry has its values. */
  long position(int tag) {
    return word(find(tag) + 4 + wordBytes());
  }

  private int type(int tag) {
    int type = has(tag) ? entries.getChar(find(tag) + 2) : 0;
    return type < SIZES.length ? type : 0;
  }

  /** The bytes of a field; none if it is missing or of an unknown type. */
  ByteBuffer bytes(int tag) {
    int size = SIZES[type(tag)];
    long length = size == 0 ? 0 : Math.multiplyExact(word(find(tag) + 4), size);
    if (length == 0) {
      return ByteBuffer.allocate(0);
    }
    return length > 0 && length <= wordBytes()
        ? entries.slice(find(tag) + 4 + wordBytes(), (int) length).order(order())
        : file.read(position(tag), length, order());
  }

  long[] integers(int tag) {
    int size = SIZES[type(tag)];
    long length = size == 0 ? 0 : word(find(tag) + 4);
    Limits.checkChunks(file, length);
    // The strips of a long flight line take more bytes to list than one read may have.
    ByteBuffer bytes = length <= PIECE ? bytes(tag) : ByteBuffer.allocate(0);
    long[] values = new long[(int) length];
    for (int i = 0; i < values.length; i++) {
      if (!bytes.hasRemaining()) {
        bytes =
            file.read(position(tag) + (long) i * size, Math.min(PIECE, length - i) * size, order());
      }
      values[i] =
          switch (size) {
            case 1 -> bytes.get() & 0xFF;
            case 2 -> bytes.getChar();
            case 4 -> Integer.toUnsignedLong(bytes.getInt());
            default -> bytes.getLong();
          };
    }
    return values;
  }

  long integer(int tag, long otherwise) {
    long[] values = integers(tag);
    return values.length == 0 ? otherwise : values[0];
  }

  double[] doubles(int tag) {
    ByteBuffer bytes = bytes(tag);
    int type = type(tag);
    double[] values = new double[type == 5 || type == 12 ? bytes.capacity() / 8 : 0];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          type == 12
              ? bytes.getDouble()
              : (double) Integer.toUnsignedLong(bytes.getInt(8 * i))
                  / (double) Integer.toUnsignedLong(bytes.getInt(8 * i + 4));
    }
    return values;
  }

  byte[] array(int tag) {
    ByteBuffer bytes = bytes(tag);
    byte[] array = new byte[bytes.capacity()];
    bytes.get(array);
    return array;
  }

  String text(int tag) {
    byte[] bytes = array(tag);
    int end = 0;
    while (end < bytes.length && bytes[end] != 0) {
      end++;
    }
    return Text.decode(Arrays.copyOf(bytes, end));
  }

  int samples() {
    return (int) integer(Tag.SAMPLES_PER_PIXEL, 1);
  }

  /** Whether the samples of a pixel lie together. */
  boolean isInterleaved() {
    return integer(Tag.PLANAR, 1) != 2;
  }

  /** Whether its colours are stored as brightness and two differences. */
  boolean isYcbcr() {
    return integer(Tag.PHOTOMETRIC, 1) == 6;
  }

  /** Only the first page of such a file has Zeiss's field, so the name tells for the others. */
  boolean isNamedLsm() {
    return FileNames.extension(file.path()).equals("lsm");
  }

  /** Whether this is an image in its own right, not an overview, a thumbnail or a mask. */
  boolean isFull() {
    return (integer(Tag.SUBFILE_TYPE, 0) & 5) == 0;
  }

  boolean hasSizeOf(Directory other) {
    return integer(Tag.WIDTH, 0) == other.integer(Tag.WIDTH, 0)
        && integer(Tag.HEIGHT, 0) == other.integer(Tag.HEIGHT, 0);
  }
}
