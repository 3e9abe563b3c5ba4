package hyperj.nn;

import hyperj.math.Matrix;

/** What a network learns from. An example may come out differently each time that it is drawn. */
public interface Examples {
  int size();

  /** Writes one example to a row of the inputs, and what it should give to that of the targets. */
  void draw(int example, Matrix inputs, Matrix targets, int row);

  /** A batch's targets: those that were drawn, unless they depend on the network as it is now. */
  default Matrix targets(Matrix inputs, Matrix drawn, Predictor network) {
    return drawn;
  }

  /** The rows from {@code first} on, as their own targets: for an autoencoder. */
  static Examples reconstructing(Matrix rows, int first) {
    return new Examples() {
      @Override
      public int size() {
        return rows.rows() - first;
      }

      @Override
      public void draw(int example, Matrix inputs, Matrix targets, int row) {
        inputs.setRow(row, rows, first + example);
        targets.setRow(row, rows, first + example);
      }
    };
  }
}
