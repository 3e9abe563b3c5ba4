package hyperj.io.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/**
 * Compressed tiles of neighbouring bands, unpacked together into one chunk in which each row has
 * all their bands. A strip of all bands then comes in dozens of pieces, not in thousands.
 *
 * @param group how many tiles make a chunk
 */
record JoinedTiles(ChunkGrid tiles, int group, Layout layout) {
  private static final int CHUNK_BYTES = 4 << 20;

  /** Empty unless the grid has small tiles that are stored by rows, and all are compressed. */
  static Optional<ChunkGrid> of(ChunkGrid tiles) {
    Layout stored = tiles.layout();
    Box tile = stored.chunk();
    Box grid = stored.grid();
    int bytes = stored.encoding().bytes();
    long most = CHUNK_BYTES / (tile.values() * bytes);
    if (grid.width() == 1 || stored.strides().x() != bytes || most < 1 || !allPacked(tiles)) {
      return Optional.empty();
    }
    int groups = (int) ((grid.bands() - 1) / most + 1);
    int group = (grid.bands() - 1) / groups + 1;
    Box chunk = new Box(tile.width(), tile.height(), group * tile.bands());
    if (chunk.bands() == 1) {
      return Optional.empty();
    }
    Layout layout = new Layout(stored.size(), chunk, Strides.bil(chunk, bytes), stored.encoding());
    JoinedTiles joined = new JoinedTiles(tiles, group, layout);
    return Optional.of(new ChunkGrid(layout, joined::chunk, grid.values(), 0));
  }

  private static boolean allPacked(ChunkGrid tiles) {
    Box grid = tiles.layout().grid();
    for (int plane = 0; plane < grid.bands(); plane++) {
      for (int row = 0; row < grid.height(); row++) {
        for (int column = 0; column < grid.width(); column++) {
          if (!(tiles.index().at(column, row, plane) instanceof Chunk.Packed)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private Chunk chunk(int column, int row, int plane) {
    int height = layout.chunk().height();
    int rows = Math.min(height, layout.size().height() - row * height);
    return new Chunk.Packed(rows * layout.strides().y(), () -> join(column, row, plane, rows));
  }

  private InputStream join(int column, int row, int plane, int rows) throws IOException {
    Strides from = tiles.layout().strides();
    Strides to = layout.strides();
    int depth = tiles.layout().chunk().bands();
    int firstBand = plane * layout.chunk().bands();
    int bands = Math.min(layout.chunk().bands(), layout.size().bands() - firstBand);
    byte[] joined = new byte[(int) (rows * to.y())];
    for (int first = 0; first < bands; first += depth) {
      Chunk stored = tiles.index().at(column, row, (firstBand + first) / depth);
      byte[] tile = ((Chunk.Packed) stored).unpack();
      for (int band = 0; band < Math.min(depth, bands - first); band++) {
        for (int y = 0; y < rows; y++) {
          int start = (int) (tiles.offset() + from.offset(0, y, band));
          System.arraycopy(
              tile, start, joined, (int) to.offset(0, y, first + band), (int) to.band());
        }
      }
    }
    return new ByteArrayInputStream(joined);
  }
}
