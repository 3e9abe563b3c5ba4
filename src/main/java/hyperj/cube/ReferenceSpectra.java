package hyperj.cube;

import hyperj.math.Matrix;
import hyperj.math.MeanRows;
import hyperj.task.Task;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A dark or a white reference, averaged over a grid of cells that covers its frame: one cell a
 * pixel for a camera that takes whole frames, one a column for a line scanner.
 *
 * @param spectra one row a cell, row by row of the grid
 */
public record ReferenceSpectra(
    String name, PixelFrame frame, BandSet bands, int columns, Matrix spectra) {
  /** A larger reference is averaged over blocks of pixels, so that a model can hold it. */
  private static final int MAX_VALUES = 1 << 22;

  public ReferenceSpectra {
    Objects.requireNonNull(name);
    Matrix.requireEqual(spectra.columns(), bands.count());
    if (columns < 1
        || columns > frame.width()
        || spectra.rows() < 1
        || spectra.rows() % columns != 0) {
      throw new IllegalArgumentException("A reference's cells do not form a grid");
    }
  }

  /** Averages a reference as is right for {@code scan}. */
  public static ReferenceSpectra read(Cube cube, Cube scan, Task task) {
    PixelFrame frame = PixelFrame.of(cube);
    boolean perPixel = frame.hasSizeOf(PixelFrame.of(scan));
    double excess = (double) cube.width() * cube.height() * cube.bands() / MAX_VALUES;
    int block = perPixel ? (int) Math.ceil(Math.sqrt(excess)) : 1;
    int columns = (cube.width() - 1) / block + 1;
    int rows = perPixel ? (cube.height() - 1) / block + 1 : 1;
    if (block > 1) {
      task.note("%s was averaged over blocks of %d x %d pixels.", cube.name(), block, block);
    }
    MeanRows means = new MeanRows(columns * rows, cube.bands());
    PixelVisitor adder =
        (x, y, values, at) ->
            means.add(
                part(y, frame.height(), rows) * columns + part(x, frame.width(), columns),
                values,
                at);
    PixelVisitor.walk(cube, "Reading", task, adder);
    return new ReferenceSpectra(cube.name(), frame, BandSet.of(cube), columns, means.toMatrix());
  }

  private static int part(int position, int length, int parts) {
    return (int) ((long) position * parts / length);
  }

  /** Whether it has a value for each column of the scan, and not only its mean spectrum. */
  public boolean resolves(PixelFrame scan) {
    return frame.firstColumnOf(scan).isPresent();
  }

  /** The same reference in other bands, on the frame of a scan. */
  public ReferenceSpectra fittedTo(
      PixelFrame scan, BandSet wanted, UnaryOperator<float[]> resample) {
    Matrix cells = new Matrix(spectra.rows(), wanted.count(), resample.apply(spectra.data()));
    if (frame.hasSizeOf(scan)) {
      return new ReferenceSpectra(name, scan, wanted, columns, cells);
    }
    int parts = resolves(scan) ? columns : 1;
    MeanRows means = new MeanRows(parts, wanted.count());
    for (int cell = 0; cell < cells.rows(); cell++) {
      means.add(cell % parts, cells.data(), cell * wanted.count());
    }
    int first = frame.firstColumnOf(scan).orElse(0);
    int[] chosen =
        resolves(scan)
            ? IntStream.range(first, first + scan.width())
                .map(x -> part(x, frame.width(), columns))
                .toArray()
            : new int[1];
    return new ReferenceSpectra(
        name, scan, wanted, chosen.length, means.toMatrix().selectRows(chosen));
  }

  /** Where the spectrum of a pixel begins in the data of {@link #spectra}. */
  public int offset(int x, int y) {
    int row = part(y, frame.height(), spectra.rows() / columns);
    return (row * columns + part(x, frame.width(), columns)) * bands.count();
  }
}
