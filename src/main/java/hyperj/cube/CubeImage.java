package hyperj.cube;

import hyperj.task.Cache;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.basictypeaccess.array.FloatArray;
import net.imglib2.img.cell.Cell;
import net.imglib2.img.cell.CellGrid;
import net.imglib2.img.cell.LazyCellImg;
import net.imglib2.type.numeric.real.FloatType;

/** The cells of a cube's ImgLib2 image: read when first touched, and dropped if memory is short. */
final class CubeImage implements LazyCellImg.Get<Cell<FloatArray>> {
  private static final int[] CELL = {64, 64, 32};

  private final Cube cube;
  private final CellGrid grid;
  private final Cache<Long, Cell<FloatArray>> cells =
      Cache.inHeap(Runtime.getRuntime().maxMemory());

  private CubeImage(Cube cube) {
    this.cube = cube;
    grid = new CellGrid(new long[] {cube.width(), cube.height(), cube.bands()}, CELL);
  }

  static RandomAccessibleInterval<FloatType> of(Cube cube) {
    CubeImage cells = new CubeImage(cube);
    return new LazyCellImg<>(cells.grid, new FloatType(), cells);
  }

  @Override
  public Cell<FloatArray> get(long index) {
    return cells.get(index, (long) Float.BYTES * CELL[0] * CELL[1] * CELL[2], () -> read(index));
  }

  private Cell<FloatArray> read(long index) {
    long[] min = new long[3];
    int[] size = new int[3];
    grid.getCellDimensions(index, min, size);
    float[] spectra =
        cube.read(new Region((int) min[0], (int) min[1], size[0], size[1]), (int) min[2], size[2]);
    float[] planes = new float[spectra.length];
    int pixels = size[0] * size[1];
    for (int pixel = 0; pixel < pixels; pixel++) {
      for (int band = 0; band < size[2]; band++) {
        planes[band * pixels + pixel] = spectra[pixel * size[2] + band];
      }
    }
    return new Cell<>(size, min, new FloatArray(planes));
  }
}
