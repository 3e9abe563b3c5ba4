package hyperj.io.hdf5;

import hyperj.io.format.InputFile;
import io.jhdf.ObjectHeader;
import io.jhdf.Utils;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.ChunkOffset;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import io.jhdf.dataset.chunked.ChunkedDatasetV3;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.storage.HdfBackingStorage;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where the chunks of a dataset lie, and which filters were skipped for each. */
final class ChunkTable {
  private static final int EXTENSIBLE_ARRAY = 4;

  private final ChunkedDatasetBase dataset;
  private final Map<ChunkOffset, Chunk> chunks;

  ChunkTable(InputFile file, ChunkedDatasetBase dataset) {
    this.dataset = dataset;
    HdfBackingStorage storage = dataset.getHdfFile().getHdfBackingStorage();
    ObjectHeader header = dataset.getHeader();
    // jHDF shows its table only to subclasses.
    if (dataset instanceof ChunkedDatasetV4) {
      chunks =
          new ChunkedDatasetV4(
              storage, dataset.getAddress(), dataset.getName(), dataset.getParent(), header) {
            final Map<ChunkOffset, Chunk> table = getChunkLookup();
          }.table;
      requireAllListed(file, storage, header.getMessageOfType(ChunkedDataLayoutMessageV4.class));
    } else {
      chunks =
          new ChunkedDatasetV3(
              storage, dataset.getAddress(), dataset.getName(), dataset.getParent(), header) {
            final Map<ChunkOffset, Chunk> table = getChunkLookup();
          }.table;
    }
  }

  /** In the index of a growing dataset, jHDF loses or misplaces all chunks after a gap. */
  private void requireAllListed(
      InputFile file, HdfBackingStorage storage, ChunkedDataLayoutMessageV4 layout) {
    if (layout.getIndexingType() != EXTENSIBLE_ARRAY || layout.getAddress() < 0) {
      return;
    }
    int bytes = storage.getSizeOfLengths();
    long upToLast =
        Utils.readBytesAsUnsignedLong(
            storage.readBufferFromAddress(layout.getAddress() + 12 + 4L * bytes, bytes), bytes);
    if (upToLast != chunks.size()) {
      throw file.unsupported(
          "a dataset of unlimited size with gaps between its chunks",
          "Convert it with h5repack -l CONTI.");
    }
  }

  /** The chunk whose first value has these indices; empty if it was never written. */
  Optional<Chunk> at(long[] start) {
    return Optional.ofNullable(chunks.get(new ChunkOffset(listedOffset(start))))
        .filter(chunk -> chunk.getAddress() >= 0);
  }

  /**
   * Where jHDF believes a chunk to be. Since version 1.10, HDF5 numbers the chunks of a dataset
   * over its largest possible size, with an unlimited dimension first. jHDF 0.9 takes the numbers
   * to run over the present size, and so would mix up the chunks of a dataset that can still grow.
   */
  private int[] listedOffset(long[] start) {
    int[] offset = Arrays.stream(start).mapToInt(Math::toIntExact).toArray();
    long[] largest = dataset instanceof ChunkedDatasetV4 ? dataset.getMaxSize() : new long[0];
    int[] unlimited = IntStream.range(0, largest.length).filter(i -> largest[i] < 0).toArray();
    // Older files, and those with several unlimited dimensions, store each chunk's own offset.
    if (largest.length == 0 || unlimited.length > 1) {
      return offset;
    }
    int[] chunk = dataset.getChunkDimensions();
    long number = unlimited.length == 0 ? 0 : offset[unlimited[0]] / chunk[unlimited[0]];
    for (int i = 0; i < offset.length; i++) {
      if (largest[i] >= 0) {
        number = Math.multiplyExact(number, (largest[i] - 1) / chunk[i] + 1) + offset[i] / chunk[i];
      }
    }
    for (int i = offset.length - 1; i > 0; i--) {
      int count = (dataset.getDimensions()[i] - 1) / chunk[i] + 1;
      offset[i] = (int) (number % count) * chunk[i];
      number /= count;
    }
    offset[0] = Math.toIntExact(number * chunk[0]);
    return offset;
  }
}
