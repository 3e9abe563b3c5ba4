package hyperj.io.format;

import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.cube.StoredAxes;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;

/**
 * The raster of every file format: a grid of chunks that are read, and unpacked if they must be,
 * when asked for. A format only says where its chunks are.
 */
public final class ChunkedRaster implements Raster {
  /** What a read takes from one chunk: a box that starts at byte {@code from} of it. */
  private record Part(long key, Chunk chunk, long from, Box box, int firstBand, int to) {}

  @FunctionalInterface
  private interface Reader {
    void read(Bytes source, long position) throws IOException;
  }

  private final InputFile file;
  private final Layout layout;
  private final Chunk.Index index;
  private final ChunkCache cache;
  private final long firstKey;
  private final long offset;
  private final Runnable release;

  /** Closing the raster closes the file. */
  public ChunkedRaster(InputFile file, Layout layout, Chunk.Index index) {
    this(file, layout, index, new ChunkCache(file, layout, 1));
  }

  private ChunkedRaster(InputFile file, Layout layout, Chunk.Index index, ChunkCache own) {
    this(file, layout, index, own, 0, 0, own::close);
  }

  /** A plane of {@link SharedChunks}. */
  ChunkedRaster(
      InputFile file,
      Layout layout,
      Chunk.Index index,
      ChunkCache cache,
      long firstKey,
      long offset,
      Runnable release) {
    this.file = file;
    this.layout = layout;
    this.index = index;
    this.cache = cache;
    this.firstKey = firstKey;
    this.offset = offset;
    this.release = release;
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
    StridedCopy copy = new StridedCopy(layout, out, region.width(), bandCount);
    Deque<Part> parts = parts(region, firstBand, bandCount);
    // Chunks that another thread is unpacking go to the back once, so that threads share the work.
    for (int fresh = parts.size(); !parts.isEmpty(); fresh--) {
      Part part = parts.remove();
      if (part.chunk instanceof Chunk.Constant constant) {
        copy.fill((float) constant.value(), part.box, part.to);
      } else if (fresh > 0 && part.chunk instanceof Chunk.Packed && cache.isUnpacking(part.key)) {
        parts.add(part);
      } else {
        visit(part, (source, position) -> copy.copy(source, position, part.box, part.to));
      }
    }
  }

  @Override
  public double[] spectrum(int x, int y) {
    Encoding encoding = layout.encoding();
    ByteBuffer value = ByteBuffer.allocate(encoding.bytes()).order(encoding.order());
    double[] values = new double[bands()];
    for (Part part : parts(new Region(x, y, 1, 1), 0, bands())) {
      if (part.chunk instanceof Chunk.Constant constant) {
        Arrays.fill(values, part.firstBand, part.firstBand + part.box.bands(), constant.value());
        continue;
      }
      visit(
          part,
          (source, position) -> {
            for (int band = 0; band < part.box.bands(); band++) {
              source.read(
                  position + band * layout.strides().band(), value.array(), encoding.bytes());
              values[part.firstBand + band] = encoding.get(value, 0);
            }
          });
    }
    return values;
  }

  private Deque<Part> parts(Region region, int firstBand, int bandCount) {
    Objects.checkFromIndexSize(region.x(), region.width(), width());
    Objects.checkFromIndexSize(region.y(), region.height(), height());
    Objects.checkFromIndexSize(firstBand, bandCount, bands());
    Box chunk = layout.chunk();
    Box grid = layout.grid();
    Deque<Part> parts = new ArrayDeque<>();
    for (int y = region.y(); y < region.bottom(); y += chunk.height() - y % chunk.height()) {
      for (int x = region.x(); x < region.right(); x += chunk.width() - x % chunk.width()) {
        for (int b = firstBand; b < firstBand + bandCount; b += chunk.bands() - b % chunk.bands()) {
          int column = x / chunk.width();
          int row = y / chunk.height();
          int plane = b / chunk.bands();
          Box box =
              new Box(
                  Math.min(region.right() - x, chunk.width() - x % chunk.width()),
                  Math.min(region.bottom() - y, chunk.height() - y % chunk.height()),
                  Math.min(firstBand + bandCount - b, chunk.bands() - b % chunk.bands()));
          parts.add(
              new Part(
                  firstKey + ((long) plane * grid.height() + row) * grid.width() + column,
                  index.at(column, row, plane),
                  offset
                      + layout
                          .strides()
                          .offset(x % chunk.width(), y % chunk.height(), b % chunk.bands()),
                  box,
                  b,
                  region.indexOf(x, y) * bandCount + b - firstBand));
        }
      }
    }
    return parts;
  }

  private void visit(Part part, Reader reader) {
    if (part.chunk instanceof Chunk.Plain plain) {
      decode(reader, file.bytes(), plain.position() + part.from);
    } else if (part.chunk instanceof Chunk.Packed packed) {
      cache.read(part.key, packed, bytes -> decode(reader, bytes, part.from));
    }
  }

  private void decode(Reader reader, Bytes source, long position) {
    try {
      reader.read(source, position);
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
