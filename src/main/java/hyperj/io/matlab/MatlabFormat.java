package hyperj.io.matlab;

import hyperj.cube.Series;
import hyperj.io.array.ArrayFormat;
import hyperj.io.array.Variable;
import hyperj.io.array.Variables;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Request;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.scijava.plugin.Plugin;

/** A MAT-file: a header of 128 bytes, then one element for each variable. */
@Plugin(type = Format.class, name = "MATLAB 5 or later", priority = 1)
public final class MatlabFormat extends ArrayFormat {
  private static final int HEADER_BYTES = 128;

  @Override
  public Set<String> extensions() {
    return Set.of("mat");
  }

  @Override
  public boolean recognises(InputFile file) {
    if (file.size() < HEADER_BYTES) {
      return file.has(0, "MATLAB");
    }
    return (file.has(124, "\0\1IM") || file.has(124, "\1\0MI"))
        && file.text(0, 4).matches("[ -~]{4}");
  }

  @Override
  public Series openSeries(InputFile file, Request request) throws IOException {
    ByteOrder order = file.has(126, "IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    long subsystem = file.read(116, 8, order).getLong();
    List<Variable> variables = new ArrayList<>();
    long position = HEADER_BYTES;
    while (position + 8 <= file.size()) {
      ByteBuffer tag = file.read(position, 8, order);
      long length = 8 + Integer.toUnsignedLong(tag.getInt(4));
      file.require(position, length);
      if (length == 8) {
        break;
      }
      if (position != subsystem) {
        new MatElement(file, order, position, length, tag.getInt(0), variables).collect();
      }
      position += length;
    }
    Variables arrays = new Variables(file, variables, request);
    return arrays.open(arrays.choose());
  }
}
