package hyperj.io.format;

import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.cube.StoredAxes;
import hyperj.io.format.ChunkGrid.Cell;
import hyperj.io.format.ChunkGrid.Part;
import hyperj.task.Lazy;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;

/**
 * The raster of every file format: a grid of chunks that are read, and unpacked if they must be,
 * when asked for. A format only says where its chunks are.
 */
public final class ChunkedRaster implements Raster {
  /** A thread that would wait looks for other work in at most so many rows of chunks. */
  private static final int ROWS_AHEAD = 16;

  @FunctionalInterface
  private interface Reader {
    void read(Part part, Bytes source, long position) throws IOException;
  }

  private final InputFile file;
  private final Layout layout;
  private final ChunkGrid stored;
  private final Supplier<Optional<ChunkGrid>> joined;
  private final ChunkCache cache;
  private final Runnable release;

  /** Closing the raster closes the file. */
  public ChunkedRaster(InputFile file, Layout layout, Chunk.Index index) {
    this.file = file;
    this.layout = layout;
    stored = new ChunkGrid(layout, index, 0, 0);
    joined = new Lazy<>(() -> JoinedTiles.of(stored));
    cache = new ChunkCache(file, layout, 1);
    release = cache::close;
  }

  /** A plane of {@link SharedChunks}. */
  ChunkedRaster(InputFile file, ChunkGrid plane, ChunkCache shared) {
    this.file = file;
    layout = plane.layout();
    stored = plane;
    joined = Optional::empty;
    cache = shared;
    release = () -> {};
  }

  /** A raster that is stored in one piece. */
  public ChunkedRaster(InputFile file, Layout layout, Chunk whole) {
    this(file, layout, (column, row, plane) -> whole);
  }

  @Override
  public int width() {
    return layout.size().width();
  }

  @Override
  public int height() {
    return layout.size().height();
  }

  @Override
  public int bands() {
    return layout.size().bands();
  }

  @Override
  public SampleType type() {
    return layout.encoding().type();
  }

  @Override
  public Optional<StoredAxes> storedAxes() {
    return layout.grid().values() == 1
        ? Optional.of(new StoredAxes(layout.strides().letters(), false))
        : Optional.empty();
  }

  @Override
  public void read(Region region, int firstBand, int bandCount, float[] out) {
    ChunkGrid grid = gridFor(region, firstBand, bandCount);
    StridedCopy copy =
        new StridedCopy(grid.layout(), out, new Box(region.width(), region.height(), bandCount));
    visit(
        grid,
        grid.parts(region, firstBand, bandCount),
        (part, value) -> copy.fill((float) value, part.box(), part.to()),
        (part, source, position) -> copy.copy(source, position, part.box(), part.to()));
    copy.flush();
  }

  @Override
  public double[] spectrum(int x, int y) {
    Region pixel = new Region(x, y, 1, 1);
    ChunkGrid grid = gridFor(pixel, 0, bands());
    Encoding encoding = layout.encoding();
    ByteBuffer value = ByteBuffer.allocate(encoding.bytes()).order(encoding.order());
    double[] values = new double[bands()];
    long step = grid.layout().strides().band();
    visit(
        grid,
        grid.parts(pixel, 0, bands()),
        (part, constant) ->
            Arrays.fill(values, part.to(), part.to() + part.box().bands(), constant),
        (part, source, position) -> {
          for (int band = 0; band < part.box().bands(); band++) {
            source.read(position + band * step, value.array(), 0, encoding.bytes());
            values[part.to() + band] = encoding.get(value, 0);
          }
        });
    return values;
  }

  /** A few bands, as for a picture, are not worth unpacking their neighbours. */
  private ChunkGrid gridFor(Region region, int firstBand, int bandCount) {
    layout.size().checkContains(region, firstBand, bandCount);
    return joined
        .get()
        .filter(grid -> 2 * bandCount > grid.layout().chunk().bands())
        .orElse(stored);
  }

  /** Chunks that other threads are unpacking come last, so that threads share that work. */
  private void visit(
      ChunkGrid grid, List<Part> parts, ObjDoubleConsumer<Part> filler, Reader reader) {
    List<Part> postponed = new ArrayList<>();
    for (Part part : parts) {
      Chunk chunk = part.cell().chunk();
      if (chunk instanceof Chunk.Constant constant) {
        filler.accept(part, constant.value());
      } else if (chunk instanceof Chunk.Plain plain) {
        decode(reader, part, file.bytes(), plain.position());
      } else if (!cache.tryRead(
          part.cell().key(), (Chunk.Packed) chunk, bytes -> decode(reader, part, bytes, 0))) {
        postponed.add(part);
      }
    }
    for (Part part : postponed) {
      Chunk.Packed chunk = (Chunk.Packed) part.cell().chunk();
      Consumer<Bytes> work = bytes -> decode(reader, part, bytes, 0);
      while (!cache.tryRead(part.cell().key(), chunk, work)) {
        if (!unpackOneBelow(grid, parts)) {
          cache.read(part.cell().key(), chunk, work);
          break;
        }
      }
    }
  }

  /** What a thread does rather than wait, as cubes are read downwards. False if there is none. */
  private boolean unpackOneBelow(ChunkGrid grid, List<Part> parts) {
    int last = parts.get(parts.size() - 1).cell().row();
    long end = Math.min(layout.grid().height() - 1, last + Math.min(ROWS_AHEAD, cache.rowsAhead()));
    for (int row = last + 1; row <= end; row++) {
      for (Part part : parts) {
        Cell below = grid.cell(part.cell().column(), row, part.cell().plane());
        if (below.chunk() instanceof Chunk.Packed chunk && cache.unpackEarly(below.key(), chunk)) {
          return true;
        }
      }
    }
    return false;
  }

  private void decode(Reader reader, Part part, Bytes source, long start) {
    try {
      reader.read(part, source, start + part.from());
    } catch (IOException | IndexOutOfBoundsException e) {
      throw file.failure(e);
    }
  }

  @Override
  public void close() {
    try (file) {
      release.run();
    }
  }
}
