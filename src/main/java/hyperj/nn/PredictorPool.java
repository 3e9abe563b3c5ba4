package hyperj.nn;

import hyperj.math.Matrix;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;

/** Serves many threads with predictors that each serve one, and are made as they are needed. */
public final class PredictorPool implements Predictor {
  private final Queue<Predictor> idle = new ConcurrentLinkedQueue<>();
  private final Supplier<Predictor> factory;
  private final Runnable freeShared;

  /** Closing the pool closes its predictors, then runs {@code freeShared}. */
  public PredictorPool(Supplier<Predictor> factory, Runnable freeShared) {
    this.factory = factory;
    this.freeShared = freeShared;
  }

  @Override
  public Matrix predict(Matrix inputs) {
    Predictor spare = idle.poll();
    Predictor predictor = spare == null ? factory.get() : spare;
    try {
      return predictor.predict(inputs);
    } finally {
      idle.add(predictor);
    }
  }

  @Override
  public void close() {
    for (Predictor each = idle.poll(); each != null; each = idle.poll()) {
      each.close();
    }
    freeShared.run();
  }
}
