package hyperj.model.input;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.ForwardingRaster;
import hyperj.cube.Metadata;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.math.Matrix;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Looks at a sample of the spectra that go by: how large their values are, and which bands exist.
 */
final class ValueSurvey {
  /** One pixel in this many is looked at; a prime, so that no column is always missed. */
  private static final int EVERY = 61;

  /** Spectra that tell the range of a training cube. */
  static final int ENOUGH = 1000;

  private final Histogram values = new Histogram();
  private final boolean[] seen;

  ValueSurvey(int bands) {
    seen = new boolean[bands];
  }

  /** Adds the spectrum in one row. */
  synchronized void add(float[] spectra, int row) {
    for (int band = 0; band < seen.length; band++) {
      float value = spectra[row * seen.length + band];
      seen[band] |= !Float.isNaN(value);
      values.add(value);
    }
  }

  /** The same cube, which adds to this survey whenever it is read. */
  Cube watching(Cube cube) {
    Raster tap =
        new ForwardingRaster() {
          @Override
          public Raster inner() {
            return cube.raster();
          }

          @Override
          public void read(Region region, int firstBand, int bandCount, float[] out) {
            inner().read(region, firstBand, bandCount, out);
            if (bandCount == seen.length) {
              sample(new Matrix(region.pixels(), bandCount, out), cube.metadata());
            }
          }
        };
    return new Cube(cube.name(), cube.files(), tap, cube.metadata());
  }

  private void sample(Matrix stored, Metadata metadata) {
    int step = stored.rows() < 8 * EVERY ? 1 : EVERY;
    int[] rows = IntStream.iterate(0, row -> row < stored.rows(), row -> row + step).toArray();
    Raster few = new ArrayRaster(rows.length, 1, seen.length, stored.selectRows(rows).data());
    float[] spectra = Cube.of("", few).withMetadata(metadata).read(Region.of(rows.length, 1));
    IntStream.range(0, rows.length).forEach(row -> add(spectra, row));
  }

  /** What was seen; empty if no pixel had data. */
  synchronized Optional<ValueRange> result() {
    return values.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ValueRange(
                values.quantile(0.01),
                values.quantile(0.99),
                IntStream.range(0, seen.length).filter(band -> !seen[band]).boxed().toList()));
  }
}
