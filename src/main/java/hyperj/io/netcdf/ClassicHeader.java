package hyperj.io.netcdf;

import hyperj.io.dataset.NodeTree;
import hyperj.io.format.Encoding;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads the lists of dimensions, attributes and variables with which a classic file begins. */
final class ClassicHeader {
  private static final int DIMENSIONS = 10;
  private static final int VARIABLES = 11;
  private static final int ATTRIBUTES = 12;
  private static final int MAX_RANK = 1024;

  /** The kind and the bytes of the types from 1 on, with c for characters. */
  private static final List<String> TYPES =
      List.of("i1", "c1", "i2", "i4", "f4", "f8", "u1", "u2", "u4", "i8", "u8");

  /** The length is 0 for the unlimited one, along which variables take turns in records. */
  private record Dimension(String name, long length) {}

  private record Entry(
      String name,
      List<Dimension> dimensions,
      Map<String, Supplier<List<Object>>> attributes,
      Optional<Encoding> type,
      long start) {
    boolean inRecords() {
      return !dimensions.isEmpty() && dimensions.get(0).length == 0;
    }

    long recordBytes() {
      return dimensions.stream()
          .skip(1)
          .mapToLong(Dimension::length)
          .reduce(size(type), Math::multiplyExact);
    }
  }

  private final InputFile file;
  private final InputStream in;
  private final int version;
  private long position;
  private int items;

  private ClassicHeader(InputFile file) throws IOException {
    this.file = file;
    in = file.stream(0, file.size());
    version = bytes(4)[3];
  }

  static NodeTree read(InputFile file) throws IOException {
    return new ClassicHeader(file).tree();
  }

  private NodeTree tree() throws IOException {
    long records = number(version == 5);
    // A file that was written as a stream does not count its records.
    boolean counted = records != (version == 5 ? -1 : 0xFFFF_FFFFL);
    List<Dimension> dimensions = new ArrayList<>();
    for (int left = list(DIMENSIONS); left > 0; left--) {
      dimensions.add(new Dimension(name(), count()));
    }
    NodeTree tree = new NodeTree(0, new ClassicNode(file, "", attributes(), null));
    List<Entry> entries = new ArrayList<>();
    for (int left = list(VARIABLES); left > 0; left--) {
      entries.add(variable(dimensions));
    }
    List<Entry> turns = entries.stream().filter(Entry::inRecords).toList();
    long step =
        turns.stream()
            .mapToLong(
                entry -> turns.size() == 1 ? entry.recordBytes() : padded(entry.recordBytes()))
            .reduce(0, Math::addExact);
    long length = counted || step == 0 ? records : (file.size() - turns.get(0).start) / step;
    for (int i = 0; i < entries.size(); i++) {
      tree.add(i + 1L, node(entries.get(i), length, step));
    }
    return tree;
  }

  private ClassicNode node(Entry entry, long records, long step) {
    long[] shape = entry.dimensions.stream().mapToLong(Dimension::length).toArray();
    if (entry.inRecords()) {
      shape[0] = records;
    }
    // Where HDF5 has them.
    entry.attributes.put(
        "DIMENSION_LABELS", () -> entry.dimensions.stream().<Object>map(Dimension::name).toList());
    return new ClassicNode(
        file,
        entry.name,
        entry.attributes,
        new ClassicNode.Values(entry.type, shape, entry.start, entry.inRecords() ? step : 0));
  }

  private Entry variable(List<Dimension> all) throws IOException {
    String name = name();
    List<Dimension> own = new ArrayList<>();
    for (long left = count(); left > 0; left--) {
      long index = count();
      if (index >= all.size() || own.size() == MAX_RANK) {
        throw file.damaged("the dimensions of " + name + " are impossible");
      }
      own.add(all.get((int) index));
    }
    Map<String, Supplier<List<Object>>> attributes = attributes();
    Optional<Encoding> type = type();
    // Its size, which a large variable cannot state.
    number(version == 5);
    return new Entry(name, own, attributes, type, number(version > 1));
  }

  private Map<String, Supplier<List<Object>>> attributes() throws IOException {
    Map<String, Supplier<List<Object>>> attributes = new HashMap<>();
    for (int left = list(ATTRIBUTES); left > 0; left--) {
      String name = name();
      Optional<Encoding> type = type();
      byte[] bytes = bytes(Math.multiplyExact(count(), size(type)));
      attributes.put(
          name, () -> type.map(each -> numbers(each, bytes)).orElseGet(() -> List.of(text(bytes))));
    }
    return attributes;
  }

  private static List<Object> numbers(Encoding type, byte[] bytes) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    boolean real = Encoding.kindOf(type.type()) == 'f';
    return IntStream.range(0, bytes.length / type.bytes())
        .mapToDouble(i -> type.get(buffer, i * type.bytes()))
        .mapToObj(value -> real ? (Object) value : (Object) (long) value)
        .toList();
  }

  /** Empty for characters. */
  private Optional<Encoding> type() throws IOException {
    long code = number(false);
    if (code < 1 || code > TYPES.size()) {
      throw file.damaged("its header has the unknown type " + code);
    }
    String type = TYPES.get((int) code - 1);
    return Encoding.of(type.charAt(0), type.charAt(1) - '0', ByteOrder.BIG_ENDIAN);
  }

  private static int size(Optional<Encoding> type) {
    return type.map(Encoding::bytes).orElse(1);
  }

  /** The length of the list that begins here. */
  private int list(int tag) throws IOException {
    long found = number(false);
    long length = count();
    if (found != tag && (found != 0 || length != 0)) {
      throw file.damaged("its header is out of order at byte " + position);
    } else if (length > Limits.HEADER_ITEMS - items) {
      throw file.damaged("its header has more than the limit of " + Limits.HEADER_ITEMS + " items");
    }
    items += (int) length;
    return (int) length;
  }

  private String name() throws IOException {
    return text(bytes(count()));
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8).replace("\0", "");
  }

  private long count() throws IOException {
    long count = number(version == 5);
    if (count < 0) {
      throw file.damaged("its header has a negative size");
    }
    return count;
  }

  private long number(boolean wide) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(bytes(wide ? 8 : 4));
    return wide ? bytes.getLong() : Integer.toUnsignedLong(bytes.getInt());
  }

  private byte[] bytes(long length) throws IOException {
    file.require(position, padded(length));
    position += padded(length);
    Limits.checkHeader(file, position);
    byte[] bytes = in.readNBytes((int) length);
    in.skipNBytes(padded(length) - length);
    return bytes;
  }

  private static long padded(long length) {
    return Math.addExact(length, 3) / 4 * 4;
  }
}
