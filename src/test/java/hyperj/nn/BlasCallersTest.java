package hyperj.nn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.math.Blas;
import hyperj.math.DoubleMatrix;
import hyperj.math.Eigen;
import hyperj.math.LinearMap;
import hyperj.math.Matrix;
import hyperj.nn.blas.BlasEngine;
import hyperj.nn.dl4j.Dl4jEngine;
import hyperj.task.Task;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class BlasCallersTest {
  /** The MAX_THREADS of the library's build. */
  private static final int LIMIT = 64;

  @Test
  void everyUseOfOpenBlasWaitsWhile64ThreadsAreInside()
      throws InterruptedException, ExecutionException {
    Matrix floats = new Matrix(2, 2, new float[] {2, 1, 1, 2});
    DoubleMatrix doubles = floats.toDoubles();
    Network network =
        Network.random(
            Shape.vector(2), List.of(Layer.dense(2, Activation.SOFTMAX)), new SplittableRandom(1));
    ExecutorService threads = Executors.newCachedThreadPool();
    Semaphore leave = new Semaphore(0);
    try (Predictor blas = new BlasEngine().predictor(network, Task.silent());
        Predictor dl4j = new Dl4jEngine().predictor(network, Task.silent())) {
      List<Callable<Object>> uses =
          List.of(
              () -> floats.times(floats),
              () -> new LinearMap(floats).apply(floats),
              () -> doubles.transposedTimes(doubles),
              doubles::gram,
              doubles::inverse,
              () -> doubles.solve(doubles),
              () -> Eigen.of(doubles, 1),
              () -> Eigen.relativeTo(doubles, doubles, 1),
              () -> blas.predict(floats),
              () -> dl4j.predict(floats));
      // After a first time, only waiting can make them slow.
      threads.invokeAll(uses);
      List<Future<Object>> results;
      try {
        fill(threads, leave);
        results = uses.stream().map(threads::submit).toList();
        Thread.sleep(300);
        assertThat(results).noneMatch(Future::isDone);
      } finally {
        leave.release(LIMIT);
      }
      for (Future<Object> result : results) {
        assertThat(result.get()).isNotNull();
      }
    } finally {
      threads.shutdown();
    }
  }

  private static void fill(ExecutorService threads, Semaphore leave) throws InterruptedException {
    CountDownLatch inside = new CountDownLatch(LIMIT);
    Runnable stay =
        () -> {
          inside.countDown();
          leave.acquireUninterruptibly();
        };
    for (int i = 0; i < LIMIT; i++) {
      threads.execute(() -> Blas.run(stay));
    }
    assertThat(inside.await(30, TimeUnit.SECONDS)).isTrue();
  }

  @Test
  @Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void workThatFailsGivesUpItsPlace() {
    for (int i = 0; i <= LIMIT; i++) {
      assertThatThrownBy(() -> Blas.get(() -> Math.toIntExact(Long.MAX_VALUE)))
          .isInstanceOf(ArithmeticException.class);
    }
  }
}
