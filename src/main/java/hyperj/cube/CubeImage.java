package hyperj.cube;

import hyperj.task.Cache;
import hyperj.task.LibraryUse;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.util.Intervals;

/** The cells of a cube's ImgLib2 image: read when first touched, and dropped if memory is short. */
final class CubeImage implements LazyCellImg.Get<Cell<FloatArray>> {
  /** Wide and low, since files are stored row by row. */
  private static final int CELL_WIDTH = 1024;

  private static final int CELL_PIXELS = 1 << 14;
  private static final int CELL_BANDS = 32;

  private final Cube cube;
  private final CellGrid grid;
  private final Cache<Long, Cell<FloatArray>> cells = Cache.inHeap(Cache.heapShare());

  private CubeImage(Cube cube) {
    this.cube = cube;
    int width = Math.min(CELL_WIDTH, cube.width());
    // So few bands that whole planes of them stay cached, for a viewer that shows one at a time.
    long planes = Cache.heapShare() / 2 / Float.BYTES / cube.width() / cube.height();
    int bands =
        cube.raster().givesBandsTogether()
            ? cube.bands()
            : (int) Math.max(1, Math.min(CELL_BANDS, planes));
    grid =
        new CellGrid(
            new long[] {cube.width(), cube.height(), cube.bands()},
            new int[] {width, CELL_PIXELS / width, bands});
  }

  static RandomAccessibleInterval<FloatType> of(Cube cube) {
    if (cube.raster() instanceof ImageRaster wrapped && cube.metadata().leavesValues()) {
      // Its owner may change it, which a cache would hide.
      return wrapped.floats();
    }
    CubeImage cells = new CubeImage(cube);
    return new LazyCellImg<>(cells.grid, new FloatType(), cells);
  }

  @Override
  public Cell<FloatArray> get(long index) {
    long[] min = new long[3];
    int[] size = new int[3];
    grid.getCellDimensions(index, min, size);
    return cells.get(index, Float.BYTES * Intervals.numElements(size), () -> read(min, size));
  }

  private Cell<FloatArray> read(long[] min, int[] size) {
    Region region = new Region((int) min[0], (int) min[1], size[0], size[1]);
    float[] spectra = LibraryUse.get(() -> cube.read(region, (int) min[2], size[2]));
    float[] planes = new float[spectra.length];
    Regions.transpose(spectra, region.pixels(), size[2], planes, 0);
    return new Cell<>(size, min, new FloatArray(planes));
  }
}
