package hyperj.io.matlab;

import hyperj.cube.SampleType;
import hyperj.io.array.Storage;
import hyperj.io.array.Variable;
import hyperj.io.format.Chunk;
import hyperj.io.format.Encoding;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import hyperj.io.format.ZlibStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One top-level variable of a MAT-file. It finds where the numeric arrays in it lie, also within
 * structs and cells, without keeping their values.
 */
final class MatElement {
  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int CELL = 1;
  private static final int STRUCT = 2;
  private static final int FIRST_NUMERIC = 6;
  private static final int LAST_NUMERIC = 15;
  private static final int COMPLEX = 0x800;
  private static final int MAX_DEPTH = 16;

  /** Longer struct and cell arrays are tables of records, not places for a cube. */
  private static final int MAX_ITEMS = 256;

  /** A piece of data. One of up to four bytes shares eight with its tag. */
  private record Tag(int type, long start, long length, long end) {}

  private final InputFile file;
  private final ByteOrder order;
  private final long start;
  private final long length;
  private final boolean compressed;
  private final List<Variable> found;
  private InputStream in = InputStream.nullInputStream();
  private long position;

  /** An element whose arrays {@link #collect} adds to {@code found}. */
  MatElement(
      InputFile file, ByteOrder order, long start, long length, int type, List<Variable> found) {
    if (type != MATRIX && type != COMPRESSED) {
      throw file.damaged("the element at byte " + start + " is no variable");
    }
    this.file = file;
    this.order = order;
    this.start = start;
    this.length = length;
    this.found = found;
    compressed = type == COMPRESSED;
  }

  void collect() throws IOException {
    try (InputStream opened = compressed ? unpack() : in) {
      in = opened;
      Tag whole = tag(0);
      if (whole.length > length * Limits.DEFLATE_RATIO) {
        throw file.damaged("a variable claims more bytes than the file can hold");
      }
      matrix(whole, "", 0);
    }
  }

  private InputStream unpack() {
    return new ZlibStream(file.stream(start + 8, length - 8));
  }

  private void matrix(Tag matrix, String prefix, int depth) throws IOException {
    if (matrix.type != MATRIX || matrix.length == 0 || depth > MAX_DEPTH) {
      return;
    }
    Tag flagsTag = tag(matrix.start);
    int flags = data(flagsTag).getInt();
    int kind = flags & 0xFF;
    if (kind > LAST_NUMERIC) {
      return;
    }
    Tag sizes = tag(flagsTag.end);
    long[] shape = shape(data(sizes));
    Tag nameTag = tag(sizes.end);
    String name = prefix + text(data(nameTag).array());
    long count = Arrays.stream(shape).reduce(1, Math::multiplyExact);
    if (kind >= FIRST_NUMERIC && count > 0) {
      found.add(numeric(name, shape, count, tag(nameTag.end), matrix, (flags & COMPLEX) != 0));
    } else if (kind == STRUCT && count <= MAX_ITEMS) {
      struct(name, (int) count, nameTag.end, depth);
    } else if (kind == CELL && count <= MAX_ITEMS) {
      List<String> cells =
          IntStream.rangeClosed(1, (int) count).mapToObj(i -> name + "{" + i + "}").toList();
      children(cells, nameTag.end, depth);
    }
    Limits.checkArrays(file, found.size());
  }

  private long[] shape(ByteBuffer sizes) {
    if (sizes.capacity() > 4 * 64) {
      throw file.damaged("an array has more than 64 dimensions");
    }
    return IntStream.range(0, sizes.capacity() / 4)
        .mapToLong(i -> Integer.toUnsignedLong(sizes.getInt(4 * i)))
        .toArray();
  }

  private void struct(String name, int count, long at, int depth) throws IOException {
    Tag widthTag = tag(at);
    int width = Math.max(1, data(widthTag).getInt());
    Tag namesTag = tag(widthTag.end);
    byte[] fields = data(namesTag).array();
    List<String> names = new ArrayList<>();
    for (int item = 1; item <= count; item++) {
      String owner = count == 1 ? name : name + "(" + item + ")";
      for (int i = 0; i + width <= fields.length && names.size() < Limits.VARIABLES; i += width) {
        names.add(owner + "." + text(Arrays.copyOfRange(fields, i, i + width)));
      }
    }
    children(names, namesTag.end, depth);
  }

  private void children(List<String> names, long from, int depth) throws IOException {
    long at = from;
    for (String name : names) {
      Tag child = tag(at);
      matrix(child, name, depth + 1);
      at = child.end;
    }
  }

  private Variable numeric(
      String name, long[] shape, long count, Tag values, Tag matrix, boolean complex) {
    Encoding encoding = new Encoding(typeOf(values.type), order);
    long limit = compressed ? matrix.end : Math.min(matrix.end, length);
    if (values.length != Math.multiplyExact(count, encoding.bytes())
        || values.start + values.length > limit) {
      throw file.damaged("the size of " + name + " does not match its number of values");
    }
    Chunk chunk =
        compressed
            ? Chunk.Packed.at(values.start, values.length, this::unpack)
            : new Chunk.Plain(start + values.start);
    return new Variable(
        name,
        shape,
        () -> {
          if (complex) {
            throw file.unsupported(
                "complex numbers in " + name, "Save their magnitude or real part.");
          }
          return Storage.whole(encoding, shape, true, chunk);
        });
  }

  /** MATLAB stores an array of doubles in the smallest type that holds its values. */
  private SampleType typeOf(int code) {
    return switch (code) {
      case 1 -> SampleType.INT8;
      case 2 -> SampleType.UINT8;
      case 3 -> SampleType.INT16;
      case 4 -> SampleType.UINT16;
      case 5 -> SampleType.INT32;
      case 6 -> SampleType.UINT32;
      case 7 -> SampleType.FLOAT32;
      case 9 -> SampleType.FLOAT64;
      case 12 -> SampleType.INT64;
      case 13 -> SampleType.UINT64;
      default -> throw file.damaged("an array has the unknown type " + code);
    };
  }

  private Tag tag(long at) throws IOException {
    int first = read(at, 4).getInt();
    if (first >>> 16 != 0) {
      return new Tag(first & 0xFFFF, at + 4, first >>> 16, at + 8);
    }
    long bytes = Integer.toUnsignedLong(read(at + 4, 4).getInt());
    return new Tag(first, at + 8, bytes, at + 8 + (bytes + 7) / 8 * 8);
  }

  private ByteBuffer data(Tag tag) throws IOException {
    if (tag.length > Limits.HEADER_BYTES) {
      throw file.damaged("the description of a variable is impossibly long");
    }
    return read(tag.start, (int) tag.length);
  }

  /** Positions only rise, so that a compressed element is unpacked at most once. */
  private ByteBuffer read(long at, int count) throws IOException {
    if (!compressed) {
      return file.read(start + at, count, order);
    }
    in.skipNBytes(at - position);
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new EOFException();
    }
    position = at + count;
    return ByteBuffer.wrap(bytes).order(order);
  }

  private static String text(byte[] padded) {
    return new String(padded, StandardCharsets.UTF_8).split("\0", 2)[0];
  }
}
