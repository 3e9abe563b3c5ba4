package hyperj.io.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.cube.Crs;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Metadata;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.io.LabelRasters;
import hyperj.io.crs.CoordinateSystems;
import hyperj.task.BadInputException;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RasterPlacementTest extends LabelFixture {
  private static final Cube NUMBERED = Cubes.of("labels.tif", 5, 4, 1, (x, y, b) -> 1 + x + 5 * y);

  private static Cube at(Cube cube, @Nullable Crs crs, double... transform) {
    return cube.withMetadata(Metadata.none().withGeoreference(Georeference.of(transform, crs)));
  }

  private String placed(Cube cube, Cube raster) {
    return picture(LabelRasters.of(RasterPlacement.onto(cube, raster, heard.task())));
  }

  /** Shifted, coarser, finer, south up, rotated, in degrees and in Web Mercator. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          32633, 364800, 200, 0, 5807600, 0, -200, ........ ..12345. ..6789a. ..bcdef. ..ghijk. ........
          32633, 364500, 400, 0, 5808000, 0, -400, 11223344 66778899 66778899 bbccddee bbccddee gghhiijj
          32633, 364600, 90, 0, 5807600, 0, -90, ........ .79..... .hj..... ........ ........ ........
          32633, 364600, 200, 0, 5806800, 0, 200, ........ .ghijk.. .bcdef.. .6789a.. .12345.. ........
          32633, 364610, 250, 120, 5807310, 120, -250, .....455 ...2349a .112889f ..677dee ..6bcdij ...bhhij
          4326, 13.01, 0.004, 0, 52.403, 0, -0.002, .12234.. .6223445 .677899a .bccdeff .ghhijkk ........
          4326, -346.99, 0.004, 0, 52.403, 0, -0.002, .12234.. .6223445 .677899a .bccdeff .ghhijkk ........
          3857, 1448400, 430, 0, 6873400, 0, -430, ..123445 .6623445 .667899a .bbcdeef .gghijjk .....jjk
          """)
  void pixelsAreThoseOfGdalwarp(
      int code, double x, double a, double b, double y, double c, double d, String expected) {
    assertThat(placed(MAPPED, at(NUMBERED, CoordinateSystems.ofEpsg(code), x, a, b, y, c, d)))
        .isEqualTo(expected);
    assertThat(heard.warnings).isEmpty();
  }

  @Test
  void aRasterOfTheWorldFrom0To360ReachesBothSidesOfGreenwich() {
    Crs degrees = Crs.ofEpsg(4326, 0);
    assertThat(
            placed(
                at(PLAIN, degrees, -4, 1, 0, 3, 0, -1),
                at(NUMBERED, degrees, 0, 72, 0, 90, 0, -45)))
        .isEqualTo("aaaa6666 aaaa6666 aaaa6666 ffffbbbb ffffbbbb ffffbbbb");
  }

  @Test
  void aRasterOnTheSameGridOrWithoutAPlaceStaysAsItIs() {
    Crs spelt = CoordinateSystems.parse("+proj=utm +zone=33 +ellps=GRS80");
    Cube same = at(PLAIN, spelt, 364_400.001, 200, 0, 5_807_800, 0, -200);
    for (Cube raster : new Cube[] {same, NUMBERED, at(NUMBERED, null, 0, 1, 0, 0, 0, -1)}) {
      assertThat(RasterPlacement.onto(MAPPED, raster, heard.task())).isSameAs(raster);
    }
    assertThat(RasterPlacement.onto(PLAIN, MAPPED, heard.task())).isSameAs(MAPPED);
    assertThat(heard.notes).isEmpty();
  }

  @Test
  void systemsThatCannotBeComparedAreTakenForOneWithAWarning() {
    Cube raster = at(NUMBERED, Crs.ofEpsg(9377, 1), 364_800, 200, 0, 5_807_600, 0, -200);
    assertThat(placed(MAPPED, raster)).startsWith("........ ..12345.");
    assertThat(heard.warnings).singleElement().asString().contains("labels.tif", "EPSG:9377");
  }

  @Test
  void aTileThatOnlyTouchesTheCubeIsRefused() {
    Cube beside = at(NUMBERED, Crs.ofEpsg(32633, 1), 366_000, 200, 0, 5_807_800, 0, -200);
    assertThatThrownBy(() -> placed(MAPPED, beside))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            "labels.tif does not overlap cube.hdr", "366000", "--pixel-for-pixel");
  }

  /** Ten million pixels a side, each with its column and its row as bands. */
  private record Huge(int width, int height, int bands, AtomicLong read) implements Raster {
    @Override
    public void read(Region region, int firstBand, int bandCount, float[] out) {
      read.addAndGet(region.pixels());
      for (int i = 0; i < region.pixels(); i++) {
        out[2 * i] = region.xOf(i);
        out[2 * i + 1] = region.yOf(i);
      }
    }
  }

  @Test
  void anyTurnAndScaleReadsLittleMoreThanItNeeds() {
    Random random = new Random(1);
    for (int trial = 0; trial < 12; trial++) {
      Huge huge = new Huge(10_000_000, 10_000_000, 2, new AtomicLong());
      double scale = Math.pow(10, 4 * random.nextDouble() - 1);
      double angle = 2 * Math.PI * random.nextDouble();
      double cos = scale * Math.cos(angle);
      double sin = scale * Math.sin(angle);
      Cube cube =
          at(Cubes.of("cube", 70, 40, 1, (x, y, b) -> 0), null, 5e6, cos, -sin, 5e6, sin, cos);
      Cube raster = at(Cube.of("huge", huge), null, 100, 1, 0, 100, 0, 1);
      Region part = new Region(3, 5, 67, 30);
      float[] values = RasterPlacement.onto(cube, raster, heard.task()).read(part);
      for (int i = 0; i < part.pixels(); i++) {
        double x = part.xOf(i) + 0.5;
        double y = part.yOf(i) + 0.5;
        assertThat(new double[] {values[2 * i], values[2 * i + 1]})
            .containsExactly(
                Math.floor(5e6 - 100 + cos * x - sin * y),
                Math.floor(5e6 - 100 + sin * x + cos * y));
      }
      assertThat(huge.read().get()).isLessThan(4096L * part.pixels());
    }
  }
}
