package hyperj.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cube.Crs;
import hyperj.cube.Georeference;
import hyperj.cube.Labels;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.Planes;
import hyperj.io.LabelRasters;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import hyperj.workbench.files.LabelStore;
import hyperj.workbench.files.ModelStore;
import hyperj.workbench.files.RecordedStep;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.images.WorkImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbenchFilesTest {
  private final Driver driver = Driver.still(Stripes.of(30, 12));
  private final LabelStore store = driver.bench.labels();
  private final ModelStore models = driver.bench.models();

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
    store.save(folder.resolve(name), () -> {});
    driver.settle();

    try (Driver other = Driver.still(Stripes.of(30, 12))) {
      other.bench.labels().load(folder.resolve(name));
      other.settle();

      assertThat(other.failures).isEmpty();
      assertThat(other.labels()).usingRecursiveComparison().isEqualTo(driver.labels());
      assertThat(other.bench.projects().hasUnsavedWork()).isFalse();
    }
  }

  @Test
  void labelsAreUnsavedWheneverTheyDifferFromTheirFile() throws InterruptedException {
    store.save(folder.resolve("labels.tif"), () -> {});
    driver.paint(1, 25, 5, 25, 5);
    driver.settle();
    assertThat(driver.bench.projects().hasUnsavedWork()).as("painted while saving").isTrue();

    driver.bench.sheet().undo();
    assertThat(driver.bench.projects().hasUnsavedWork()).isFalse();
  }

  @Test
  void labelsSavedAsEnviSayThatARecentSystemIsLost() throws InterruptedException {
    Georeference place = Georeference.northUp(0, 0, 1, 1, Crs.ofEpsg(9377, 1));
    try (Driver mapped =
        Driver.still(Stripes.of(30, 12).withMetadata(Metadata.none().withGeoreference(place)))) {
      mapped.paint(0, 5, 5, 5, 5);
      mapped.bench.labels().save(folder.resolve("labels.hdr"), () -> {});
      mapped.settle();
      assertThat(mapped.bench.activity().message()).contains("labels.hdr", "EPSG:9377");
    }
  }

  @Test
  void anExportWritesOnlyTheMapAndItsClassNamesUnlessItIsRecorded() throws InterruptedException {
    models.exportMap(folder.resolve("first.tif"));
    driver.settle();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("first.tif", "first.tif.aux.xml");
    assertThat(folder.resolve("first.tif.aux.xml")).content().contains("<Category>Leaf</Category>");

    driver.recording = true;
    driver.steps.clear();
    models.exportMap(folder.resolve("map.tif"));
    driver.settle();
    models.exportOverlay(folder.resolve("overlay.png"));
    driver.settle();

    Path labels = folder.resolve("map-labels.tif");
    Path model = folder.resolve("map.hyperj");
    ImageSource image = driver.bench.images().current().source();
    assertThat(driver.steps)
        .hasSize(4)
        .startsWith(new RecordedStep.Labelled(labels))
        .endsWith(
            new RecordedStep.Classified(model, image, export("map", "map.tif")),
            new RecordedStep.Classified(model, image, export("overlay", "overlay.png")));
    RecordedStep.Trained trained = (RecordedStep.Trained) driver.steps.get(1);
    assertThat(List.of(trained.labels(), trained.model())).containsExactly(List.of(labels), model);
    assertThat(folder.toFile().list()).hasSize(7);
    assertThat(driver.bench.projects().hasUnsavedWork()).isFalse();
  }

  private Map<String, String> export(String key, String name) {
    return Map.of(key, folder.resolve(name).toString(), "show-map", "false", "show-areas", "false");
  }

  @Test
  void aSavedModelMapsAnotherCubeAndBringsItsClasses() throws InterruptedException {
    models.save(folder.resolve("m.hyperj"));
    driver.settle();

    try (Driver other = Driver.still(Stripes.of(60, 9))) {
      other.bench.models().load(folder.resolve("m.hyperj"));
      other.settle();

      assertThat(List.of(other.mapAt(10, 5), other.mapAt(30, 5))).containsExactly(1, 2);
      assertThat(other.bench.sheet().classes().get(1).name()).isEqualTo("Leaf");
    }
  }

  @Test
  void aBadFileIsReportedAndChangesNothing() throws InterruptedException {
    Path labels = folder.resolve("labels.tif");
    store.save(labels, () -> {});
    driver.settle();
    store.load(folder.resolve("absent.tif"));
    models.load(labels);
    models.exportMap(labels);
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
  void eachPlaneOfASeriesLoadsAndSavesItsOwnLabels() throws Exception {
    Path table =
        Files.writeString(
            folder.resolve("points.csv"), "x,y,class,frame\n1,1,a,1\n2,2,a,2\n3,3,a,2\n");

    WorkImage series = driver.add(Stripes.of(30, 12), new Planes(1, 2, 0, 0));
    store.load(table);
    driver.settle();
    store.save(folder.resolve("series.tif"), () -> {});
    driver.settle();
    assertThat(driver.bench.sheet().labels(series)).extracting(Labels::size).containsExactly(1, 2);
    assertThat(LabelStore.read(folder.resolve("series.tif"), series.series(), Task.silent()))
        .extracting(Labels::size)
        .containsExactly(1, 2);
    assertThat(driver.bench.sheet().classes().classes())
        .as("joined to the classes of the first image")
        .extracting(MapClass::name)
        .containsExactly("a", "Leaf");
  }

  @Test
  void aFileThatIsDoneNoLongerHoldsUpClosing() throws InterruptedException {
    List<Boolean> busy = new ArrayList<>();

    store.save(folder.resolve("labels.tif"), () -> busy.add(driver.bench.isBusyWithFiles()));
    driver.settle();

    assertThat(busy).containsExactly(false);
  }

  @Test
  void savingAgainGoesToTheFileThatWasSavedTo() throws InterruptedException {
    Path file = folder.resolve("mine.tif");
    assertThat(driver.bench.projects().saveAgain(() -> {})).as("there is none yet").isFalse();
    store.save(file, () -> {});
    driver.settle();
    driver.paint(1, 25, 5, 25, 5);

    assertThat(driver.bench.projects().saveAgain(() -> {})).isTrue();
    driver.settle();

    assertThat(LabelRasters.read(file).size()).isEqualTo(27);
  }
}
