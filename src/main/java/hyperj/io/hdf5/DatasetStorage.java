package hyperj.io.hdf5;

import hyperj.io.array.Storage;
import hyperj.io.format.Chunk;
import hyperj.io.format.Encoding;
import hyperj.io.format.InputFile;
import hyperj.task.BadInputException;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.dataset.chunked.ChunkedDatasetBase;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Where the values of a dataset are.
 *
 * @param reversed true for MATLAB, which lists the dimensions backwards
 */
record DatasetStorage(Hdf5Node node, boolean reversed) {

  private long[] ordered(long[] list) {
    return reversed
        ? IntStream.range(0, list.length).mapToLong(i -> list[list.length - 1 - i]).toArray()
        : list;
  }

  Storage storage() {
    Encoding encoding = node.encoding();
    if (node.dataset() instanceof ChunkedDatasetBase chunked) {
      return chunked(chunked, encoding);
    }
    return Storage.whole(encoding, ordered(node.shape()), reversed, whole());
  }

  private Chunk whole() {
    Dataset dataset = node.dataset();
    if (dataset instanceof ContiguousDataset contiguous) {
      if (contiguous.getDataAddress() < 0) {
        return new Chunk.Constant(node.unwritten());
      }
      long position = contiguous.getDataAddress() + dataset.getHdfFile().getUserBlockSize();
      node.file().require(position, dataset.getSizeInBytes());
      return new Chunk.Plain(position);
    }
    ByteBuffer compact = ((DatasetBase) dataset).getDataBuffer().duplicate();
    byte[] bytes = new byte[compact.remaining()];
    compact.get(bytes);
    return Chunk.Packed.of(bytes);
  }

  private Storage chunked(ChunkedDatasetBase chunked, Encoding encoding) {
    InputFile file = node.file();
    long[] shape = ordered(Arrays.stream(chunked.getChunkDimensions()).asLongStream().toArray());
    long bytes = Arrays.stream(shape).reduce(encoding.bytes(), Math::multiplyExact);
    // A chunk is held up to four times over while its filters are undone.
    if (bytes > 1 << 30 || 6 * bytes > Runtime.getRuntime().maxMemory()) {
      throw BadInputException.of(
          "%s has chunks of %,d MB, and unpacking one needs about %,d MB of memory. Give Java more (-Xmx in JAVA_OPTS, or Edit > Options > Memory & Threads), or make the chunks smaller than 1 GB with h5repack.",
          file.path(), bytes >> 20, (6 * bytes) >> 20);
    }
    ChunkFilters filters = new ChunkFilters(file, chunked, (int) bytes);
    ChunkTable table = new ChunkTable(file, chunked);
    long base = chunked.getHdfFile().getUserBlockSize();
    Chunk unwritten = new Chunk.Constant(node.unwritten());
    return new Storage(
        encoding,
        shape,
        reversed,
        start ->
            table
                .at(ordered(start))
                .map(
                    at -> stored(base + at.getAddress(), at.getSize(), at.getFilterMask(), filters))
                .orElse(unwritten));
  }

  private Chunk stored(long position, int size, BitSet skipped, ChunkFilters filters) {
    InputFile file = node.file();
    if (filters.isEmpty()) {
      file.require(position, filters.length());
      return new Chunk.Plain(position);
    }
    return new Chunk.Packed(
        filters.length(),
        () ->
            new ByteArrayInputStream(
                filters.undo(file.stream(position, size).readAllBytes(), skipped)));
  }
}
