package hyperj.io.hdf5;

import hyperj.io.array.Storage;
import hyperj.io.dataset.DataNode;
import hyperj.io.format.Encoding;
import hyperj.io.format.InputFile;
import io.jhdf.AbstractNode;
import io.jhdf.AttributeImpl;
import io.jhdf.ObjectHeader;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.object.message.FillValueMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A group or a dataset of an HDF5 file. */
final class Hdf5Node extends DataNode {
  private final Node node;
  private final HdfBackingStorage storage;
  private final Map<String, Supplier<AttributeMessage>> attributes = new HashMap<>();

  Hdf5Node(InputFile file, Node node) {
    super(file, node.getPath().replaceAll("^/|/$", ""));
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

  Dataset dataset() {
    return (Dataset) node;
  }

  @Override
  protected boolean isDataset() {
    return node instanceof Dataset;
  }

  @Override
  protected long[] shape() {
    return Arrays.stream(dataset().getDimensions()).asLongStream().toArray();
  }

  @Override
  protected Optional<Encoding> storedEncoding() {
    Object type = isDataset() ? dataset().getDataType() : null;
    if (type instanceof FixedPoint whole) {
      return Encoding.of(whole.isSigned() ? 'i' : 'u', whole.getSize(), whole.getByteOrder());
    }
    return type instanceof FloatingPoint real
        ? Encoding.of('f', real.getSize(), real.getByteOrder())
        : Optional.empty();
  }

  @Override
  protected Storage storage(boolean reversed) {
    return new DatasetStorage(this, reversed).storage();
  }

  @Override
  protected double fill() {
    // HDF5 may call its default of 0 defined and give it no bytes, on which jHDF fails.
    boolean stated =
        ((DatasetBase) node)
            .getHeader().getMessagesOfType(FillValueMessage.class).stream()
                .anyMatch(fill -> fill.isFillValueDefined() && fill.getFillValue().hasRemaining());
    return stated && dataset().getFillValue() instanceof Number number ? number.doubleValue() : 0;
  }

  @Override
  protected String content() {
    Object data = isDataset() && dataset().getSize() == 1 ? dataset().getData() : null;
    return data == null ? "" : flat(data, 2).findFirst().orElseThrow().toString().strip();
  }

  @Override
  protected List<Object> attribute(String name) {
    Supplier<AttributeMessage> message = attributes.get(name);
    try {
      Attribute found = message == null ? null : new AttributeImpl(storage, node, message.get());
      return found == null || found.isEmpty()
          ? List.of()
          : flat(found.getData(), Math.max(1, found.getDimensions().length)).toList();
    } catch (HdfException e) {
      throw file().damaged(describe(name) + " is unreadable (" + e.getMessage() + ")");
    }
  }

  private static Stream<Object> flat(Object data, int levels) {
    return levels == 0 || !data.getClass().isArray()
        ? Stream.of(data)
        : IntStream.range(0, Array.getLength(data))
            .boxed()
            .flatMap(i -> flat(Array.get(data, i), levels - 1));
  }
}
