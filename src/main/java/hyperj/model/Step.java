package hyperj.model;

/** Fits a stage to what comes out of the stages before it. */
@FunctionalInterface
public interface Step {
  /** Blocks until the stage is fitted. It should draw from {@link Training#random} alone. */
  Stage fit(Training training);
}
