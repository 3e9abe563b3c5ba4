package hyperj.io.array;

import hyperj.cube.Planes;
import hyperj.cube.Raster;
import hyperj.cube.StoredAxes;
import hyperj.io.format.Box;
import hyperj.io.format.Chunk;
import hyperj.io.format.ChunkedRaster;
import hyperj.io.format.InputFile;
import hyperj.io.format.Layout;
import hyperj.io.format.Limits;
import hyperj.io.format.SharedChunks;
import hyperj.io.format.Strides;
import hyperj.task.BadInputException;
import org.jspecify.annotations.Nullable;

/** The rasters in an array, one for each slice and frame. */
final class ArrayPlanes {
  private final InputFile file;
  private final Storage storage;
  private final Axes axes;
  private final long[] strides;
  private final Layout layout;
  private final Planes planes;
  private final @Nullable SharedChunks shared;

  /** {@code size} is that of one plane. */
  ArrayPlanes(InputFile file, Variable array, Storage storage, Axes axes, Box size) {
    this.file = file;
    this.storage = storage;
    this.axes = axes;
    long slices = Axes.pick(array.shape(), axes.slice());
    long frames = Axes.pick(array.shape(), axes.frame());
    if ((double) slices * frames > Limits.STACK_PLANES) {
      throw BadInputException.of(
          "%s in %s is past the limit of %,d planes. Check the order of its axes, or cut it into parts.",
          array.describe(), file.path(), Limits.STACK_PLANES);
    }
    planes = new Planes((int) slices, (int) frames, 0, 0);
    strides = storage.strides();
    layout =
        new Layout(
            size,
            new Box(side(axes.x()), side(axes.y()), side(axes.band())),
            new Strides(stride(axes.x()), stride(axes.y()), stride(axes.band())),
            storage.encoding());
    long others = storage.chunkValues() / layout.chunk().values();
    shared = others > 1 ? new SharedChunks(file, layout, others) : null;
  }

  Planes planes() {
    return planes;
  }

  private int side(int dimension) {
    return Math.toIntExact(Axes.pick(storage.chunkShape(), dimension));
  }

  private long stride(int dimension) {
    return Axes.pick(strides, dimension);
  }

  /** Closing it leaves the file open. */
  Raster open(int plane) {
    int z = planes.slice(plane) - 1;
    int t = planes.frame(plane) - 1;
    int zChunk = z / side(axes.slice());
    int tChunk = t / side(axes.frame());
    Chunk.Index index = (column, row, band) -> chunk(column, row, band, zChunk, tChunk);
    long offset =
        z % side(axes.slice()) * stride(axes.slice())
            + t % side(axes.frame()) * stride(axes.frame());
    return new StoredAxes(axes.letters(), axes.basis() != Axes.Basis.STATED)
        .describing(
            shared == null
                ? new ChunkedRaster(file.share(), layout, index)
                : shared.plane(index, (long) tChunk * planes.slices() + zChunk, offset));
  }

  /** By its place in the grid of chunks along x, y, bands, slices and frames. */
  private Chunk chunk(int... place) {
    int[] dimensions = {axes.x(), axes.y(), axes.band(), axes.slice(), axes.frame()};
    long[] start = new long[strides.length];
    for (int i = 0; i < dimensions.length; i++) {
      if (dimensions[i] >= 0) {
        start[dimensions[i]] = place[i] * storage.chunkShape()[dimensions[i]];
      }
    }
    return storage.chunks().apply(start);
  }
}
