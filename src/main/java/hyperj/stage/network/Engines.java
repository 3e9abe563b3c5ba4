package hyperj.stage.network;

import hyperj.nn.NetworkEngine;
import hyperj.nn.blas.BlasEngine;
import hyperj.nn.dl4j.Dl4jEngine;
import hyperj.task.Task;

/** Finds the engine that a task asks for. The other one's libraries are never loaded. */
public final class Engines {
  private Engines() {}

  public static NetworkEngine of(Task task) {
    return switch (task.engine()) {
      case BLAS -> new BlasEngine();
      case DL4J -> new Dl4jEngine();
    };
  }
}
