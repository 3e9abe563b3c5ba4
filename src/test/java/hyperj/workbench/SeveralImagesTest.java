package hyperj.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.Cubes;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Planes;
import hyperj.io.LabelRasters;
import hyperj.model.ModelFile;
import hyperj.render.SpectralAxis;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.BadInputException;
import hyperj.workbench.images.ImagePlane;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.images.WorkImage;
import hyperj.workbench.preview.LayerStyle;
import hyperj.workbench.preview.MapLayer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeveralImagesTest {
  private final Cube first = Cubes.at(Stripes.of(30, 12), "nm", 500, 510, 520, 530);
  private final Driver driver = Driver.live(first);
  private final Workbench bench = driver.bench;
  private final WorkImage firstImage = bench.images().current();

  @TempDir Path folder;

  @AfterEach
  void close() {
    driver.close();
  }

  private static Cube second() {
    return Cubes.at(Stripes.of(60, 9), "nm", 500, 510, 520, 530);
  }

  @Test
  void strokesOnAnyImageMakeTheMapOfEach() throws InterruptedException {
    driver.paint(0, 5, 5, 5, 5);
    driver.add(second());
    driver.paint(1, 30, 4, 30, 4);
    driver.settle();
    assertThat(List.of(driver.mapAt(10, 4), driver.mapAt(35, 4))).containsExactly(1, 2);

    bench.images().show(firstImage.shown());
    driver.settle();

    assertThat(List.of(driver.mapAt(2, 9), driver.mapAt(15, 9))).containsExactly(1, 2);
    assertThat(bench.preview().map().confidence(15, 9)).isBetween(0.51, 1.0);
    assertThat(driver.labels().size()).isEqualTo(9);
  }

  @Test
  void theProbabilityIsThatOfTheChosenClass() throws InterruptedException {
    driver.paint(0, 5, 5, 5, 5);
    driver.paint(1, 15, 5, 15, 5);
    bench.setLayers(new LayerStyle(LayerStyle.Shows.PROBABILITY, 60, LayerStyle.Marks.FILLED));
    driver.settle();
    MapLayer map = bench.preview().map();
    double second = map.probability(15, 9);

    bench.choose(bench.sheet().classes().get(0));

    assertThat(second).isEqualTo(map.confidence(15, 9)).isGreaterThan(0.5);
    assertThat(map.probability(15, 9)).isCloseTo(1 - second, within(0.01));
  }

  @Test
  void undoingShowsThePlaneThatItChanges() throws InterruptedException {
    WorkImage series = driver.add(second(), new Planes(2, 3, 0, 0));
    ImagePlane painted = new ImagePlane(series, 4);
    bench.images().show(painted);
    driver.paint(0, 5, 5, 5, 5);
    assertThat(bench.sheet().labels(series))
        .extracting(Labels::size)
        .containsExactly(0, 0, 0, 0, 9, 0);
    bench.images().show(firstImage.shown());

    bench.sheet().undo();

    assertThat(bench.images().shown()).isEqualTo(painted);
    assertThat(driver.count(0)).isZero();
  }

  @Test
  void aRemovedImageTakesOnlyItsOwnLabelsAlong() throws InterruptedException {
    driver.paint(0, 5, 5, 5, 5);
    WorkImage added = driver.add(second());
    driver.paint(1, 30, 4, 30, 4);

    bench.changes().remove(added);
    driver.settle();

    assertThat(List.of(driver.count(0), driver.count(1), driver.mapAt(5, 5)))
        .containsExactly(9, 0, 0);
    assertThat(driver.failures).isEmpty();
  }

  @Test
  void anImageThatNoModelCouldShareIsRefused() throws InterruptedException {
    driver.add(Cubes.of("other", 9, 9, 7, (x, y, band) -> x + band));

    assertThat(bench.images().all()).containsExactly(firstImage);
    assertThat(driver.failures).singleElement().isInstanceOf(BadInputException.class);
    assertThat(driver.failures.get(0)).hasMessageContaining("other");
  }

  @Test
  void draggedRangesOfWavelengthsAreTheBandsOfTheModel() throws InterruptedException {
    driver.paint(0, 5, 5, 5, 5);
    driver.paint(1, 15, 5, 15, 5);
    SpectralAxis axis = SpectralAxis.of(first);
    bench.changes().keepBands(axis, 514, 497, false);
    driver.settle();
    bench.changes().keepBands(axis, 525, 540, true);
    driver.settle();
    bench.changes().keepBands(axis, 511, 512, false);
    bench.models().save(folder.resolve("m.hyperj"));
    driver.settle();

    assertThat(ModelFile.load(folder.resolve("m.hyperj")).intake().kept()).containsExactly(0, 1, 3);
    assertThat(bench.spectra().profiles().orElseThrow().leftOut().stream()).containsExactly(2);
  }

  @Test
  void referencesAndAMaskBelongToOneImageInThePreviewAndInTheResults() throws InterruptedException {
    driver.paint(0, 5, 5, 5, 5);
    driver.paint(1, 15, 5, 15, 5);
    Path white = folder.resolve("white.tif");
    Path mask = folder.resolve("mask.tif");
    Stripes.saved(Cubes.of("white", 30, 12, 4, (x, y, band) -> 100), white).series().close();
    Stripes.saved(Cubes.of("mask", 30, 12, 1, (x, y, band) -> y < 6 ? 1 : 0), mask)
        .series()
        .close();
    bench
        .changes()
        .preprocess(
            Map.of(),
            List.of(firstImage),
            ImageSource.corrections(Map.of("white", white, "mask", mask)::get));
    driver.settle();
    assertThat(List.of(driver.mapAt(15, 3), driver.mapAt(15, 9))).containsExactly(2, 0);
    assertThat(driver.count(1)).as("one row is masked").isEqualTo(6);
    assertThat(bench.spectra().profiles().orElseThrow().classes().get(1).mean()[0])
        .isCloseTo(0.4, within(0.01));

    WorkImage other = driver.add(Stripes.saved(first, folder.resolve("other.tif")));
    bench
        .changes()
        .preprocess(Map.of(), List.of(other), ImageSource.corrections(Map.of("white", white)::get));
    driver.settle();
    bench.models().exportMap(folder.resolve("map.tif"));
    driver.settle();

    assertThat(driver.failures).isEmpty();
    assertThat(
            List.of(
                driver.mapAt(15, 9), LabelRasters.read(folder.resolve("map.tif")).numberAt(15, 9)))
        .containsExactly(2, 2);
  }

  @Test
  void preprocessingThatDoesNotSuitTheImagesChangesNothing() throws InterruptedException {
    bench
        .changes()
        .preprocess(
            Map.of("wavelengths", "900-950"), List.of(), ImageSource.corrections(key -> null));
    driver.settle();

    assertThat(driver.failures).singleElement().isInstanceOf(BadInputException.class);
    assertThat(bench.preview().recipe().preprocessing()).isEqualTo(Preprocessing.NONE);
  }
}
