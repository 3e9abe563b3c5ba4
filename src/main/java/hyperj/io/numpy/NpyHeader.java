package hyperj.io.numpy;

import hyperj.io.array.Storage;
import hyperj.io.format.Chunk;
import hyperj.io.format.Encoding;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The Python dictionary before an array's values.
 *
 * @param length in bytes, from the start of the array's file
 * @param type such as "&lt;f4"
 */
record NpyHeader(long length, String type, boolean fortranOrder, long[] shape) {
  static final String MAGIC = "\u0093NUMPY";

  static NpyHeader read(InputFile file, InputStream stream) throws IOException {
    DataInputStream in = new DataInputStream(stream);
    in.skipNBytes(MAGIC.length());
    boolean first = in.readShort() >> 8 == 1;
    int length = first ? Character.reverseBytes(in.readChar()) : Integer.reverseBytes(in.readInt());
    Limits.checkHeader(file, Integer.toUnsignedLong(length));
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    String text = new String(bytes, StandardCharsets.ISO_8859_1).replace('"', '\'');
    String[] sizes = value(file, text, "shape", "\\(([\\d,\\sL]{0,999})\\)").split("[,\\sL]+", -1);
    return new NpyHeader(
        (first ? 10L : 12L) + length,
        value(file, text, "descr", "'?([^',]{1,20})"),
        value(file, text, "fortran_order", "(True|False)").equals("True"),
        Arrays.stream(sizes).filter(size -> !size.isEmpty()).mapToLong(Long::parseLong).toArray());
  }

  private static String value(InputFile file, String text, String key, String pattern) {
    Matcher match = Pattern.compile("'" + key + "'\\s*:\\s*" + pattern).matcher(text);
    if (!match.find()) {
      throw file.damaged("its header has no valid '" + key + "'");
    }
    return match.group(1);
  }

  /** Empty for what are no real numbers: complex values, text, records and Python objects. */
  Optional<Encoding> encoding() {
    if (!type.matches("[<>|=][uifb]\\d")) {
      return Optional.empty();
    }
    ByteOrder order = type.charAt(0) == '>' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    return Encoding.of(type.charAt(1) == 'b' ? 'u' : type.charAt(1), type.charAt(2) - '0', order);
  }

  boolean isComplex() {
    return type.matches("[<>=]c\\d+");
  }

  long valueBytes() {
    return Arrays.stream(shape).reduce(encoding().orElseThrow().bytes(), Math::multiplyExact);
  }

  Storage storage(InputFile file, Chunk values) {
    if (encoding().isEmpty()) {
      throw file.unsupported(
          "the NumPy type " + (type.startsWith("[") ? "of records" : type),
          "Save an array of real numbers.");
    }
    return Storage.whole(encoding().orElseThrow(), shape, fortranOrder, values);
  }
}
