package hyperj.spark;

import hyperj.batch.ComputeCluster;
import hyperj.task.Listener;
import hyperj.task.Task;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/** Makes each item a Spark task, which Spark runs again elsewhere if its machine is lost. */
record SparkCluster(JavaSparkContext spark) implements ComputeCluster {
  @Override
  public <T extends Serializable, R extends Serializable> Iterator<R> map(
      String what, List<T> items, Work<T, R> work, Task task) {
    // A broadcast value is one object an executor, so its tasks share one loaded model.
    return new WindowedJobs<>(spark, what, items, new Remote<>(spark.broadcast(work)), task);
  }

  @Override
  public void close() {
    spark.close();
  }

  /** Runs on an executor, with the cores that Spark gives a task. */
  private record Remote<T, R>(Broadcast<Work<T, R>> work) implements Function<T, R> {
    @Override
    public R call(T item) {
      System.setProperty("java.awt.headless", "true");
      TaskContext context = TaskContext.get();
      Listener killed =
          new Listener() {
            @Override
            public boolean wantsToCancel() {
              return context.isInterrupted();
            }
          };
      return work.value().run(item, Task.reportingTo(killed).withThreads(context.cpus()));
    }
  }
}
