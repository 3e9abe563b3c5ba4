package hyperj.task;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One run of an operation: the threads and engine that it may use, whom it reports to, and whether
 * it should stop. Tasks derived with the {@code with} methods are cancelled together.
 *
 * <pre>{@code
 * task.begin("Classifying", tiles.size()).forEach(tiles, tile -> classify(tile));
 * }</pre>
 */
public final class Task {
  private final Listener listener;
  private final int threads;
  private final Engine engine;
  private final AtomicBoolean cancelled;

  private Task(Listener listener, int threads, Engine engine, AtomicBoolean cancelled) {
    this.listener = listener;
    this.threads = threads;
    this.engine = engine;
    this.cancelled = cancelled;
  }

  /** A task on all cores. */
  public static Task reportingTo(Listener listener) {
    return new Task(listener, cores(), Engine.BLAS, new AtomicBoolean());
  }

  /** A task on all cores that reports to no one. */
  public static Task silent() {
    return reportingTo(new Listener() {});
  }

  private static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** The same task on {@code count} threads, where 0 means all cores. */
  public Task withThreads(int count) {
    return new Task(listener, count > 0 ? count : cores(), engine, cancelled);
  }

  /** The same task, with networks on another engine. */
  public Task withEngine(Engine chosen) {
    return new Task(listener, threads, chosen, cancelled);
  }

  /** The same task, which reports nothing but still hears a wish to cancel. */
  public Task quiet() {
    return withListener(
        new Listener() {
          @Override
          public boolean wantsToCancel() {
            return listener.wantsToCancel();
          }
        });
  }

  /** The same task, reporting elsewhere. */
  public Task withListener(Listener other) {
    return new Task(other, threads, engine, cancelled);
  }

  /** The most threads that it may use; at least 1. */
  public int threads() {
    return threads;
  }

  /** What runs its networks. */
  public Engine engine() {
    return engine;
  }

  /** Whom it reports to. */
  public Listener listener() {
    return listener;
  }

  /** Returns at once, from any thread. The work stops at its next {@link #checkCancelled}. */
  public void cancel() {
    cancelled.set(true);
  }

  /**
   * Throws {@link CancellationException} once cancelled. Long loops call it every second or less.
   */
  public void checkCancelled() {
    if (cancelled.get() || listener.wantsToCancel()) {
      cancel();
      throw new CancellationException("Cancelled");
    }
  }

  /** Starts a step of so many units of work, under a title for the user. */
  public Progress begin(String what, long units) {
    return new Progress(this, what, units);
  }

  /** Gives {@link Listener#note} a message, formatted the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public void note(String format, @Nullable Object... values) {
    listener.note(String.format(Locale.ROOT, format, values));
  }

  /** Gives {@link Listener#warning} a message, formatted the same in every locale. */
  @SuppressWarnings("AnnotateFormatMethod")
  public void warn(String format, @Nullable Object... values) {
    listener.warning(String.format(Locale.ROOT, format, values));
  }

  /**
   * Runs {@code body} for 0 to {@code count - 1}, started in that order, and returns when all have
   * ended. The first failure stops the rest and is thrown. Inside a body, it uses one thread.
   */
  public void parallel(int count, IntConsumer body) {
    Workers.run(
        Math.min(threads, count),
        count,
        index -> {
          checkCancelled();
          body.accept(index);
        });
  }

  /** As {@link #parallel}, with the results in the order of their indices. */
  public <T> List<T> map(int count, IntFunction<T> body) {
    AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
    parallel(count, index -> results.set(index, body.apply(index)));
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }
}
