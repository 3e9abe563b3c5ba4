package hyperj.io.tiff;

import hyperj.io.format.Box;
import hyperj.io.format.Chunk;
import hyperj.io.format.InputFile;
import hyperj.io.format.Layout;
import hyperj.io.format.Limits;
import hyperj.io.format.Strides;
import hyperj.io.format.Text;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;

/** Where the strips or tiles of one TIFF image are, and how they are packed. */
final class Page {
  private final Directory directory;
  private final InputFile file;
  private final Compression compression;
  private final RowDecoder rows;
  private final Layout layout;
  private final Box grid;
  private final long[] offsets;
  private final long[] lengths;
  private final double blank;

  Page(Directory directory) {
    this.directory = directory;
    file = directory.file();
    compression = Compression.of(directory);
    if (directory.integer(Tag.DEPTH, 1) > 1) {
      throw file.unsupported(
          "a volume in one page (ImageDepth)", "Save it with a page for each band.");
    }
    boolean tiled = directory.has(Tag.TILE_WIDTH);
    Box size =
        Limits.size(
            file.path().toString(),
            directory.integer(Tag.WIDTH, 0),
            directory.integer(Tag.HEIGHT, 0),
            directory.integer(Tag.SAMPLES_PER_PIXEL, 1),
            1);
    Box chunk = chunk(size, tiled);
    rows = RowDecoder.of(directory, chunk, compression);
    layout = new Layout(size, chunk, Strides.bip(chunk, rows.encoding().bytes()), rows.encoding());
    grid = layout.grid();
    offsets =
        directory.integers(directory.has(Tag.TILE_OFFSETS) ? Tag.TILE_OFFSETS : Tag.STRIP_OFFSETS);
    if (offsets.length < grid.values()) {
      throw file.damaged(
          "its size needs " + grid.values() + " strips or tiles, but it lists " + offsets.length);
    }
    lengths =
        Arrays.copyOf(
            directory.integers(directory.has(Tag.TILE_BYTES) ? Tag.TILE_BYTES : Tag.STRIP_BYTES),
            offsets.length);
    blank =
        Objects.requireNonNullElse(Text.noData(directory.text(Tag.GDAL_NO_DATA), file.path()), 0.0);
    checkChunks();
  }

  private Box chunk(Box size, boolean tiled) {
    long stripRows = directory.integer(Tag.ROWS_PER_STRIP, 0);
    return Limits.size(
        file.path() + ", for one strip or tile,",
        tiled ? directory.integer(Tag.TILE_WIDTH, 0) : size.width(),
        tiled
            ? directory.integer(Tag.TILE_HEIGHT, 0)
            : Math.min(size.height(), stripRows > 0 ? stripRows : size.height()),
        directory.isInterleaved() ? size.bands() : 1,
        1);
  }

  /** Finds a cut or impossible file now, not after an hour's work on its first half. */
  private void checkChunks() {
    boolean lsm = directory.isNamedLsm() || directory.has(Tag.LSM_INFO);
    for (int i = 0; i < grid.values(); i++) {
      long needed = rows.storedBytes() * rowsIn(i / grid.width() % grid.height());
      if (offsets[i] == 0 && lengths[i] == 0) {
        continue;
      }
      if (compression == Compression.NONE) {
        if (lengths[i] != 0 && lengths[i] < needed && grid.values() > 1) {
          throw file.damaged(
              "a strip or tile has " + lengths[i] + " bytes, but its size needs " + needed);
        }
        lengths[i] = needed;
      } else if (lsm || lengths[i] == 0) {
        // Zeiss writes the unpacked length, which can be more or less than the packed one.
        lengths[i] = Math.max(1, file.size() - offsets[i]);
      }
      file.require(offsets[i], lengths[i]);
      if (needed / compression.bestRatio() > lengths[i]) {
        throw file.damaged(
            "a strip or tile of %s bytes cannot hold the %s that its size needs"
                .formatted(lengths[i], needed));
      }
    }
  }

  private int rowsIn(int gridRow) {
    return Math.min(
        layout.chunk().height(), layout.size().height() - gridRow * layout.chunk().height());
  }

  Layout layout() {
    return layout;
  }

  Chunk chunk(int column, int row, int plane) {
    int index = (plane * grid.height() + row) * grid.width() + column;
    if (lengths[index] == 0) {
      return new Chunk.Constant(blank);
    }
    if (compression == Compression.NONE && rows.plain()) {
      return new Chunk.Plain(offsets[index]);
    }
    return new Chunk.Packed(
        layout.strides().y() * rowsIn(row),
        () -> {
          InputStream unpacked =
              compression.open(file.stream(offsets[index], lengths[index]), directory);
          return rows.decode(unpacked, rowsIn(row));
        });
  }

  /** Whether the strips of each plane lie one after the other, so that they can be read as one. */
  boolean isContiguous() {
    boolean contiguous = compression == Compression.NONE && rows.plain() && grid.width() == 1;
    for (int i = 0; contiguous && i < grid.values(); i++) {
      contiguous =
          lengths[i] > 0
              && (i % grid.height() == 0 || offsets[i] == offsets[i - 1] + lengths[i - 1]);
    }
    return contiguous;
  }
}
