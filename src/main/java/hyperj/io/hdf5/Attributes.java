package hyperj.io.hdf5;

import hyperj.cube.SampleType;
import hyperj.io.array.Storage;
import hyperj.io.array.Variable;
import hyperj.io.format.Chunk;
import hyperj.io.format.Encoding;
import io.jhdf.api.Attribute;
import io.jhdf.api.Node;
import io.jhdf.exceptions.HdfException;
import java.io.ByteArrayInputStream;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The attributes of a node. Writers store the same one as a scalar or as a list of one. */
record Attributes(Node node) {
  private static final Encoding DOUBLES = new Encoding(SampleType.FLOAT64, ByteOrder.BIG_ENDIAN);

  /** The items of the first of these attributes that exists and that jHDF can read. */
  List<Object> items(String... names) {
    try {
      for (String name : names) {
        Attribute attribute = node.getAttribute(name);
        Object data = attribute == null || attribute.isEmpty() ? null : attribute.getData();
        if (data != null) {
          return data.getClass().isArray()
              ? IntStream.range(0, Array.getLength(data)).mapToObj(i -> Array.get(data, i)).toList()
              : List.of(data);
        }
      }
      return List.of();
    } catch (HdfException e) {
      return List.of();
    }
  }

  List<String> texts(String... names) {
    return items(names).stream()
        .filter(String.class::isInstance)
        .map(item -> item.toString().strip())
        .toList();
  }

  String text(String... names) {
    return texts(names).stream().findFirst().orElse("");
  }

  double[] numbers(String... names) {
    return items(names).stream()
        .filter(Number.class::isInstance)
        .mapToDouble(item -> ((Number) item).doubleValue())
        .toArray();
  }

  double number(double otherwise, String... names) {
    return Arrays.stream(numbers(names)).findFirst().orElse(otherwise);
  }

  /** Wavelengths that a file keeps in an attribute, as variables like those that others keep. */
  List<Variable> wavelengthLists() {
    String owner = node.getPath().replaceAll("^/|/$", "");
    List<Variable> lists = new ArrayList<>();
    for (String name : List.of("wavelength", "wavelengths", "Wavelength", "Wavelengths")) {
      double[] values = numbers(name);
      if (values.length > 1) {
        lists.add(vector(owner + "/" + name, values, text("wavelength_units", name + "_units")));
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
