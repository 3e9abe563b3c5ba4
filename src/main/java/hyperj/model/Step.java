package hyperj.model;

/** Fits a stage to what comes out of the stages before it. */
@FunctionalInterface
public interface Step {
  Stage fit(Training training);
}
