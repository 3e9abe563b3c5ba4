package hyperj.io.format;

import org.jspecify.annotations.Nullable;

/**
 * Which raster to take from a file that may hold several.
 *
 * @param variable the name that the user gave, if any
 * @param labels whether one band of class numbers is wanted, rather than spectra
 */
public record Request(@Nullable String variable, boolean labels) {}
