package hyperj.task;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** One parallel loop. The calling thread works too, beside pooled threads that end when idle. */
public final class Workers {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(daemons("HyperJ worker"));
  private static final ThreadLocal<Boolean> INSIDE_LOOP = ThreadLocal.withInitial(() -> false);

  private final int count;
  private final IntConsumer body;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private Workers(int count, IntConsumer body) {
    this.count = count;
    this.body = body;
  }

  static void run(int threads, int count, IntConsumer body) {
    if (threads <= 1 || INSIDE_LOOP.get()) {
      for (int index = 0; index < count; index++) {
        body.accept(index);
      }
    } else {
      new Workers(count, body).runOn(threads);
    }
  }

  private void runOn(int threads) {
    Semaphore ended = new Semaphore(0);
    for (int i = 1; i < threads; i++) {
      POOL.execute(
          () -> {
            work();
            ended.release();
          });
    }
    work();
    // Even when interrupted: the others may still be using native memory that the caller frees.
    ended.acquireUninterruptibly(threads - 1);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void work() {
    INSIDE_LOOP.set(true);
    try {
      for (int i = next.getAndIncrement();
          i < count && failure.get() == null;
          i = next.getAndIncrement()) {
        body.accept(i);
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
    } finally {
      INSIDE_LOOP.set(false);
    }
  }

  /** Makes threads that do not keep Java running. */
  public static ThreadFactory daemons(String name) {
    return work -> {
      Thread thread = new OwnThread(work, name);
      thread.setDaemon(true);
      // Libraries find their back ends through this loader, and in Fiji it differs between threads.
      thread.setContextClassLoader(Workers.class.getClassLoader());
      return thread;
    };
  }

  /** Whether the calling thread is one of {@link #daemons}. */
  static boolean isOurs() {
    return Thread.currentThread() instanceof OwnThread;
  }

  private static final class OwnThread extends Thread {
    OwnThread(Runnable work, String name) {
      super(work, name);
    }
  }
}
