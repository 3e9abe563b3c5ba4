package hyperj.io.hdf5;

import hyperj.cube.SampleType;
import hyperj.io.array.Storage;
import hyperj.io.array.Variable;
import hyperj.io.format.Chunk;
import hyperj.io.format.Encoding;
import io.jhdf.api.Node;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Wavelengths that a file keeps in an attribute, as variables like those that others keep. */
final class AttributeLists {
  private static final Encoding DOUBLES = new Encoding(SampleType.FLOAT64, ByteOrder.BIG_ENDIAN);

  private AttributeLists() {}

  static List<Variable> of(Node node) {
    Attributes attributes = new Attributes(node);
    String owner = node.getPath().replaceAll("^/|/$", "");
    List<Variable> lists = new ArrayList<>();
    for (String name : List.of("wavelength", "wavelengths", "Wavelength", "Wavelengths")) {
      double[] values = attributes.numbers(name);
      if (values.length > 1) {
        lists.add(
            vector(
                owner + "/" + name, values, attributes.text("wavelength_units", name + "_units")));
      }
    }
    return lists;
  }

  private static Variable vector(String name, double[] values, String unit) {
    byte[] bytes = new byte[Double.BYTES * values.length];
    ByteBuffer.wrap(bytes).asDoubleBuffer().put(values);
    long[] shape = {values.length};
    Chunk chunk = new Chunk.Packed(bytes.length, () -> new ByteArrayInputStream(bytes));
    return new Variable(
        name, shape, List.of(), unit, () -> Storage.whole(DOUBLES, shape, false, chunk));
  }
}
