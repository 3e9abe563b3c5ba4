package hyperj.io.hdf5;

import hyperj.io.array.Storage;
import hyperj.io.format.Chunk;
import hyperj.io.format.Encoding;
import hyperj.io.format.InputFile;
import hyperj.task.BadInputException;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where the values of a dataset are. jHDF finds and unpacks its chunks.
 *
 * @param reversed true for MATLAB, which lists the dimensions backwards
 */
record DatasetStorage(InputFile file, Dataset dataset, boolean reversed) {
  static Optional<Encoding> encodingOf(Dataset dataset) {
    if (dataset.getDataType() instanceof FixedPoint whole) {
      boolean signed = whole.isSigned() && !CfConventions.isMarkedUnsigned(dataset);
      return Encoding.of(signed ? 'i' : 'u', whole.getSize(), whole.getByteOrder());
    }
    return dataset.getDataType() instanceof FloatingPoint real
        ? Encoding.of('f', real.getSize(), real.getByteOrder())
        : Optional.empty();
  }

  long[] shape() {
    return ordered(Arrays.stream(dataset.getDimensions()).asLongStream().toArray());
  }

  private long[] ordered(long[] list) {
    return reversed
        ? IntStream.range(0, list.length).mapToLong(i -> list[list.length - 1 - i]).toArray()
        : list;
  }

  Storage storage() {
    Encoding encoding = encodingOf(dataset).orElseThrow();
    if (dataset instanceof ChunkedDataset chunked) {
      return chunked(chunked, encoding);
    }
    return Storage.whole(encoding, shape(), reversed, whole());
  }

  private Chunk whole() {
    if (dataset instanceof ContiguousDataset contiguous) {
      if (contiguous.getDataAddress() < 0) {
        return new Chunk.Constant(fill());
      }
      long position = contiguous.getDataAddress() + dataset.getHdfFile().getUserBlockSize();
      file.require(position, dataset.getSizeInBytes());
      return new Chunk.Plain(position);
    }
    ByteBuffer compact = ((DatasetBase) dataset).getDataBuffer().duplicate();
    byte[] bytes = new byte[compact.remaining()];
    compact.get(bytes);
    return new Chunk.Packed(bytes.length, () -> new ByteArrayInputStream(bytes));
  }

  private Storage chunked(ChunkedDataset chunked, Encoding encoding) {
    long[] shape = ordered(Arrays.stream(chunked.getChunkDimensions()).asLongStream().toArray());
    long bytes = Arrays.stream(shape).reduce(encoding.bytes(), Math::multiplyExact);
    // jHDF holds a chunk up to four times over while it runs the filters.
    if (bytes > 1 << 30 || 6 * bytes > Runtime.getRuntime().maxMemory()) {
      throw BadInputException.of(
          "%s has chunks of %,d MB, and unpacking one needs about %,d MB of memory. Give Java more (-Xmx in JAVA_OPTS, or Edit > Options > Memory & Threads), or make the chunks smaller than 1 GB with h5repack.",
          file.path(), bytes >> 20, (6 * bytes) >> 20);
    }
    try {
      chunked.getFilters();
    } catch (HdfException e) {
      throw file.unsupported(
          "an HDF5 filter (" + e.getMessage() + ")", "Convert it with h5repack -f GZIP=1.");
    }
    return new Storage(
        encoding,
        shape,
        reversed,
        start ->
            new Chunk.Packed(bytes, () -> unpack(chunked, ordered(start), encoding, (int) bytes)));
  }

  private InputStream unpack(ChunkedDataset chunked, long[] start, Encoding encoding, int length) {
    try {
      return new ByteArrayInputStream(
          chunked.getDecompressedChunk(ChunkNumbering.listedOffset(chunked, start)));
    } catch (HdfException e) {
      // jHDF has no other way to tell that a chunk was never written.
      if (!String.valueOf(e.getMessage()).matches("No chunk.*|.* at address -1")) {
        throw e;
      }
      ByteBuffer blank = ByteBuffer.allocate(length).order(encoding.order());
      float fill = (float) fill();
      while (fill != 0 && !encoding.half() && blank.hasRemaining()) {
        encoding.put(blank, fill);
      }
      return new ByteArrayInputStream(blank.array());
    }
  }

  private double fill() {
    return dataset.getFillValue() instanceof Number number ? number.doubleValue() : 0;
  }
}
