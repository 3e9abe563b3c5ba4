package hyperj.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.cube.Crs;
import hyperj.cube.Georeference;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.Planes;
import hyperj.cube.SeriesCubes;
import hyperj.io.LabelRasters;
import hyperj.task.BadInputException;
import hyperj.workbench.files.RecordedStep;
import hyperj.workbench.files.WorkbenchFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbenchFilesTest {
  private final Driver driver = Driver.still(Stripes.of(30, 12));
  private final WorkbenchFiles files = driver.bench.files();

  @TempDir Path folder;

  @BeforeEach
  void paint() {
    driver.bench.sheet().restyle(new MapClass(2, "Leaf", 0x123456));
    driver.paint(0, 5, 5, 5, 5);
    driver.paint(1, 15, 5, 15, 5);
  }

  @AfterEach
  void close() {
    driver.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"labels.tif", "labels.hdr"})
  void savedLabelsLoadWithTheirNamesAndColours(String name) throws InterruptedException {
    files.saveLabels(folder.resolve(name), () -> {});
    driver.settle();

    try (Driver other = Driver.still(Stripes.of(30, 12))) {
      other.bench.files().loadLabels(folder.resolve(name), SeriesCubes.of(Stripes.of(30, 12)));
      other.settle();

      assertThat(other.failures).isEmpty();
      assertThat(other.bench.sheet().labels())
          .usingRecursiveComparison()
          .isEqualTo(driver.bench.sheet().labels());
      assertThat(other.bench.files().hasUnsavedLabels()).isFalse();
    }
  }

  @Test
  void labelsAreUnsavedWheneverTheyDifferFromTheirFile() throws InterruptedException {
    files.saveLabels(folder.resolve("labels.tif"), () -> {});
    driver.paint(1, 25, 5, 25, 5);
    driver.settle();
    assertThat(files.hasUnsavedLabels()).as("painted while saving").isTrue();

    driver.bench.sheet().undo();
    assertThat(files.hasUnsavedLabels()).isFalse();
  }

  @Test
  void labelsSavedAsEnviSayThatARecentSystemIsLost() throws InterruptedException {
    Georeference place = Georeference.northUp(0, 0, 1, 1, Crs.ofEpsg(9377, 1));
    try (Driver mapped =
        Driver.still(Stripes.of(30, 12).withMetadata(Metadata.none().withGeoreference(place)))) {
      mapped.paint(0, 5, 5, 5, 5);
      mapped.bench.files().saveLabels(folder.resolve("labels.hdr"), () -> {});
      mapped.settle();
      assertThat(mapped.bench.activity().message()).contains("labels.hdr", "EPSG:9377");
    }
  }

  @Test
  void anExportWritesOnlyTheMapAndItsClassNamesUnlessItIsRecorded() throws InterruptedException {
    files.exportMap(folder.resolve("first.tif"));
    driver.settle();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("first.tif", "first.tif.aux.xml");
    assertThat(folder.resolve("first.tif.aux.xml")).content().contains("<Category>Leaf</Category>");

    driver.recording = true;
    driver.steps.clear();
    files.exportMap(folder.resolve("map.tif"));
    driver.settle();
    files.exportOverlay(folder.resolve("overlay.png"));
    driver.settle();

    Path labels = folder.resolve("map-labels.tif");
    Path model = folder.resolve("map.hyperj");
    assertThat(driver.steps)
        .containsExactly(
            new RecordedStep.Labelled(labels),
            new RecordedStep.Trained(labels, driver.bench.preview().recipe(), model),
            new RecordedStep.Classified(model, folder.resolve("map.tif"), null),
            new RecordedStep.Classified(model, null, folder.resolve("overlay.png")));
    assertThat(folder.toFile().list()).hasSize(7);
  }

  @Test
  void aSavedModelMapsAnotherCubeAndBringsItsClasses() throws InterruptedException {
    files.saveModel(folder.resolve("m.hyperj"));
    driver.settle();

    try (Driver other = Driver.still(Stripes.of(60, 9))) {
      other.bench.files().loadModel(folder.resolve("m.hyperj"));
      other.settle();

      assertThat(List.of(other.mapAt(10, 5), other.mapAt(30, 5))).containsExactly(1, 2);
      assertThat(other.bench.sheet().classes().get(1).name()).isEqualTo("Leaf");
    }
  }

  @Test
  void aBadFileIsReportedAndChangesNothing() throws InterruptedException {
    Path labels = folder.resolve("labels.tif");
    files.saveLabels(labels, () -> {});
    driver.settle();
    files.loadLabels(folder.resolve("absent.tif"), SeriesCubes.of(Stripes.of(30, 12)));
    files.loadModel(labels);
    files.exportMap(labels);
    driver.settle();

    assertThat(driver.failures).hasSize(3).hasOnlyElementsOfType(BadInputException.class);
    assertThat(driver.count(1)).isEqualTo(9);
    assertThat(LabelRasters.read(labels).size()).isEqualTo(18);
  }

  @Test
  void aClassCannotTakeAnotherSpellingOfAnothersName() {
    assertThatThrownBy(() -> driver.bench.sheet().restyle(MapClass.named(1, " leaf")))
        .hasMessageContaining("already");
  }

  @Test
  void aPlaneOfASeriesLoadsItsOwnLabels() throws Exception {
    Path table =
        Files.writeString(
            folder.resolve("points.csv"), "x,y,class,frame\n1,1,a,1\n2,2,a,2\n3,3,a,2\n");

    files.loadLabels(table, Cubes.series(Stripes.of(30, 12), new Planes(1, 2, 0, 0)).picking("t2"));
    driver.settle();

    assertThat(driver.bench.sheet().labels().size()).isEqualTo(2);
  }

  @Test
  void aFileThatIsDoneNoLongerHoldsUpClosing() throws InterruptedException {
    List<Boolean> busy = new ArrayList<>();

    files.saveLabels(folder.resolve("labels.tif"), () -> busy.add(files.isBusy()));
    driver.settle();

    assertThat(busy).containsExactly(false);
  }
}
