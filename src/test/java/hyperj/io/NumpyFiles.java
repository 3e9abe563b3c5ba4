package hyperj.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes NumPy files whose values count from 1 in their stored order. */
final class NumpyFiles {
  private NumpyFiles() {}

  /** An archive, if the file's name asks for one, holds it as "cube". */
  static Path counting(Path file, int... shape) throws IOException {
    String sizes = Arrays.toString(shape).replace('[', '(').replace(']', ')');
    String header = "{'descr': '>i4', 'fortran_order': False, 'shape': " + sizes + "}";
    String start = "\u0093NUMPY\1\0" + (char) header.length() + "\0" + header;
    int count = Arrays.stream(shape).reduce(1, Math::multiplyExact);
    ByteBuffer bytes = ByteBuffer.allocate(start.length() + 4 * count);
    bytes.put(start.getBytes(StandardCharsets.ISO_8859_1));
    for (int value = 1; value <= count; value++) {
      bytes.putInt(value);
    }
    if (file.toString().endsWith(".npy")) {
      return Files.write(file, bytes.array());
    }
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      zip.putNextEntry(new ZipEntry("cube.npy"));
      zip.write(bytes.array());
    }
    return file;
  }
}
