package hyperj.io.format;

import hyperj.cube.Region;
import java.util.ArrayList;
import java.util.List;

/**
 * The chunks of a raster, and which of them a read needs.
 *
 * @param firstKey from which its chunks are numbered in their cache
 * @param offset of the raster's first value in each chunk, in bytes
 */
record ChunkGrid(Layout layout, Chunk.Index index, long firstKey, long offset) {
  /** The chunk at a place in the grid. */
  record Cell(int column, int row, int plane, long key, Chunk chunk) {}

  /**
   * What a read takes from one chunk: a box that starts at byte {@code from} of it, and at float
   * {@code to} of the result.
   */
  record Part(Cell cell, long from, Box box, int to) {}

  Cell cell(int column, int row, int plane) {
    Box grid = layout.grid();
    long key = firstKey + ((long) plane * grid.height() + row) * grid.width() + column;
    return new Cell(column, row, plane, key, index.at(column, row, plane));
  }

  List<Part> parts(Region region, int firstBand, int bandCount) {
    Box chunk = layout.chunk();
    List<Part> parts = new ArrayList<>();
    for (int y = region.y(); y < region.bottom(); y += chunk.height() - y % chunk.height()) {
      for (int x = region.x(); x < region.right(); x += chunk.width() - x % chunk.width()) {
        for (int b = firstBand; b < firstBand + bandCount; b += chunk.bands() - b % chunk.bands()) {
          long from =
              layout.strides().offset(x % chunk.width(), y % chunk.height(), b % chunk.bands());
          parts.add(
              new Part(
                  cell(x / chunk.width(), y / chunk.height(), b / chunk.bands()),
                  offset + from,
                  new Box(
                      Math.min(region.right() - x, chunk.width() - x % chunk.width()),
                      Math.min(region.bottom() - y, chunk.height() - y % chunk.height()),
                      Math.min(firstBand + bandCount - b, chunk.bands() - b % chunk.bands())),
                  region.indexOf(x, y) * bandCount + b - firstBand));
        }
      }
    }
    return parts;
  }
}
