package hyperj.stage.network;

import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.model.Samples;
import hyperj.nn.Examples;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Labelled patches as examples for a softmax, varied as an {@link Augmentation} says. */
final class LabelledExamples implements Examples {
  /** Noise is read from a random place in a table: drawing each value would slow a step by 10%. */
  private static final int NOISE_PLACES = 1 << 16;

  private final Samples samples;
  private final int[] rows;
  private final int lead;
  private final int window;
  private final int channels;
  private final Augmentation augmentation;
  private final RandomGenerator random;
  private final List<double[]> deviations;
  private final float[] noise;

  /** Of the samples, which are as in {@link SupervisedTraining}, only {@code rows} are used. */
  LabelledExamples(
      Samples samples,
      int[] rows,
      int lead,
      int window,
      Augmentation augmentation,
      RandomGenerator random) {
    this.samples = samples;
    this.rows = rows;
    this.lead = lead;
    this.window = window;
    this.augmentation = augmentation;
    this.random = random;
    channels = (samples.features().columns() - lead) / (window * window);
    boolean noisy = augmentation.folds() > 1;
    deviations =
        IntStream.range(0, noisy ? samples.classCount() : 0)
            .mapToObj(this::deviationOfClass)
            .toList();
    noise = new float[noisy ? NOISE_PLACES + samples.features().columns() : 0];
    for (int i = 0; i < noise.length; i++) {
      noise[i] = (float) (augmentation.noise() * random.nextGaussian());
    }
  }

  private double[] deviationOfClass(int index) {
    int[] members = Arrays.stream(rows).filter(row -> samples.classes()[row] == index).toArray();
    Matrix centres = new Matrix(members.length, channels);
    for (int i = 0; i < members.length; i++) {
      System.arraycopy(
          samples.features().data(),
          start(members[i], window * window / 2),
          centres.data(),
          i * channels,
          channels);
    }
    return Moments.of(centres).deviation();
  }

  @Override
  public int size() {
    return rows.length * augmentation.folds();
  }

  @Override
  public void draw(int example, Matrix inputs, Matrix targets, int row) {
    int source = rows[example % rows.length];
    int symmetry = augmentation.turns() ? random.nextInt(8) : 0;
    System.arraycopy(
        samples.features().data(),
        source * inputs.columns(),
        inputs.data(),
        row * inputs.columns(),
        lead);
    for (int cell = 0; cell < window * window; cell++) {
      System.arraycopy(
          samples.features().data(),
          start(source, turn(cell, symmetry)),
          inputs.data(),
          start(row, cell),
          channels);
    }
    int label = samples.classes()[source];
    if (example >= rows.length) {
      addNoise(inputs.data(), row, deviations.get(label));
    }
    Arrays.fill(targets.data(), row * targets.columns(), (row + 1) * targets.columns(), 0);
    targets.set(row, label, 1);
  }

  private int start(int row, int cell) {
    return row * samples.features().columns() + lead + cell * channels;
  }

  /** The bits of a symmetry mirror x, mirror y, and swap the two. */
  private int turn(int cell, int symmetry) {
    int x = (symmetry & 1) == 0 ? cell % window : window - 1 - cell % window;
    int y = (symmetry & 2) == 0 ? cell / window : window - 1 - cell / window;
    return (symmetry & 4) == 0 ? y * window + x : x * window + y;
  }

  private void addNoise(float[] values, int row, double[] deviation) {
    int place = random.nextInt(NOISE_PLACES);
    for (int cell = 0; cell < window * window; cell++) {
      int start = start(row, cell);
      for (int c = 0; c < channels; c++) {
        values[start + c] += (float) deviation[c] * noise[place++];
      }
    }
  }
}
