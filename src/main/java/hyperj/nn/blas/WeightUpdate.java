package hyperj.nn.blas;

import hyperj.nn.Layer;
import hyperj.nn.Objective;
import hyperj.nn.Optimizer;

/** The optimizer. Each stretch of weights is updated as soon as its gradient is known. */
final class WeightUpdate {
  private static final float MOMENTUM = (float) Optimizer.MOMENTUM;
  private static final float SQUARE_MOMENTUM = (float) Optimizer.SQUARE_MOMENTUM;
  private static final float EPSILON = (float) Optimizer.EPSILON;

  /** Keeps the moments of a dead unit from decaying into subnormal numbers, which are slow. */
  private static final float FLOOR = 1e-25f;

  private final Objective objective;
  private long steps;
  private double rate;
  private double biasCorrection;

  WeightUpdate(Objective objective) {
    this.objective = objective;
  }

  void beginStep(double learningRate) {
    steps++;
    rate = learningRate;
    biasCorrection =
        Math.sqrt(1 - Math.pow(Optimizer.SQUARE_MOMENTUM, (double) steps))
            / (1 - Math.pow(Optimizer.MOMENTUM, (double) steps));
  }

  Stretch ofWeights(Layer layer, Floats weights, int offset, int count) {
    return new Stretch(weights, offset, count, layer.rateShare(), objective.weightDecay());
  }

  Stretch ofBias(Layer layer, Floats bias) {
    return new Stretch(bias, 0, bias.size(), layer.rateShare(), 0);
  }

  /** Neighbouring weights, with their moments in pieces the length of a {@link WorkingMemory}. */
  final class Stretch {
    private final Floats weights;
    private final int offset;
    private final double rateShare;
    private final double decay;
    private final float[][] means;
    private final float[][] squares;

    private Stretch(Floats weights, int offset, int count, double rateShare, double decay) {
      this.weights = weights;
      this.offset = offset;
      this.rateShare = rateShare;
      this.decay = decay;
      means = new float[(count + WorkingMemory.LENGTH - 1) / WorkingMemory.LENGTH][];
      squares = new float[means.length][];
      for (int piece = 0; piece < means.length; piece++) {
        int length = Math.min(WorkingMemory.LENGTH, count - piece * WorkingMemory.LENGTH);
        means[piece] = new float[length];
        squares[piece] = new float[objective.optimizer() == Optimizer.ADAM ? length : 0];
      }
    }

    /** Steps down the gradient that lies in {@code gradient} from {@code from} on. */
    void update(Floats gradient, int from, WorkingMemory scratch) {
      float[] g = scratch.first;
      float[] w = scratch.second;
      double step = rate * rateShare;
      float kept = (float) (1 - step * decay);
      for (int piece = 0; piece < means.length; piece++) {
        int at = piece * WorkingMemory.LENGTH;
        float[] mean = means[piece];
        gradient.read(from + at, g, 0, mean.length);
        weights.read(offset + at, w, 0, mean.length);
        if (objective.optimizer() == Optimizer.ADAM) {
          blend(mean, 1 - MOMENTUM, g);
          blendSquares(squares[piece], g);
          adam(w, kept, (float) (step * biasCorrection), mean, squares[piece]);
        } else {
          blend(mean, (float) step, g);
          nesterov(w, kept, (float) step, mean, g);
        }
        weights.write(offset + at, w, 0, mean.length);
      }
    }
  }

  private static void blend(float[] mean, float share, float[] g) {
    for (int i = 0; i < mean.length; i++) {
      mean[i] = MOMENTUM * mean[i] + share * g[i] + FLOOR;
    }
  }

  private static void blendSquares(float[] square, float[] g) {
    for (int i = 0; i < square.length; i++) {
      square[i] = SQUARE_MOMENTUM * square[i] + (1 - SQUARE_MOMENTUM) * g[i] * g[i] + FLOOR;
    }
  }

  private static void adam(float[] w, float kept, float step, float[] mean, float[] square) {
    for (int i = 0; i < mean.length; i++) {
      w[i] = kept * w[i] - step * mean[i] / ((float) Math.sqrt(square[i]) + EPSILON);
    }
  }

  private static void nesterov(float[] w, float kept, float step, float[] velocity, float[] g) {
    for (int i = 0; i < velocity.length; i++) {
      w[i] = kept * w[i] - MOMENTUM * velocity[i] - step * g[i];
    }
  }
}
