package hyperj.io.labels;

import hyperj.io.format.Text;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of a shapefile, from its dBASE table. */
final class DbaseTable {
  private static final int DESCRIPTOR = 32;
  private static final int END_OF_FIELDS = 0x0D;
  private static final int LANGUAGE = 29;

  /**
   * Code pages by the header's language driver, but for Western ones, which programs state for any
   * text.
   */
  private static final Map<Integer, String> CODE_PAGES =
      Map.ofEntries(
          Map.entry(0x01, "437"),
          Map.entry(0x02, "850"),
          Map.entry(0x13, "932"),
          Map.entry(0x26, "866"),
          Map.entry(0x4D, "936"),
          Map.entry(0x4E, "949"),
          Map.entry(0x4F, "950"),
          Map.entry(0x50, "874"),
          Map.entry(0x64, "852"),
          Map.entry(0x65, "866"),
          Map.entry(0x78, "950"),
          Map.entry(0x79, "949"),
          Map.entry(0x7A, "936"),
          Map.entry(0x7B, "932"),
          Map.entry(0x7C, "874"),
          Map.entry(0xC8, "1250"),
          Map.entry(0xC9, "1251"),
          Map.entry(0xCA, "1254"),
          Map.entry(0xCB, "1253"),
          Map.entry(0xCC, "1257"));

  private record Column(String name, boolean numeric, int offset, int length) {}

  private final byte[] bytes;
  private final int size;
  private final int start;
  private final int rowLength;
  private final Charset charset;
  private final List<Column> columns = new ArrayList<>();

  /** {@code codePage} is the contents of the .cpg file. */
  DbaseTable(String shapefile, byte[] bytes, byte @Nullable [] codePage, Task task) {
    this.bytes = bytes;
    if (bytes.length < DESCRIPTOR) {
      throw damaged(shapefile);
    }
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    size = header.getInt(4);
    start = Short.toUnsignedInt(header.getShort(8));
    rowLength = Short.toUnsignedInt(header.getShort(10));
    if (size < 0 || rowLength == 0 || start + (long) size * rowLength > bytes.length) {
      throw damaged(shapefile);
    }
    charset =
        named(codePage == null ? "" : Text.decode(codePage))
            .or(() -> named(CODE_PAGES.getOrDefault(Byte.toUnsignedInt(bytes[LANGUAGE]), "")))
            .orElseGet(() -> guess(shapefile, task));
    int offset = 1;
    for (int at = DESCRIPTOR;
        at + DESCRIPTOR <= start && bytes[at] != END_OF_FIELDS;
        at += DESCRIPTOR) {
      int length = Byte.toUnsignedInt(bytes[at + 16]);
      columns.add(
          new Column(text(at, 11), bytes[at + 11] == 'N' || bytes[at + 11] == 'F', offset, length));
      offset += length;
      if (length == 0 || offset > rowLength) {
        throw damaged(shapefile);
      }
    }
  }

  int size() {
    return size;
  }

  /** Empty if the row is marked as deleted. */
  Optional<Map<String, String>> row(int index) {
    int at = start + index * rowLength;
    if (bytes[at] == '*') {
      return Optional.empty();
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (Column column : columns) {
      String value = text(at + column.offset, column.length);
      values.putIfAbsent(column.name, column.numeric ? number(value) : value);
    }
    return Optional.of(values);
  }

  /** ArcGIS writes 3 as "3.00000000000e+000", and stars stand for no value. */
  private static String number(String text) {
    return Text.number(text).stream().mapToObj(Text::of).findFirst().orElse("");
  }

  private String text(int from, int most) {
    int length = 0;
    while (length < most && bytes[from + length] != 0) {
      length++;
    }
    return new String(bytes, from, length, charset).strip();
  }

  /** From "UTF-8", "1251", "ANSI 1251", "88591" or another of the spellings of a .cpg file. */
  private static Optional<Charset> named(String text) {
    String name =
        text.strip()
            .toUpperCase(Locale.ROOT)
            .replaceFirst("^(ANSI|OEM|CP) ?", "")
            .replaceFirst("^(ISO)?[ -]?8859-?", "ISO-8859-")
            .replace("65001", "UTF-8");
    return Stream.of("windows-" + name, "ms" + name, "cp" + name, name)
        .filter(each -> each.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(each))
        .findFirst()
        .map(Charset::forName);
  }

  private Charset guess(String shapefile, Task task) {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, start, size * rowLength));
      return StandardCharsets.UTF_8;
    } catch (CharacterCodingException notUnicode) {
      if (bytes[LANGUAGE] == 0) {
        task.warn(
            "%s names no encoding, and was read as Windows-1252. If a name comes out wrong, save the layer as UTF-8.",
            shapefile);
      }
      return Charset.forName("windows-1252");
    }
  }

  private static BadInputException damaged(String shapefile) {
    return BadInputException.of(
        "The .dbf file of %s is damaged or cut short. Copy or export all its files again.",
        shapefile);
  }
}
