package hyperj.math;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Floats in rows; usually one row a pixel and one column a channel. The array is shared, not
 * copied: treat a matrix that you were given as read-only.
 *
 * @param data the value of (row, column) is at {@code row * columns + column}
 */
public record Matrix(int rows, int columns, float[] data) {
  /** Keeps the array, and refuses one that has not {@code rows * columns} values. */
  public Matrix {
    if (rows < 0 || columns < 0 || (long) rows * columns != data.length) {
      throw new IllegalArgumentException(data.length + " values for " + rows + " x " + columns);
    }
  }

  /** Zeros. */
  public Matrix(int rows, int columns) {
    this(rows, columns, new float[Math.multiplyExact(rows, columns)]);
  }

  /** A copy of one or more parts side by side. They must have the same number of rows. */
  public static Matrix beside(List<Matrix> parts) {
    Matrix joined = new Matrix(parts.get(0).rows, parts.stream().mapToInt(Matrix::columns).sum());
    int first = 0;
    for (Matrix part : parts) {
      for (int row = 0; row < part.rows; row++) {
        System.arraycopy(
            part.data, row * part.columns, joined.data, row * joined.columns + first, part.columns);
      }
      first += part.columns;
    }
    return joined;
  }

  /** A copy of one or more parts one below the other. They must have as many columns each. */
  public static Matrix stack(List<Matrix> parts) {
    Matrix joined = new Matrix(parts.stream().mapToInt(Matrix::rows).sum(), parts.get(0).columns);
    int at = 0;
    for (Matrix part : parts) {
      System.arraycopy(part.data, 0, joined.data, at, part.data.length);
      at += part.data.length;
    }
    return joined;
  }

  /** One value. The column is not checked: one beyond the last reads from the next row. */
  public float get(int row, int column) {
    return data[row * columns + column];
  }

  /** Overwrites one value in the shared array; the column is not checked. */
  public void set(int row, int column, float value) {
    data[row * columns + column] = value;
  }

  /** A copy of one row. */
  public float[] row(int row) {
    return Arrays.copyOfRange(data, row * columns, (row + 1) * columns);
  }

  /** Overwrites {@code row} with a row of another matrix. */
  public void setRow(int row, Matrix source, int sourceRow) {
    System.arraycopy(source.data, sourceRow * columns, data, row * columns, columns);
  }

  /** A copy of the chosen rows, in that order; a row may be chosen twice. */
  public Matrix selectRows(int[] chosen) {
    Matrix selected = new Matrix(chosen.length, columns);
    for (int row = 0; row < chosen.length; row++) {
      selected.setRow(row, this, chosen[row]);
    }
    return selected;
  }

  /** A copy of the rows from {@code from} up to, but without, {@code to}. */
  public Matrix rowRange(int from, int to) {
    return new Matrix(to - from, columns, Arrays.copyOfRange(data, from * columns, to * columns));
  }

  /** A copy of the first {@code count} rows, or of all if there are fewer. */
  public Matrix firstRows(int count) {
    return rowRange(0, Math.min(count, rows));
  }

  /** A copy of the columns from {@code from} up to, but without, {@code to}. */
  public Matrix columnRange(int from, int to) {
    Matrix part = new Matrix(rows, to - from);
    for (int row = 0; row < rows; row++) {
      System.arraycopy(data, row * columns + from, part.data, row * part.columns, part.columns);
    }
    return part;
  }

  /** A copy of the chosen columns, in that order. */
  public Matrix selectColumns(int[] chosen) {
    Matrix selected = new Matrix(rows, chosen.length);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < chosen.length; column++) {
        selected.set(row, column, get(row, chosen[column]));
      }
    }
    return selected;
  }

  /** Maps the rows to {@code width} values each, at most {@code blockRows} of them at a time. */
  public Matrix mapRows(int blockRows, int width, UnaryOperator<Matrix> map) {
    Matrix mapped = new Matrix(rows, width);
    for (int first = 0; first < rows; first += blockRows) {
      float[] block = map.apply(rowRange(first, Math.min(rows, first + blockRows))).data;
      System.arraycopy(block, 0, mapped.data, first * width, block.length);
    }
    return mapped;
  }

  /** A copy with rows and columns swapped. */
  public Matrix transposed() {
    Matrix result = new Matrix(columns, rows);
    // The inner loop runs along the longer side.
    for (int row = 0; rows <= columns && row < rows; row++) {
      copy(data, row * columns, 1, result.data, row, rows, columns);
    }
    for (int column = 0; rows > columns && column < columns; column++) {
      copy(data, column, columns, result.data, column * rows, 1, rows);
    }
    return result;
  }

  private static void copy(
      float[] in, int from, int step, float[] out, int to, int outStep, int count) {
    for (int i = 0; i < count; i++, from += step, to += outStep) {
      out[to] = in[from];
    }
  }

  /** The sum of the squares of a row. */
  public double squaredLength(int row) {
    // Two sums, because one would wait for each addition to end.
    double even = 0;
    double odd = 0;
    int end = (row + 1) * columns;
    int i = row * columns;
    // With i + 1 < end, Java 17 would not count the loop, which then takes four times as long.
    for (; i < end - 1; i += 2) {
      even += (double) data[i] * data[i];
      odd += (double) data[i + 1] * data[i + 1];
    }
    return even + odd + (i < end ? (double) data[i] * data[i] : 0);
  }

  /** The column of a row's largest value; the first of equals. */
  public int argmax(int row) {
    int best = 0;
    float largest = columns > 0 ? get(row, 0) : 0;
    for (int column = 1, at = row * columns + 1; column < columns; column++, at++) {
      if (data[at] > largest) {
        largest = data[at];
        best = column;
      }
    }
    return best;
  }

  /** The product. To multiply many matrices by the same one, use a {@link LinearMap}. */
  public Matrix times(Matrix other) {
    requireEqual(columns, other.rows);
    Matrix product = new Matrix(rows, other.columns);
    Blas.multiply(false, rows, other.columns, columns, data, other.data, product.data);
    return product;
  }

  /** The dot product of each row with each row of {@code other}. */
  public Matrix timesTransposed(Matrix other) {
    requireEqual(columns, other.columns);
    Matrix product = new Matrix(rows, other.rows);
    Blas.multiply(true, rows, other.rows, columns, data, other.data, product.data);
    return product;
  }

  /** Adds a matrix of the same size to this one, in the shared array. */
  public void add(Matrix other) {
    requireEqual(data.length, other.data.length);
    for (int i = 0; i < data.length; i++) {
      data[i] += other.data[i];
    }
  }

  /** Scales each row to a sum of 1, in the shared array. A row that sums to 0 stays. */
  public void divideByRowSums() {
    for (int at = 0; at < data.length; at += columns) {
      float sum = 0;
      for (int i = at; i < at + columns; i++) {
        sum += data[i];
      }
      for (int i = at; sum != 0 && i < at + columns; i++) {
        data[i] /= sum;
      }
    }
  }

  /** A copy in double precision. */
  public DoubleMatrix toDoubles() {
    DoubleMatrix result = new DoubleMatrix(rows, columns);
    double[] values = result.data();
    for (int i = 0; i < data.length; i++) {
      values[i] = data[i];
    }
    return result;
  }

  /** Throws {@link IllegalArgumentException} unless two sizes that must match do. */
  public static void requireEqual(int size, int other) {
    if (size != other) {
      throw new IllegalArgumentException("Sizes " + size + " and " + other + " do not match");
    }
  }

  /** A copy, each row of which was changed in place as an array of its own. */
  public Matrix withRows(Consumer<float[]> change) {
    Matrix changed = new Matrix(rows, columns);
    // Java 17 vectorizes a loop only where all its arrays have the same index.
    float[] row = new float[columns];
    for (int at = 0; at < changed.data.length; at += columns) {
      System.arraycopy(data, at, row, 0, columns);
      change.accept(row);
      System.arraycopy(row, 0, changed.data, at, columns);
    }
    return changed;
  }
}
