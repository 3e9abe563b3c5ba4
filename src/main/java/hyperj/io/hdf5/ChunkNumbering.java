package hyperj.io.hdf5;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.chunked.ChunkedDatasetV4;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where jHDF believes a chunk to be. Since version 1.10, HDF5 numbers the chunks of a dataset over
 * its largest possible size, with an unlimited dimension first. jHDF 0.9 takes the numbers to run
 * over the present size, and so would mix up the chunks of a dataset that can still grow.
 */
final class ChunkNumbering {
  private ChunkNumbering() {}

  /** The offset under which jHDF lists the chunk that truly begins at {@code start}. */
  static int[] listedOffset(ChunkedDataset dataset, long[] start) {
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
