package hyperj.io.hdf5;

import io.jhdf.api.Attribute;
import io.jhdf.api.Node;
import io.jhdf.exceptions.HdfException;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The attributes of a node. Writers store the same one as a scalar or as a list of one. */
record Attributes(Node node) {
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
}
