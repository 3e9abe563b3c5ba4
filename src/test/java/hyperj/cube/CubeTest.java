package hyperj.cube;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.junit.jupiter.api.Test;

class CubeTest {
  @Test
  void aWrappedImageGivesSpectraWhereverItsOriginIs() {
    Cube cube =
        Cube.wrap(
            "image",
            Views.translate(
                ArrayImgs.shorts(new short[] {1, 2, 3, 4, -5, -6, -7, -8}, 2, 2, 2), 5, 5, 5));
    assertThat(cube.read(new Region(0, 1, 2, 1))).containsExactly(3, -7, 4, -8);
    assertThat(cube.raster().type()).isEqualTo(SampleType.INT16);
  }

  @Test
  void theImageOfACubeHasItsMeasurementsAlongXYAndBand() {
    float[] values = new float[70 * 65 * 40];
    values[(64 * 70 + 66) * 40 + 35] = 3;
    RandomAccessibleInterval<FloatType> image =
        Cube.of("cube", new ArrayRaster(70, 65, 40, values))
            .withMetadata(Metadata.none().withGains(Gains.uniform(40, 2, 1)))
            .image();
    assertThat(image.dimensionsAsLongArray()).containsExactly(70, 65, 40);
    assertThat(image.getAt(66, 64, 35).get()).isEqualTo(7);
    assertThat(image.getAt(0, 0, 0).get()).isEqualTo(1);
  }

  @Test
  void onlyTheNoDataValueAndInfinitiesAreMissing() {
    float most = Float.MAX_VALUE;
    float[] values = {-most, most, Float.MIN_VALUE, 0, 2 * most, -2 * most, Float.NaN, 0.3f};
    Cube cube = Cube.of("cube", new ArrayRaster(1, 1, 8, values));
    float nan = Float.NaN;
    assertThat(cube.withMetadata(Metadata.none().withNoData((double) -most)).read(cube.bounds()))
        .containsExactly(nan, most, Float.MIN_VALUE, 0, nan, nan, nan, 0.3f);
    assertThat(cube.withMetadata(Metadata.none().withNoData(0.0)).read(cube.bounds()))
        .containsExactly(-most, most, Float.MIN_VALUE, nan, nan, nan, nan, 0.3f);
  }

  @Test
  void wavelengthsAndDepthsKnowTheSameUnitsInAnySpelling() {
    assertThat(new Wavelengths(new double[] {2}, "Millimetres").nanometres().orElseThrow())
        .containsExactly(2e6);
    assertThat(new Wavelengths(new double[] {2}, "cm").nanometres()).isEmpty();
    assertThat(StackUnits.length(2, "inches", "mm")).isEqualTo(50.8);
  }

  @Test
  void bandNumbersAreNotTakenForWavelengths() {
    assertThat(Wavelengths.inNames(List.of("1", "2"))).isEmpty();
    assertThat(Wavelengths.inNames(List.of("Band 1", "Band 2"))).isEmpty();
    assertThat(Wavelengths.inNames(List.of("560.84", "570")).orElseThrow().values())
        .containsExactly(560.84, 570);
  }
}
