package hyperj.stage.kernel;

import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.model.Operator;
import hyperj.model.PixelStage;
import hyperj.model.Samples;
import hyperj.model.Training;
import hyperj.stage.spectral.Scale;
import hyperj.stage.spectral.UnitLength;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/**
 * How unlike the training spectra a pixel is: its distance to the nearest of them, in units of how
 * far that one's class strays from one stroke to the next. Above 1 it is like none of them.
 *
 * @param centring brings the vectors near 0, where their distances keep a float's precision
 * @param examples centred training spectra, one a row
 * @param radii for each example, the distance up to which a pixel is like it
 */
public record Novelty(Scale centring, Matrix examples, float[] radii) implements PixelStage {
  private static final int MAX_EXAMPLES = 600;

  /** A radius is this many times the distance that nine in ten held-out pixels are within. */
  private static final double ALLOWANCE = 1.55;

  /** A class of one stroke reaches this share of the way to the other classes. */
  private static final double SHARE_OF_GAP = 0.4;

  /** In units of the examples' overall spread; less would reject rounding. */
  private static final double MIN_RADIUS = 3e-3;

  /** Two measures a pixel: of its spectrum as it is, and of its shape without its brightness. */
  public static Training of(Training spectra) {
    Samples all = spectra.labelled();
    int[] rows = all.balancedRows(MAX_EXAMPLES, spectra.random());
    int[] strokeOfSample = spectra.strokes().ofSample();
    int[] strokes = Arrays.stream(rows).map(row -> strokeOfSample[row]).toArray();
    Samples examples = all.select(rows);
    Samples shapes = examples.withFeatures(UnitLength.normalize(examples.features()));
    return spectra.join(
        spectra.then(fit(examples, strokes)),
        spectra.then(new UnitLength()).then(fit(shapes, strokes)));
  }

  private static Novelty fit(Samples samples, int[] strokes) {
    Moments moments = Moments.of(samples.features());
    double spread = Math.sqrt(moments.totalVariance());
    Scale centring =
        Scale.uniform(moments.floatMean(), spread > Float.MIN_NORMAL ? (float) (1 / spread) : 1);
    Matrix examples = centring.scale(samples.features());
    Matrix squares = new KernelRows(examples).squaredDistances(examples);
    double[] strays = new double[samples.classCount()];
    Arrays.setAll(
        strays,
        c -> Math.max(MIN_RADIUS, stray(samples.rowsOf(c), samples.classes(), strokes, squares)));
    // A few strokes say little of one class, so each is drawn halfway to what is usual for all.
    double usual =
        Math.exp(
            Arrays.stream(samples.classes())
                .mapToDouble(c -> Math.log(strays[c]))
                .average()
                .orElse(0));
    float[] radii = new float[samples.size()];
    for (int row = 0; row < radii.length; row++) {
      radii[row] = (float) (ALLOWANCE * Math.sqrt(usual * strays[samples.classes()[row]]));
    }
    return new Novelty(centring, examples, radii);
  }

  /** How far pixels of one class lie from its other strokes. */
  private static double stray(int[] rows, int[] classes, int[] strokes, Matrix squares) {
    if (Arrays.stream(rows).anyMatch(row -> strokes[row] != strokes[rows[0]])) {
      return quantile(
          rows,
          0.9,
          row ->
              nearest(
                  squares,
                  row,
                  other -> classes[other] == classes[row] && strokes[other] != strokes[row]));
    }
    double gap =
        quantile(rows, 0.5, row -> nearest(squares, row, other -> classes[other] != classes[row]));
    double diameter = 0;
    for (int row : rows) {
      for (int other : rows) {
        diameter = Math.max(diameter, Math.sqrt(Math.abs(squares.get(row, other))));
      }
    }
    return Math.max(SHARE_OF_GAP * gap, diameter);
  }

  private static double nearest(Matrix squares, int row, IntPredicate among) {
    float least = Float.MAX_VALUE;
    for (int other = 0; other < squares.columns(); other++) {
      if (squares.get(row, other) < least && among.test(other)) {
        least = squares.get(row, other);
      }
    }
    return Math.sqrt(Math.abs(least));
  }

  private static double quantile(int[] rows, double share, IntToDoubleFunction value) {
    double[] sorted = Arrays.stream(rows).mapToDouble(value).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[(int) Math.round(share * (sorted.length - 1))];
  }

  @Override
  public int channels(int inputs) {
    Matrix.requireEqual(centring.channels(inputs), examples.columns());
    Matrix.requireEqual(examples.rows(), radii.length);
    return 1;
  }

  @Override
  public int widest(int inputs) {
    return Math.max(inputs, examples.rows());
  }

  @Override
  public Operator<Matrix> prepare(Task task) {
    KernelRows distances = new KernelRows(examples);
    float[] inverseSquares = new float[radii.length];
    for (int i = 0; i < radii.length; i++) {
      inverseSquares[i] = 1 / (radii[i] * radii[i]);
    }
    return spectra -> {
      Matrix squares = distances.squaredDistances(centring.scale(spectra));
      Matrix novelty = new Matrix(spectra.rows(), 1);
      for (int row = 0; row < spectra.rows(); row++) {
        float least = Float.MAX_VALUE;
        for (int i = 0; i < inverseSquares.length; i++) {
          float ratio = squares.get(row, i) * inverseSquares[i];
          least = ratio < least ? ratio : least;
        }
        novelty.set(row, 0, (float) Math.sqrt(Math.abs(least)));
      }
      return novelty;
    };
  }
}
