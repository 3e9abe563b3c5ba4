package hyperj.task;

/**
 * One point of a training curve.
 *
 * @param phase what is being trained, such as "Fine-tuning"
 * @param number counted from 1
 * @param validationAccuracy from 0 to 1, or NaN where nothing is held out
 */
public record Epoch(
    String phase, int number, int planned, double loss, double validationAccuracy) {}
