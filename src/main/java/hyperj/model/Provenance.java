package hyperj.model;

import java.util.List;
import java.util.SortedMap;

/**
 * How a model was made, for people to read; applying it needs none of this.
 *
 * @param options every option as it would be typed on the command line
 * @param cubes the names of the training cubes
 */
public record Provenance(
    String method,
    SortedMap<String, String> options,
    long seed,
    List<String> cubes,
    int labelledPixels) {}
