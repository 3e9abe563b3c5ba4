package hyperj.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Writes big-endian pages of 16 or 8 bits, with any fields, and with none of HyperJ's code. */
final class PlainTiff {
  static final int GDAL_METADATA = 42112;

  private final int pages;
  private final int pageValues;
  private final Map<Integer, int[]> numbers = new TreeMap<>();
  private final Map<Integer, byte[]> ofFirstPage = new TreeMap<>();
  private int strips = 1;

  PlainTiff(int pages, int height, int width, int samples) {
    this.pages = pages;
    pageValues = height * width * samples;
    with(256, width).with(257, height).with(258, 16).with(277, samples);
  }

  PlainTiff with(int tag, int... values) {
    numbers.put(tag, values);
    return this;
  }

  PlainTiff with(int tag, byte[] bytes) {
    ofFirstPage.put(tag, bytes);
    return this;
  }

  PlainTiff with(int tag, String text) {
    return with(tag, (text + "\0\0\0\0").getBytes(StandardCharsets.UTF_8));
  }

  /** Stores each sample of a page as a plane of its own. */
  PlainTiff separate() {
    strips = numbers.get(277)[0];
    return with(284, 2);
  }

  PlainTiff described(String text) {
    return with(270, text);
  }

  /** Each value is its own place among the stored values. */
  Path save(Path file) throws IOException {
    return save(file, place -> place);
  }

  Path save(Path file, IntUnaryOperator valueAt) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    int size = numbers.get(258)[0] / 8;
    for (int place = 0; place < pages * pageValues; place++) {
      body.write(ByteBuffer.allocate(4).putInt(valueAt.applyAsInt(place)).array(), 4 - size, size);
    }
    int next = 0;
    for (int page = pages - 1; page >= 0; page--) {
      int start = 8 + size * page * pageValues;
      int stripBytes = size * pageValues / strips;
      with(273, IntStream.range(0, strips).map(strip -> start + strip * stripBytes).toArray());
      with(279, IntStream.range(0, strips).map(strip -> stripBytes).toArray());
      Map<Integer, byte[]> entries = new TreeMap<>();
      numbers.forEach(
          (tag, values) -> {
            ByteBuffer bytes = ByteBuffer.allocate(4 * values.length);
            bytes.asIntBuffer().put(values);
            entries.put(tag, entry(tag, 4, values.length, bytes.array(), body));
          });
      if (page == 0) {
        ofFirstPage.forEach(
            (tag, text) -> entries.put(tag, entry(tag, 2, text.length, text, body)));
      }
      ByteBuffer directory = ByteBuffer.allocate(6 + 12 * entries.size());
      directory.putShort((short) entries.size());
      entries.values().forEach(directory::put);
      directory.putInt(next);
      next = 8 + body.size();
      body.writeBytes(directory.array());
    }
    ByteBuffer all = ByteBuffer.allocate(8 + body.size()).putInt(0x4D4D002A).putInt(next);
    return Files.write(file, all.put(body.toByteArray()).array());
  }

  private static byte[] entry(
      int tag, int type, int count, byte[] value, ByteArrayOutputStream body) {
    ByteBuffer entry =
        ByteBuffer.allocate(12).putShort((short) tag).putShort((short) type).putInt(count);
    if (value.length <= 4) {
      return entry.put(value).array();
    }
    entry.putInt(8 + body.size());
    body.writeBytes(value);
    return entry.array();
  }
}
