package hyperj.live;

import hyperj.cube.MapClass;

/**
 * A pixel that is worth labelling.
 *
 * @param likeliest the class that the map gives it
 * @param rival the next likeliest
 * @param doubt 1 minus the difference of their probabilities
 */
public record SuggestedPlace(int x, int y, MapClass likeliest, MapClass rival, double doubt) {}
