package hyperj.task;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;

/**
 * Drops what our libraries log during our work, but for errors. They write many lines, and Fiji's
 * Console is slow to draw them. Load this only where logback is installed.
 */
final class QuietLogback extends TurboFilter {
  private static final List<String> LIBRARIES =
      List.of(
          "smile.",
          "io.jhdf.",
          "org.nd4j.",
          "org.deeplearning4j.",
          "loci.",
          "ome.",
          "org.scijava.nativelib.",
          "org.sqlite.");

  private final BooleanSupplier onOurThread;

  private QuietLogback(BooleanSupplier onOurThread) {
    this.onOurThread = onOurThread;
  }

  /** Returns what takes the filter away again. */
  static Runnable install(BooleanSupplier onOurThread) {
    if (!(LoggerFactory.getILoggerFactory() instanceof LoggerContext logback)) {
      return () -> {};
    }
    TurboFilter filter = new QuietLogback(onOurThread);
    logback.addTurboFilter(filter);
    return () -> logback.getTurboFilterList().remove(filter);
  }

  @Override
  public FilterReply decide(
      @Nullable Marker marker,
      Logger logger,
      Level level,
      @Nullable String format,
      Object @Nullable [] values,
      @Nullable Throwable thrown) {
    boolean chatter =
        !level.isGreaterOrEqual(Level.ERROR)
            && onOurThread.getAsBoolean()
            && LIBRARIES.stream().anyMatch(logger.getName()::startsWith);
    return chatter ? FilterReply.DENY : FilterReply.NEUTRAL;
  }
}
