package hyperj.spark;

import hyperj.batch.ComputeCluster;
import hyperj.task.Task;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.spark.SparkStageInfo;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.JavaSparkStatusTracker;
import org.apache.spark.api.java.function.Function;

/**
 * The results of a function on many items, in order. Items go out as jobs of a bounded size, two at
 * a time: the driver never holds more than those, and no core waits for a job's last task.
 */
final class WindowedJobs<T, R> implements Iterator<R> {
  private static final int LEAST_TASKS = 256;
  private static final long POLL_MILLIS = 200;

  private final JavaSparkContext spark;
  private final String what;
  private final List<T> items;
  private final Function<T, R> function;
  private final Task task;
  private final Deque<JavaFutureAction<List<R>>> running = new ArrayDeque<>();
  private final Deque<R> ready = new ArrayDeque<>();
  private int sent;
  private int received;

  WindowedJobs(
      JavaSparkContext spark, String what, List<T> items, Function<T, R> function, Task task) {
    this.spark = spark;
    this.what = what;
    this.items = items;
    this.function = function;
    this.task = task;
  }

  @Override
  public boolean hasNext() {
    return !ready.isEmpty() || received < items.size();
  }

  @Override
  public R next() {
    if (ready.isEmpty() && hasNext()) {
      while (running.size() < 2 && sent < items.size()) {
        send();
      }
      List<R> results = await(running.remove());
      received += results.size();
      report(0);
      ready.addAll(results);
    }
    return ready.remove();
  }

  private void send() {
    int tasks =
        Math.min(items.size() - sent, Math.max(LEAST_TASKS, 2 * spark.defaultParallelism()));
    List<T> wave = List.copyOf(items.subList(sent, sent + tasks));
    spark.setJobDescription(what);
    try {
      running.add(spark.parallelize(wave, tasks).map(function).collectAsync());
    } catch (IllegalStateException stopped) {
      throw failure(stopped);
    }
    sent += tasks;
  }

  private List<R> await(JavaFutureAction<List<R>> job) {
    while (true) {
      task.checkCancelled();
      try {
        return job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        report(finishedTasks(job));
      } catch (ExecutionException e) {
        task.checkCancelled();
        throw failure(Objects.requireNonNullElse(e.getCause(), e));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("Interrupted");
      }
    }
  }

  private int finishedTasks(JavaFutureAction<List<R>> job) {
    JavaSparkStatusTracker status = spark.statusTracker();
    return job.jobIds().stream()
        .flatMap(id -> Stream.ofNullable(status.getJobInfo(id)))
        .flatMap(info -> Arrays.stream(info.stageIds()).boxed())
        .flatMap(id -> Stream.ofNullable(status.getStageInfo(id)))
        .mapToInt(SparkStageInfo::numCompletedTasks)
        .sum();
  }

  private void report(int finished) {
    task.listener().progress(what, (double) (received + finished) / items.size());
  }

  private static ComputeCluster.FailedException failure(Throwable cause) {
    String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
    return new ComputeCluster.FailedException(
        "Spark gave up: " + reason + ". The executors' logs say more.", cause);
  }
}
