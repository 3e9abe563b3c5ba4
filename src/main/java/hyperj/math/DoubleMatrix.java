package hyperj.math;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.bytedeco.openblas.global.openblas;

/**
 * Doubles in rows, for the small, ill-conditioned problems of fitting. Laid out as a {@link
 * Matrix}.
 */
public record DoubleMatrix(int rows, int columns, double[] data) {
  /** Zeros. */
  public DoubleMatrix(int rows, int columns) {
    this(rows, columns, new double[Math.multiplyExact(rows, columns)]);
  }

  public double get(int row, int column) {
    return data[row * columns + column];
  }

  public void set(int row, int column, double value) {
    data[row * columns + column] = value;
  }

  public DoubleMatrix times(DoubleMatrix other) {
    return Blas.product(this, false, other, false);
  }

  public DoubleMatrix times(double factor) {
    DoubleMatrix product = new DoubleMatrix(rows, columns);
    for (int i = 0; i < data.length; i++) {
      product.data[i] = data[i] * factor;
    }
    return product;
  }

  public DoubleMatrix timesTransposed(DoubleMatrix other) {
    return Blas.product(this, false, other, true);
  }

  public DoubleMatrix transposedTimes(DoubleMatrix other) {
    return Blas.product(this, true, other, false);
  }

  /** The transpose times the matrix itself, at half the cost of a general product. */
  public DoubleMatrix gram() {
    DoubleMatrix product = new DoubleMatrix(columns, columns);
    if (data.length > 0) {
      Blas.gram(rows, columns, data, product.data);
    }
    return product.mirrorUpperTriangle();
  }

  /** Adds {@code other} to this matrix, in place. */
  public void add(DoubleMatrix other) {
    for (int i = 0; i < data.length; i++) {
      data[i] += other.data[i];
    }
  }

  /** A copy with {@code ridge} added to the diagonal. */
  public DoubleMatrix plusDiagonal(double ridge) {
    DoubleMatrix sum = new DoubleMatrix(rows, columns, data.clone());
    for (int i = 0; i < rows; i++) {
      sum.data[i * columns + i] += ridge;
    }
    return sum;
  }

  public double trace() {
    return IntStream.range(0, rows).mapToDouble(i -> get(i, i)).sum();
  }

  /** The inverse of a symmetric, positive definite matrix; empty if rounding made it indefinite. */
  public Optional<DoubleMatrix> inverse() {
    double[] values = data.clone();
    // Column-major spares LAPACKE a transposed copy; its lower triangle is the upper one here.
    int layout = openblas.LAPACK_COL_MAJOR;
    if (Blas.get(() -> openblas.LAPACKE_dpotrf_work(layout, (byte) 'L', rows, values, rows)) != 0
        || Blas.get(() -> openblas.LAPACKE_dpotri_work(layout, (byte) 'L', rows, values, rows))
            != 0) {
      return Optional.empty();
    }
    return Optional.of(new DoubleMatrix(rows, rows, values).mirrorUpperTriangle());
  }

  /** Solves this x = right for a symmetric, positive definite matrix; empty if it is not. */
  public Optional<DoubleMatrix> solve(DoubleMatrix right) {
    DoubleMatrix solution = right.transposed();
    int status =
        Blas.get(
            () ->
                openblas.LAPACKE_dposv_work(
                    openblas.LAPACK_COL_MAJOR,
                    (byte) 'L',
                    rows,
                    right.columns,
                    data.clone(),
                    rows,
                    solution.data,
                    rows));
    return status == 0 ? Optional.of(solution.transposed()) : Optional.empty();
  }

  public DoubleMatrix transposed() {
    DoubleMatrix result = new DoubleMatrix(columns, rows);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        result.set(column, row, get(row, column));
      }
    }
    return result;
  }

  /** A copy with an array for each row, over which Java 17 vectorizes loops. */
  public double[][] toRows() {
    return IntStream.range(0, rows)
        .mapToObj(row -> Arrays.copyOfRange(data, row * columns, (row + 1) * columns))
        .toArray(double[][]::new);
  }

  /** Takes a multiple of one of the {@link #toRows rows} off another, in place. */
  public static void subtract(double[] from, double times, double[] row) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= times * row[i];
    }
  }

  public Matrix toFloats() {
    Matrix result = new Matrix(rows, columns);
    float[] values = result.data();
    for (int i = 0; i < data.length; i++) {
      values[i] = (float) data[i];
    }
    return result;
  }

  private DoubleMatrix mirrorUpperTriangle() {
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < i; j++) {
        set(i, j, get(j, i));
      }
    }
    return this;
  }
}
