package hyperj.batch;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** The class numbers of a region, deflated for the way from one machine to another. */
record PackedNumbers(byte[] deflated) implements Serializable {
  static PackedNumbers of(int[] numbers) {
    ByteBuffer plain = ByteBuffer.allocate(numbers.length * Integer.BYTES);
    plain.asIntBuffer().put(numbers);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new DeflaterOutputStream(packed)) {
      out.write(plain.array());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new PackedNumbers(packed.toByteArray());
  }

  int[] unpack() {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(deflated))) {
      IntBuffer plain = ByteBuffer.wrap(in.readAllBytes()).asIntBuffer();
      int[] numbers = new int[plain.remaining()];
      plain.get(numbers);
      return numbers;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
