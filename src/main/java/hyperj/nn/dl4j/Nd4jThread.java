package hyperj.nn.dl4j;

import hyperj.math.Blas;
import hyperj.task.LibraryUse;
import hyperj.task.Workers;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.deeplearning4j.config.DL4JClassLoading;
import org.deeplearning4j.util.CrashReportingUtil;
import org.nd4j.common.config.ND4JClassLoading;
import org.nd4j.linalg.factory.Environment;
import org.nd4j.linalg.factory.Nd4j;

/**
 * A thread for all the work on one network. ND4J keeps its memory for each thread, where only that
 * thread can free it, and finds its back end through the thread's class loader, which in Fiji is
 * not always the one that holds the plugins.
 */
final class Nd4jThread implements AutoCloseable {
  private static final ClassLoader LOADER = Nd4jThread.class.getClassLoader();

  private final ExecutorService executor =
      Executors.newSingleThreadExecutor(Workers.daemons("HyperJ ND4J"));

  Nd4jThread() {
    await(CompletableFuture.runAsync(Nd4jThread::start, executor));
  }

  private static synchronized void start() {
    ND4JClassLoading.setNd4jClassloader(LOADER);
    DL4JClassLoading.setDl4jClassloader(LOADER);
    // Starting its BLAS gives OpenBLAS, which all of HyperJ shares, a thread for each core.
    Blas.keepOneThread(() -> Nd4j.factory().blas());
    Environment nd4j = Nd4j.getEnvironment();
    boolean dumps = CrashReportingUtil.isCrashDumpsEnabled();
    int threads = nd4j.maxThreads();
    int masterThreads = nd4j.maxMasterThreads();
    if (dumps || threads > 1 || masterThreads > 1) {
      LibraryUse.atEnd(() -> configure(dumps, threads, masterThreads));
      // A lack of memory would leave a report in the user's folder. And on networks this small,
      // ND4J's own threads make a step several times slower.
      configure(false, 1, 1);
    }
  }

  private static void configure(boolean crashDumps, int threads, int masterThreads) {
    CrashReportingUtil.crashDumpsEnabled(crashDumps);
    Nd4j.getEnvironment().setMaxThreads(threads);
    Nd4j.getEnvironment().setMaxMasterThreads(masterThreads);
  }

  void run(Runnable work) {
    await(CompletableFuture.runAsync(() -> Blas.run(work), executor));
  }

  <T> T get(Supplier<T> work) {
    return await(CompletableFuture.supplyAsync(() -> Blas.get(work), executor));
  }

  private static <T> T await(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  @Override
  public void close() {
    try {
      run(() -> Nd4j.getWorkspaceManager().destroyAllWorkspacesForCurrentThread());
    } finally {
      executor.shutdown();
    }
  }
}
