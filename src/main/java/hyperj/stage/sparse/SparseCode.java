package hyperj.stage.sparse;

import hyperj.math.DoubleMatrix;
import hyperj.math.LinearMap;
import hyperj.math.Matrix;
import hyperj.math.Shuffle;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.model.Step;
import hyperj.stage.spectral.UnitLength;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.List;

/**
 * Gives the weight of each atom in a sum of a few of them that comes close to the input (Ye et al.,
 * section 2.3).
 *
 * @param atoms the dictionary: one atom a row, of length 1 or 0
 * @param sparsity the most atoms in a sum
 */
public record SparseCode(Matrix atoms, int sparsity) implements PixelStage {
  private static final int ROUNDS = 12;

  /** With fewer pixels than this for each atom, the atoms would be copies of single pixels. */
  private static final int FEWEST_PER_ATOM = 5;

  private static final int MOST_PER_ATOM = 30;

  /** Holds an atom that no pixel uses in its place, and keeps the equations solvable. */
  private static final double INERTIA = 1e-4;

  /**
   * Learns a dictionary from up to 30 labelled pixels an atom, and from others too where they are
   * few. It has fewer atoms than asked only if the cube has fewer pixels.
   */
  public static Step learned(int atoms, int sparsity) {
    return training -> {
      Matrix labelled = training.labelled().features();
      Matrix pixels =
          labelled.selectRows(
              Shuffle.choose(MOST_PER_ATOM * atoms, labelled.rows(), training.random()));
      int missing = FEWEST_PER_ATOM * atoms - pixels.rows();
      if (missing > 0) {
        pixels = Matrix.stack(List.of(pixels, training.unlabelled().firstRows(missing)));
      }
      return learn(pixels, atoms, sparsity, training.task());
    };
  }

  /** The method of optimal directions (Engan et al. 1999), starting from the first pixels. */
  static SparseCode learn(Matrix pixels, int atoms, int sparsity, Task task) {
    Progress progress = task.begin("Learning the dictionary", ROUNDS);
    SparseCode code = new SparseCode(UnitLength.normalize(pixels.firstRows(atoms)), sparsity);
    DoubleMatrix targets = pixels.toDoubles();
    for (int round = 0; round < ROUNDS; round++) {
      code = code.refitted(code.apply(pixels, task).toDoubles(), targets);
      progress.advance(1);
    }
    return code;
  }

  /** Minimizes |targets - codes x atoms|² + ridge x |atoms - these atoms|². */
  private SparseCode refitted(DoubleMatrix codes, DoubleMatrix targets) {
    DoubleMatrix gram = codes.gram();
    double ridge = INERTIA * gram.trace() / gram.rows();
    DoubleMatrix right = codes.transposedTimes(targets);
    Arrays.setAll(right.data(), i -> right.data()[i] + ridge * atoms.data()[i]);
    return gram.plusDiagonal(ridge)
        .solve(right)
        .map(moved -> new SparseCode(UnitLength.normalize(moved.toFloats()), sparsity))
        .orElse(this);
  }

  @Override
  public int channels(int inputs) {
    if (sparsity < 1) {
      throw new IllegalArgumentException("A code without atoms");
    }
    Matrix.requireEqual(inputs, atoms.columns());
    return atoms.rows();
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    LinearMap correlate = new LinearMap(atoms.transposed());
    Matrix gram = atoms.timesTransposed(atoms);
    int steps = Math.min(sparsity, Math.min(atoms.rows(), atoms.columns()));
    return rows -> {
      Matrix correlations = correlate.apply(rows);
      Matrix codes = new Matrix(rows.rows(), atoms.rows());
      MatchingPursuit pursuit = new MatchingPursuit(gram, steps);
      for (int row = 0; row < rows.rows(); row++) {
        task.checkCancelled();
        pursuit.encode(correlations.row(row), codes, row);
      }
      return codes;
    };
  }
}
