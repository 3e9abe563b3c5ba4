package hyperj.stage.svm;

import hyperj.math.Matrix;
import hyperj.math.Moments;
import hyperj.model.Chain;
import hyperj.model.Samples;
import hyperj.model.Stage;
import hyperj.model.Step;
import hyperj.model.Training;
import hyperj.stage.spectral.Projection;
import hyperj.stage.spectral.Scale;
import hyperj.task.Progress;
import hyperj.task.Task;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Fits a support vector machine for each pair of classes, and ends a model with calibrated
 * probabilities. Its inputs should be on one scale, as after {@link Scale#standard}.
 *
 * @param cost libsvm's C, or 0 to choose it by cross-validation
 * @param gamma libsvm's gamma for the RBF kernel, or 0 to choose it by cross-validation
 */
public record Svm(Kernel kernel, double cost, double gamma) implements Step {
  private static final double FIRST_COST = 64;

  /** How alike two pixels are taken to be. */
  public enum Kernel {
    RBF,
    LINEAR
  }

  /** With every hyperparameter chosen by cross-validation. */
  public static Svm tuned(Kernel kernel) {
    return new Svm(kernel, 0, 0);
  }

  @Override
  public Stage fit(Training training) {
    Task task = training.task();
    RandomGenerator random = training.random();
    Scale centre = Scale.centring(training.labelled().features());
    Samples samples = training.then(centre).labelled();
    CrossValidation.Trial best =
        GridSearch.search(
            new CrossValidation(samples, kernel == Kernel.LINEAR, random, task),
            firstGuess(samples.features()),
            cost == 0,
            gamma == 0 && kernel == Kernel.RBF,
            task);
    Hyperparameters choice = best.choice();
    task.note(
        choice.linear() ? "The SVM has cost %.3g." : "The SVM has cost %.3g and gamma %.3g.",
        choice.cost(),
        choice.gamma());
    List<ClassPair> pairs = ClassPair.among(samples.classCount());
    long seed = random.nextLong();
    Progress progress = task.begin("Training the SVM", pairs.size());
    List<BinarySvm> machines =
        progress.map(
            pairs.size(), p -> new PairTraining(samples, pairs.get(p), choice, seed, task).run());
    float[] intercepts = new float[machines.size()];
    IntStream.range(0, intercepts.length).forEach(p -> intercepts[p] = machines.get(p).intercept());
    return Chain.of(
        choice.linear()
            ? new Projection(centre.offset(), normals(samples.features(), machines))
            : Chain.of(centre, SupportVectors.of(samples, machines, choice.gamma())),
        new WorstPairScore(samples.classCount(), intercepts),
        best.calibration());
  }

  private Hyperparameters firstGuess(Matrix features) {
    double total = Moments.of(features).totalVariance();
    double variance = total > 0 ? total : 1;
    return kernel == Kernel.LINEAR
        ? new Hyperparameters(cost > 0 ? cost : FIRST_COST / variance, 0)
        : new Hyperparameters(cost > 0 ? cost : FIRST_COST, gamma > 0 ? gamma : 0.5 / variance);
  }

  /** A linear machine is one direction, whatever the number of its support vectors. */
  private static Matrix normals(Matrix features, List<BinarySvm> machines) {
    Function<BinarySvm, Matrix> normal =
        m -> new Matrix(1, m.rows().length, m.weights()).times(features.selectRows(m.rows()));
    return Matrix.stack(machines.stream().map(normal).toList()).transposed();
  }
}
