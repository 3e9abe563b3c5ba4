package hyperj.model;

import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.math.Matrix;

/**
 * What a model says about one tile.
 *
 * @param numbers the class number of each pixel, row by row; 0 is no data or rejected
 * @param probabilities one row a pixel and one column a class; NaN where there is no data
 */
public record Prediction(Region region, int[] numbers, Matrix probabilities) {
  /** The tile holds the probabilities, and after them any measures of {@link Model#novelty}. */
  public static Prediction of(Tile tile, Legend legend, double minConfidence) {
    Matrix probabilities =
        tile.channels() == legend.size()
            ? tile.values()
            : tile.values().columnRange(0, legend.size());
    Matrix novelty = tile.values().columnRange(legend.size(), tile.channels());
    int[] numbers = new int[probabilities.rows()];
    for (int pixel = 0; pixel < numbers.length; pixel++) {
      if (tile.valid()[pixel]) {
        int best = probabilities.argmax(pixel);
        boolean unlike = novelty.columns() > 0 && novelty.get(pixel, novelty.argmax(pixel)) > 1;
        boolean unsure = probabilities.get(pixel, best) < minConfidence;
        numbers[pixel] = unlike || unsure ? 0 : legend.get(best).number();
      }
    }
    return new Prediction(tile.region(), numbers, probabilities);
  }

  /** The probability of each pixel's likeliest class; NaN where there is no data. */
  public float[] confidence() {
    float[] confidence = new float[numbers.length];
    for (int pixel = 0; pixel < confidence.length; pixel++) {
      confidence[pixel] = probabilities.get(pixel, probabilities.argmax(pixel));
    }
    return confidence;
  }
}
