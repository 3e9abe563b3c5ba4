package hyperj.render;

import hyperj.cube.Cube;
import hyperj.cube.Wavelengths;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/** The bands, counted from 0, that a view shows in red, green and blue. */
public record ViewBands(int red, int green, int blue) {
  private static final double[] PRIMARIES = {640, 550, 465};
  private static final double TOLERANCE = 40;

  /** Places along the spectrum. In a reflectance cube they make vegetation green. */
  private static final double[] FALSE_COLOURS = {0.7, 0.3, 0.1};

  /** One band in grey. */
  public static ViewBands grey(int band) {
    return new ViewBands(band, band, band);
  }

  /** True colour where the cube covers the visible, or else false colour from its clean bands. */
  public static ViewBands automatic(Cube cube) {
    BandQuality quality = BandQuality.of(cube);
    return trueColour(cube, quality.live()).orElseGet(() -> falseColour(quality.clean()));
  }

  /** Whether these bands of a cube lie near the three primaries. It reads no value. */
  public boolean isTrueColour(Cube cube) {
    return trueColour(cube, new int[] {red, green, blue}).isPresent();
  }

  private static Optional<ViewBands> trueColour(Cube cube, int[] live) {
    return Optional.ofNullable(cube.metadata().wavelengths())
        .flatMap(Wavelengths::nanometres)
        .map(
            nanometres ->
                Arrays.stream(PRIMARIES)
                    .mapToObj(primary -> nearest(primary, nanometres, live))
                    .flatMap(Optional::stream)
                    .toList())
        .filter(bands -> bands.size() == PRIMARIES.length)
        .map(bands -> new ViewBands(bands.get(0), bands.get(1), bands.get(2)));
  }

  private static Optional<Integer> nearest(double wanted, double[] nanometres, int[] bands) {
    return Arrays.stream(bands)
        .filter(band -> Math.abs(nanometres[band] - wanted) <= TOLERANCE)
        .boxed()
        .min(Comparator.comparingDouble(band -> Math.abs(nanometres[band] - wanted)));
  }

  private static ViewBands falseColour(int[] clean) {
    int[] places = Arrays.stream(FALSE_COLOURS).mapToInt(p -> (int) (p * clean.length)).toArray();
    int green = Math.max(places[1], Math.min(1, clean.length - 1));
    return new ViewBands(clean[places[0]], clean[green], clean[places[2]]);
  }
}
