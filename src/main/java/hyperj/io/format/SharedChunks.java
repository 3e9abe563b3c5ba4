package hyperj.io.format;

import hyperj.cube.Raster;

/**
 * Chunks that each hold a part of several planes of a series. The planes share one cache, so that a
 * chunk is not unpacked again for each of them.
 */
public final class SharedChunks {
  private final InputFile file;
  private final Layout layout;
  private final ChunkCache cache;

  /**
   * The cache lasts until the file is closed.
   *
   * @param layout of one plane
   * @param planes how many of them a chunk holds
   */
  public SharedChunks(InputFile file, Layout layout, long planes) {
    this.file = file;
    this.layout = layout;
    cache = new ChunkCache(file, layout, planes);
    file.closeWith(cache::close);
  }

  /**
   * One plane.
   *
   * @param layer counted from 0, and the same for all planes that lie in the same chunks
   * @param offset of the plane's first value in each chunk, in bytes
   */
  public Raster plane(Chunk.Index index, long layer, long offset) {
    long firstKey = Math.multiplyExact(layer, layout.grid().values());
    return new ChunkedRaster(file.share(), new ChunkGrid(layout, index, firstKey, offset), cache);
  }
}
