package hyperj.io.hdf5;

import hyperj.io.format.InputFile;
import hyperj.io.format.Text;
import io.jhdf.AbstractNode;
import io.jhdf.AttributeImpl;
import io.jhdf.ObjectHeader;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A group or a dataset with its attributes. Writers store the same attribute as a scalar, as a list
 * of one, or as text. One that is asked for and cannot be read is an error, since its absence would
 * change the values.
 */
final class Hdf5Node {
  private final InputFile file;
  private final Node node;
  private final HdfBackingStorage storage;
  private final Map<String, Supplier<AttributeMessage>> attributes = new HashMap<>();

  Hdf5Node(InputFile file, Node node) {
    this.file = file;
    this.node = node;
    storage = node.getHdfFile().getHdfBackingStorage();
    ObjectHeader header =
        node instanceof AbstractNode parsed
            ? parsed.getHeader()
            : ObjectHeader.readObjectHeader(storage, node.getAddress());
    for (AttributeMessage message : header.getMessagesOfType(AttributeMessage.class)) {
      attributes.put(message.getName(), () -> message);
    }
    for (AttributeInfoMessage info : header.getMessagesOfType(AttributeInfoMessage.class)) {
      if (info.getFractalHeapAddress() >= 0) {
        attributes.putAll(AttributeHeap.read(file, storage, info));
      }
    }
  }

  InputFile file() {
    return file;
  }

  String name() {
    return node.getName();
  }

  /** Without a slash at either end; empty for the root. */
  String path() {
    return node.getPath().replaceAll("^/|/$", "");
  }

  /** The path of the group that holds it, with a slash at its end unless that is the root. */
  String folder() {
    return path().substring(0, path().lastIndexOf('/') + 1);
  }

  boolean isDataset() {
    return node instanceof Dataset;
  }

  Dataset dataset() {
    return (Dataset) node;
  }

  /** The items of the first of these attributes that it has. */
  List<Object> items(String... names) {
    for (String name : names) {
      Supplier<AttributeMessage> message = attributes.get(name);
      try {
        Attribute found = message == null ? null : new AttributeImpl(storage, node, message.get());
        if (found != null && !found.isEmpty()) {
          return flat(found.getData(), Math.max(1, found.getDimensions().length)).toList();
        }
      } catch (HdfException e) {
        throw file.damaged(describe(name) + " is unreadable (" + e.getMessage() + ")");
      }
    }
    return List.of();
  }

  private static Stream<Object> flat(Object data, int levels) {
    return levels == 0 || !data.getClass().isArray()
        ? Stream.of(data)
        : IntStream.range(0, Array.getLength(data))
            .boxed()
            .flatMap(i -> flat(Array.get(data, i), levels - 1));
  }

  /** One of its attributes, for messages. */
  String describe(String attribute) {
    return "the attribute " + attribute + " of /" + path();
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

  /** None if the attribute is text that is no list of numbers. */
  double[] numbers(String... names) {
    List<OptionalDouble> numbers = items(names).stream().flatMap(Hdf5Node::numbersIn).toList();
    return numbers.stream().allMatch(OptionalDouble::isPresent)
        ? numbers.stream().mapToDouble(OptionalDouble::orElseThrow).toArray()
        : new double[0];
  }

  private static Stream<OptionalDouble> numbersIn(Object item) {
    return item instanceof Number number
        ? Stream.of(OptionalDouble.of(number.doubleValue()))
        : Arrays.stream(item.toString().split("[\\s,{}\\[\\]]+"))
            .filter(word -> !word.isEmpty())
            .map(Text::number);
  }

  double number(double otherwise, String... names) {
    return Arrays.stream(numbers(names)).findFirst().orElse(otherwise);
  }

  /** The first value of a small dataset, as text. */
  String content() {
    Object data = isDataset() && dataset().getSize() == 1 ? dataset().getData() : null;
    return data == null ? "" : flat(data, 2).findFirst().orElseThrow().toString().strip();
  }
}
