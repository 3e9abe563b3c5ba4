package hyperj.benchmark;

import static hyperj.nn.Activation.RELU;
import static hyperj.nn.Activation.SIGMOID;
import static hyperj.nn.Activation.SOFTMAX;
import static hyperj.nn.Activation.TANH;
import static hyperj.nn.Layer.convolution;
import static hyperj.nn.Layer.dense;
import static hyperj.nn.Layer.maxPool;

import hyperj.math.Blas;
import hyperj.math.Matrix;
import hyperj.nn.Layer;
import hyperj.nn.Learner;
import hyperj.nn.Loss;
import hyperj.nn.Network;
import hyperj.nn.NetworkEngine;
import hyperj.nn.Objective;
import hyperj.nn.Optimizer;
import hyperj.nn.Shape;
import hyperj.nn.WeightedLayer;
import hyperj.nn.blas.BlasEngine;
import hyperj.nn.dl4j.Dl4jEngine;
import hyperj.task.Task;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.openblas.global.openblas;

/**
 * Training speed of both engines and PyTorch, with Adam on one batch of 200-band pixels over and
 * over. The target is PyTorch's speed, and the aim 1.5 times that.
 */
public final class NetworksBenchmark {
  private static final int CLASSES = 16;
  private static final double SECONDS = 1;

  private record Case(String name, int batch, Shape input, Layer... hidden) {
    Network network() {
      List<Layer> layers = new ArrayList<>(List.of(hidden));
      layers.add(dense(CLASSES, SOFTMAX));
      return Network.random(input, layers, new SplittableRandom(1));
    }
  }

  private static final List<Case> CASES =
      List.of(
          new Case(
              "dense 200-100-100-100-100-16",
              100,
              Shape.vector(200),
              dense(100, SIGMOID),
              dense(100, SIGMOID),
              dense(100, SIGMOID),
              dense(100, SIGMOID)),
          new Case(
              "spectral CNN, 32 filters",
              50,
              new Shape(9, 200, 1),
              convolution(9, 16, 32, TANH),
              convolution(1, 16, 32, TANH),
              convolution(1, 16, 32, TANH),
              dense(800, TANH),
              dense(800, TANH)),
          new Case(
              "1-D CNN of sparse-joint",
              64,
              new Shape(1, 380, 1),
              convolution(1, 4, 12, RELU),
              maxPool(1, 2),
              convolution(1, 5, 32, RELU),
              maxPool(1, 2),
              convolution(1, 4, 64, RELU),
              maxPool(1, 2),
              convolution(1, 5, 128, RELU),
              dense(1000, RELU)),
          new Case(
              "2-D CNN on 11 x 11 x 25, no pooling",
              64,
              new Shape(11, 11, 25),
              convolution(3, 3, 32, RELU),
              convolution(3, 3, 64, RELU),
              convolution(3, 3, 128, RELU),
              dense(540, RELU)));

  private NetworksBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Task task = Task.silent();
    double sgemm = sgemmRate(task);
    System.out.printf(
        Locale.ROOT,
        "sgemm on %d threads: %.0f GFLOP/s. Examples a second in training:%n%n",
        task.threads(),
        sgemm / 1e9);
    System.out.println(
        "| network | batch | blas | dl4j | PyTorch | blas / PyTorch | blas / dl4j | blas's share of sgemm |\n|---|---|---|---|---|---|---|---|");
    // First, because compiling ND4J's classes would go on in the background.
    List<Double> rates = CASES.stream().map(each -> rate(new BlasEngine(), each, task)).toList();
    for (Case each : CASES) {
      double blas = rates.get(CASES.indexOf(each));
      double torch = PyTorch.rate("train", each.network(), each.batch());
      double dl4j = rate(new Dl4jEngine(), each, task);
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %,.0f | %,.0f | %,.0f | %.2f%s | %.0f | %.0f%% |%n",
          each.name(),
          each.batch(),
          blas,
          dl4j,
          torch,
          blas / torch,
          blas < torch ? " **missed**" : "",
          blas / dl4j,
          100 * blas * operations(each.network()) / sgemm);
    }
  }

  private static double rate(NetworkEngine engine, Case test, Task task) {
    Network network = test.network();
    RandomGenerator random = new SplittableRandom(2);
    Matrix inputs = new Matrix(test.batch(), network.input().size());
    IntStream.range(0, inputs.data().length).forEach(i -> inputs.data()[i] = random.nextFloat());
    Matrix targets = new Matrix(test.batch(), CLASSES);
    IntStream.range(0, test.batch()).forEach(row -> targets.set(row, row % CLASSES, 1));
    Objective objective = new Objective(Loss.CROSS_ENTROPY, Optimizer.ADAM, 0, test.batch());
    try (Learner learner = engine.learner(network, objective, task)) {
      return test.batch() * callsASecond(() -> learner.step(inputs, targets, 1e-5));
    }
  }

  /** Of the matrix products for one example: two or, after the first layer, three a layer. */
  private static double operations(Network network) {
    double sum = 0;
    for (WeightedLayer layer : network.layers()) {
      sum += (sum == 0 ? 2 : 3) * 2.0 * layer.output().size() * layer.weights().rows();
    }
    return sum;
  }

  /** Floating-point operations a second, with one square product on each thread. */
  private static double sgemmRate(Task task) {
    Blas.load();
    int n = 768;
    return task
        .map(
            task.threads(),
            thread -> {
              try (FloatPointer a = new FloatPointer((long) n * n).zero();
                  FloatPointer c = new FloatPointer((long) n * n)) {
                int plain = openblas.CblasNoTrans;
                return callsASecond(
                    () ->
                        openblas.cblas_sgemm(
                            openblas.CblasRowMajor,
                            plain,
                            plain,
                            n,
                            n,
                            n,
                            1f,
                            a,
                            n,
                            a,
                            n,
                            0f,
                            c,
                            n));
              }
            })
        .stream()
        .mapToDouble(calls -> calls * 2 * n * n * n)
        .sum();
  }

  /** After warming up for as long as it measures. */
  private static double callsASecond(Runnable work) {
    double rate = 0;
    for (int round = 0; round < 2; round++) {
      long start = System.nanoTime();
      int calls = 0;
      for (; System.nanoTime() - start < SECONDS * 1e9; calls++) {
        work.run();
      }
      rate = calls * 1e9 / (System.nanoTime() - start);
    }
    return rate;
  }
}
