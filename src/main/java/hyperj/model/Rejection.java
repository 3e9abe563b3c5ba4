package hyperj.model;

import java.io.Serializable;

/**
 * Which pixels with data get 0, for "none of these classes".
 *
 * @param unlikeTraining those that are unlike every training spectrum
 * @param minConfidence those whose likeliest class has a lower probability, from 0 to 1
 */
public record Rejection(boolean unlikeTraining, double minConfidence) implements Serializable {
  public static final Rejection NONE = new Rejection(false, 0);
}
