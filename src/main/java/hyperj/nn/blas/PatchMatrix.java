package hyperj.nn.blas;

import hyperj.nn.Shape;
import hyperj.nn.WeightedLayer;
import java.util.Arrays;

/**
 * Lays out the values under a filter as one row for each of its positions, which makes a
 * convolution a matrix product. Positions are counted through all the examples of a batch.
 */
final class PatchMatrix {
  private final int lines;
  private final int lineLength;
  private final int inputStride;
  private final int inputSize;

  /** Where each position of one example starts in the input. */
  private final int[] corners;

  PatchMatrix(WeightedLayer convolution) {
    Shape input = convolution.input();
    Shape output = convolution.output();
    lines = convolution.layer().height();
    lineLength = convolution.layer().width() * input.channels();
    inputStride = input.width() * input.channels();
    inputSize = input.size();
    corners = new int[output.positions()];
    Arrays.setAll(
        corners, p -> p / output.width() * inputStride + p % output.width() * input.channels());
  }

  void unfold(Floats input, int first, int count, Floats rows) {
    int at = 0;
    for (int position = first; position < first + count; position++) {
      int corner = corner(position);
      for (int line = 0; line < lines; line++, at += lineLength) {
        rows.copy(at, input, corner + line * inputStride, lineLength);
      }
    }
  }

  /** Adds each value of the rows to the place that {@link #unfold} takes it from. */
  void fold(Floats rows, int first, int count, Floats input) {
    int at = 0;
    for (int position = first; position < first + count; position++) {
      int corner = corner(position);
      for (int line = 0; line < lines; line++, at += lineLength) {
        input.add(corner + line * inputStride, rows, at, lineLength);
      }
    }
  }

  private int corner(int position) {
    return position / corners.length * inputSize + corners[position % corners.length];
  }
}
