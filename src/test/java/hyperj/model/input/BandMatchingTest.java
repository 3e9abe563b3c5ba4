package hyperj.model.input;

import static hyperj.Cubes.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.task.BadInputException;
import org.junit.jupiter.api.Test;

class BandMatchingTest {
  private final Cubes.Heard heard = new Cubes.Heard();

  /** One pixel whose value in each band is the band's wavelength. */
  private static Cube ramp(String unit, double... wavelengths) {
    return Cubes.at(
        Cubes.of("new.hdr", 1, 1, wavelengths.length, (x, y, b) -> wavelengths[b]),
        unit,
        wavelengths);
  }

  private float[] admit(Cube trained, Cube cube) {
    return Cubes.spectrum(ModelInput.of(trained).admit(cube, "m.hyperj", heard.task()), 0, 0);
  }

  @Test
  void aCubeWithTheSameBandsIsPassedOnUntouched() {
    Cube cube = ramp("Micrometers", 0.4, 0.5, 0.6);
    assertThat(ModelInput.of(ramp("nm", 400, 500, 600)).admit(cube, "m", heard.task()))
        .isSameAs(cube);
    assertThat(heard.notes).isEmpty();
  }

  @Test
  void bandsAreFoundInAnyOrderAndAmongOthers() {
    assertThat(admit(ramp("nm", 400, 500, 700), ramp("nm", 800, 700, 600, 500, 400)))
        .containsExactly(400, 500, 700);
    assertThat(heard.notes)
        .singleElement()
        .asString()
        .contains("5 bands from 400 to 800 nm", "matched by wavelength");
  }

  @Test
  void shiftedBandsAreInterpolatedAcrossUnits() {
    assertThat(admit(ramp("nm", 410, 425, 440), ramp("um", steps(0.4, 0.02, 4))))
        .containsExactly(new float[] {0.410f, 0.425f, 0.440f}, within(1e-6f));
    assertThat(heard.notes).singleElement().asString().contains("resampled");
  }

  @Test
  void muchFinerBandsAreAveragedOverTheWidthOfEach() {
    Cube spike =
        Cubes.at(
            Cubes.of("fine", 1, 1, 40, (x, y, b) -> b == 12 ? 10 : 0), "nm", steps(490.5, 1, 40));
    assertThat(admit(ramp("nm", 500, 510, 520), spike))
        .containsExactly(new float[] {1, 0, 0}, within(1e-6f));
  }

  @Test
  void overlappingDetectorsKeepTheirOwnBands() {
    double[] overlapping = {900, 910, 920, 930, 920, 930, 940};
    Cube numbered = Cubes.at(Cubes.of("c", 1, 1, 7, (x, y, b) -> b), "nm", overlapping);
    assertThat(admit(ramp("nm", overlapping), numbered)).containsExactly(0, 1, 2, 3, 4, 5, 6);
    assertThat(admit(ramp("nm", 905, 915, 925, 935), ramp("nm", 900, 910, 920, 930, 921, 931, 941)))
        .containsExactly(new float[] {905, 915, 925, 935}, within(1e-3f));
  }

  @Test
  void bandsInAGapOfTheCubeAreMissingRatherThanInvented() {
    assertThat(admit(ramp("nm", 405, 415, 460, 505), ramp("nm", 400, 410, 420, 500, 510, 520)))
        .containsExactly(405, 415, Float.NaN, 505);
  }

  @Test
  void aCubeThatDoesNotCoverTheRangeIsRefusedWithBothRangesAndCounts() {
    assertThatThrownBy(
            () -> admit(ramp("nm", steps(400, 10, 61)), ramp("um", steps(0.45, 0.01, 61))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "new.hdr has 61 bands from 450 to 1050 nm", "61 bands from 400 to 1000 nm", "m.hyperj");
  }

  @Test
  void withoutWavelengthsOnlyTheCountDecides() {
    Cube trained = ramp("nm", 400, 500, 600);
    assertThat(admit(trained, Cubes.of("plain", 1, 1, 3, (x, y, b) -> b))).containsExactly(0, 1, 2);
    assertThat(admit(trained, ramp("", 1, 2, 3))).containsExactly(1, 2, 3);
    assertThatThrownBy(() -> admit(trained, Cubes.of("plain", 1, 1, 4, (x, y, b) -> b)))
        .hasMessageContainingAll("plain has 4 bands", "3 bands from 400 to 600 nm");
  }

  @Test
  void wavenumbersAreMatchedAsTheyAre() {
    assertThat(admit(ramp("cm-1", 1000, 1100), ramp("Wavenumber", 1150, 1050, 950)))
        .containsExactly(1000, 1100);
  }
}
