package hyperj.io.hdf5;

import hyperj.io.format.InputFile;
import io.jhdf.Utils;
import io.jhdf.btree.BTreeV2;
import io.jhdf.btree.record.AttributeNameForIndexedAttributesRecord;
import io.jhdf.btree.record.HugeFractalHeapObjectUnfilteredRecord;
import io.jhdf.object.message.AttributeInfoMessage;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * The attributes of a node that has more than eight, which HDF5 keeps in a fractal heap. jHDF's own
 * reader fails on a heap whose blocks have gaps between them, as attributes over 1 KB leave, and on
 * more than one attribute over 4 KB.
 */
final class AttributeHeap {
  private static final int MANAGED = 0;
  private static final int HUGE = 1;

  /** The flag of a message that stands in a table for the whole file. */
  private static final int SHARED = 1;

  private record Span(long address, long length) {}

  private final InputFile file;
  private final HdfBackingStorage storage;
  private final int addressBytes;
  private final int offsetBytes;
  private final long width;
  private final long firstBlock;
  private final long largestBlock;
  private final long root;
  private final boolean rootIsTable;
  private final Map<Long, Span> huge = new HashMap<>();

  private AttributeHeap(InputFile file, HdfBackingStorage storage, long address) {
    this.file = file;
    this.storage = storage;
    addressBytes = storage.getSizeOfOffsets();
    int lengthBytes = storage.getSizeOfLengths();
    ByteBuffer header = block(address, "FRHP", 22 + 12 * lengthBytes + 3 * addressBytes);
    if (header.getShort(7) != 0) {
      throw file.unsupported("compressed attributes", "Convert it with h5repack.");
    }
    long hugeIndex = next(header.position(14 + lengthBytes), addressBytes);
    width = next(header.position(14 + 10 * lengthBytes + 2 * addressBytes), 2);
    firstBlock = next(header, lengthBytes);
    largestBlock = next(header, lengthBytes);
    offsetBytes = (int) (next(header, 2) + 7) / 8;
    root = next(header.position(header.position() + 2), addressBytes);
    rootIsTable = header.getShort() != 0;
    if (hugeIndex >= 0) {
      new BTreeV2<HugeFractalHeapObjectUnfilteredRecord>(storage, hugeIndex)
          .getRecords()
          .forEach(item -> huge.put(item.getId(), new Span(item.getAddress(), item.getLength())));
    }
  }

  /** By name. Each is parsed when asked for, so that one of an unknown type costs no other. */
  static Map<String, Supplier<AttributeMessage>> read(
      InputFile file, HdfBackingStorage storage, AttributeInfoMessage info) {
    AttributeHeap heap = new AttributeHeap(file, storage, info.getFractalHeapAddress());
    Map<String, Supplier<AttributeMessage>> messages = new HashMap<>();
    for (AttributeNameForIndexedAttributesRecord entry :
        new BTreeV2<AttributeNameForIndexedAttributesRecord>(
                storage, info.getAttributeNameBTreeAddress())
            .getRecords()) {
      if (entry.getFlags().get(SHARED)) {
        throw file.unsupported("attributes that are shared", "Convert it with nccopy or h5copy.");
      }
      Span span = heap.find(entry.getHeapId().order(ByteOrder.LITTLE_ENDIAN));
      messages.put(
          heap.nameAt(span.address),
          () ->
              new AttributeMessage(
                  heap.bytes(span.address, span.length), storage, entry.getFlags()));
    }
    return messages;
  }

  private Span find(ByteBuffer id) {
    int kind = id.get() >> 4;
    Span span = null;
    if (kind == MANAGED) {
      long offset = next(id, offsetBytes);
      long address = rootIsTable ? inTable(root, offset) : inBlock(root, offset);
      span = new Span(address, next(id, id.remaining()));
    } else if (kind == HUGE) {
      span = huge.get(next(id, id.remaining()));
    }
    if (span == null) {
      throw file.damaged("an attribute is listed but not stored");
    }
    return span;
  }

  /**
   * A table has rows of {@code width} blocks. The first two rows have the first size, and each
   * further one twice that of the row before. A block past the largest size is a table itself.
   */
  private long inTable(long table, long offset) {
    int row = Long.SIZE - Long.numberOfLeadingZeros(offset / (width * firstBlock));
    long size = firstBlock << Math.max(0, row - 1);
    long inRow = row == 0 ? offset : offset - width * size;
    long entries = block(table, "FHIB", 5 + addressBytes + offsetBytes).capacity();
    long entry = table + entries + (row * width + inRow / size) * addressBytes;
    long child = next(bytes(entry, addressBytes), addressBytes);
    return row > 0 && size > largestBlock
        ? inTable(child, inRow % size)
        : inBlock(child, inRow % size);
  }

  private long inBlock(long block, long offset) {
    block(block, "FHDB", 4);
    return block + offset;
  }

  /** Version 3 of the message has a byte for the character set before the name. */
  private String nameAt(long message) {
    ByteBuffer start = bytes(message, 4);
    ByteBuffer name = bytes(message + (start.get(0) < 3 ? 8 : 9), start.getChar(2));
    return StandardCharsets.UTF_8.decode(name).toString().trim();
  }

  private ByteBuffer block(long address, String signature, int length) {
    if (address < 0 || !file.has(storage.getUserBlockSize() + address, signature)) {
      throw file.damaged("a block of attributes is not where it should be");
    }
    return bytes(address, length);
  }

  private ByteBuffer bytes(long address, long length) {
    return file.read(storage.getUserBlockSize() + address, length, ByteOrder.LITTLE_ENDIAN);
  }

  private static long next(ByteBuffer in, int bytes) {
    return Utils.readBytesAsUnsignedLong(in, bytes);
  }
}
