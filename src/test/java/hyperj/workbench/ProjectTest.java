package hyperj.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.MapClass;
import hyperj.cube.PixelSize;
import hyperj.cube.Planes;
import hyperj.method.Methods;
import hyperj.render.ViewBands;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import hyperj.workbench.images.ImagePlane;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.images.WorkImage;
import hyperj.workbench.preview.ColourView;
import hyperj.workbench.preview.LayerStyle;
import hyperj.workbench.project.ImageSearch;
import hyperj.workbench.project.Project;
import hyperj.workbench.project.ProjectReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectTest {
  private static final Path STORED = Path.of("src/test/fixtures/project-1/work.hyperj-project");

  @TempDir Path root;
  private Path folder;
  private Path file;
  private Driver driver;

  /** One image is in a file below the project, and the other only in memory. */
  @BeforeEach
  void saveTwoImages() throws Exception {
    folder = Files.createDirectory(root.resolve("work"));
    file = folder.resolve("a.hyperj-project");
    driver = Driver.still(Stripes.saved(Stripes.of(30, 12), folder.resolve("scans/one.tif")));
    driver.bench.sheet().restyle(new MapClass(2, "<html>\"Blatt\" \u00e4", 0x123456));
    driver.bench.sheet().addClass();
    driver.paint(0, 5, 5, 5, 5);
    WorkImage series = driver.add(Stripes.of(60, 9), new Planes(2, 3, 0, 0));
    driver.bench.images().show(new ImagePlane(series, 3));
    driver.paint(1, 25, 4, 70, 4);
    driver.bench.projects().save(file, () -> {});
    driver.settle();
  }

  @AfterEach
  void close() {
    driver.close();
  }

  private static Driver open(Path project, ImageSearch.Questions user) {
    Project stored = ProjectReader.read(project);
    Driver opened = new Driver(new ImageSearch(user, Task.silent()).open(stored));
    opened.bench.projects().openedFrom(project, stored);
    opened.bench.start();
    return opened;
  }

  private void assertSameLabels(Driver other) {
    assertThat(other.bench.project().labels())
        .usingRecursiveComparison()
        .ignoringFields("name")
        .isEqualTo(driver.bench.project().labels());
    assertThat(other.bench.sheet().classes()).isEqualTo(driver.bench.sheet().classes());
  }

  @Test
  void itOpensAsItWasSavedAlsoAfterItsFolderHasMoved() throws Exception {
    driver.bench.preview().setMethod(Methods.named("svm").with(Map.of("kernel", "linear")));
    driver
        .bench
        .changes()
        .preprocess(
            Map.of("normalize", "snv", "bands", "1-3"),
            List.of(),
            ImageSource.corrections(key -> null));
    driver.bench.setLayers(
        new LayerStyle(LayerStyle.Shows.CONFIDENCE, 35, LayerStyle.Marks.OUTLINED));
    driver
        .bench
        .picture()
        .show(new ColourView(ColourView.Kind.THREE_BANDS, new ViewBands(0, 3, 1), 20, -10));
    driver.settle();
    assertThat(driver.bench.projects().hasUnsavedWork()).isTrue();
    assertThat(driver.bench.projects().saveAgain(() -> {})).isTrue();
    driver.settle();
    driver.close();
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("scans", "a.hyperj-project", "a-stripes.tif");
    Path moved = Files.move(folder, root.resolve("moved"));

    try (Driver other = open(moved.resolve("a.hyperj-project"), ImageSearch.Questions.NOBODY)) {
      other.settle();
      Project.Settings settings = other.bench.project().settings();
      Project.Settings before = driver.bench.project().settings();
      assertSameLabels(other);
      assertThat(settings.recipe().sameAs(before.recipe())).isTrue();
      assertThat(List.of(settings.view(), settings.layers(), settings.live()))
          .containsExactly(before.view(), before.layers(), false);
      assertThat(other.labels().size()).as("on the plane that was shown").isEqualTo(3 * 36);
      assertThat(other.bench.projects().hasUnsavedWork()).isFalse();
    }
  }

  @Test
  void theStoredProjectOfVersionOneOpensAndMaps() throws InterruptedException {
    try (Driver stored = open(STORED, ImageSearch.Questions.NOBODY)) {
      stored.settle();
      Project project = stored.bench.project();
      Project.Settings settings = project.settings();
      assertThat(project.classes().classes())
          .extracting(MapClass::name)
          .containsExactly("Fat", "Gr\u00fcn", "Class 3");
      assertThat(project.classes().get(1).rgb()).isEqualTo(0x123456);
      assertThat(project.images().get(0).correctionFiles()).containsOnlyKeys("dark", "mask");
      assertThat(project.labels().get(0).get(0).pixels())
          .containsExactly(38, 39, 40, 56, 57, 58, 74, 75, 76);
      assertThat(project.labels().get(1)).extracting(Labels::size).containsExactly(0, 0, 12, 0);
      assertThat(settings.recipe().detail()).hasValue(0.75);
      assertThat(settings.recipe().preprocessing().describe())
          .isEqualTo(Map.of("normalize", "snv", "wavelengths", "500-520"));
      assertThat(settings.layers())
          .isEqualTo(new LayerStyle(LayerStyle.Shows.CONFIDENCE, 35, LayerStyle.Marks.OUTLINED));
      assertThat(settings.view())
          .isEqualTo(new ColourView(ColourView.Kind.THREE_BANDS, new ViewBands(0, 3, 1), 20, -10));
      assertThat(stored.bench.images().shown().index()).isEqualTo(2);
      assertThat(List.of(stored.mapAt(1, 1), stored.mapAt(6, 1))).containsExactly(1, 2);
    }
  }

  @Test
  void aMovedImageIsAskedForUntilOneOfItsSizeIsGiven() throws Exception {
    driver.close();
    Path moved = Files.move(folder.resolve("scans/one.tif"), root.resolve("renamed.tif"));
    Deque<Path> answers = new ArrayDeque<>(List.of(folder.resolve("a-stripes.tif"), moved));
    List<String> problems = new ArrayList<>();

    try (Driver other =
        open(
            file,
            (name, problem) -> Optional.of(answers.pop()).filter(any -> problems.add(problem)))) {
      assertThat(problems).hasSize(2);
      assertThat(problems.get(0)).endsWith("one.tif is no longer there.");
      assertThat(problems.get(1)).contains("60 x 9", "30 x 12");
      assertSameLabels(other);
      assertThat(other.bench.projects().hasUnsavedWork()).as("its new place").isTrue();
    }
  }

  @Test
  void imagesThatAreSkippedKeepTheirLabelsThroughAnotherSaving() throws Exception {
    driver.close();
    Path away = Files.move(folder, root.resolve("away"));
    Files.move(
        away.resolve("a.hyperj-project"),
        Files.createDirectory(folder).resolve("a.hyperj-project"));
    assertThatThrownBy(() -> open(file, ImageSearch.Questions.NOBODY))
        .hasMessageContaining("one.tif is no longer there");
    Path again = root.resolve("again.hyperj-project");

    try (Driver other = open(file, (name, problem) -> Optional.empty())) {
      other.paint(2, 30, 4, 30, 4);
      other.bench.spectra().pointAt(3, 3);
      other.bench.projects().save(again, () -> {});
      other.settle();
      assertThat(other.failures).isEmpty();
    }

    List<String> asked = new ArrayList<>();
    try (Driver other =
        open(
            again,
            (name, problem) ->
                Optional.of(away.resolve("scans/one.tif")).filter(any -> asked.add(name)))) {
      assertSameLabels(other);
      assertThat(asked).as("the other has moved along").containsExactly("one.tif");
      assertThat(other.bench.project().images()).noneMatch(ImageSource::missing);
    }
  }

  @Test
  void aFailedSavingLeavesTheEarlierFile() throws Exception {
    String before = Files.readString(file);
    AtomicBoolean broken = new AtomicBoolean();
    driver.add(
        Cube.of(
            "broken",
            new Stripes.Watched(
                Stripes.of(9, 9),
                region -> {
                  if (broken.get()) {
                    throw new BadInputException("The disk is gone.");
                  }
                })));
    driver.paint(2, 4, 4, 4, 4);
    driver.settle();
    broken.set(true);

    driver.bench.projects().saveAgain(() -> {});
    driver.settle();

    assertThat(driver.failures).hasSize(1);
    assertThat(file).hasContent(before);
    assertThat(folder.toFile().list()).hasSize(3);
    assertThat(driver.bench.projects().hasUnsavedWork()).isTrue();
  }

  @Test
  void aScaleThatItsFileLacksIsKeptInACopy() throws InterruptedException {
    ImageSource plain = Stripes.saved(Stripes.of(9, 9), root.resolve("plain.tif"));
    PixelSize size = new PixelSize(0.5, 0.5, "mm");
    driver.add(
        ImageSource.of(
            plain.file(),
            plain.series().map(cube -> cube.withMetadata(cube.metadata().withPixelSize(size)))));
    driver.bench.projects().saveAgain(() -> {});
    driver.settle();

    try (Driver other = open(file, ImageSearch.Questions.NOBODY)) {
      assertThat(other.bench.cube().metadata().pixelSize()).isEqualTo(size);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\": 1|\"version\": 2|version 2, and this HyperJ knows version 1",
        "\"images\": [|\"images\": [[|is cut short or is no valid JSON",
        "\"hyperj-project\"|\"other\"|is no project",
        "4,4,3|29,4,3|images[0].labels[0].runs must be runs",
        "\"class\": 1|\"class\": 9|the number of one of the classes",
        "\"width\": 30,|''|images[0].width is missing",
        "#123456|blue|a colour such as",
        "\"auto\"|\"automagic\"|automagic"
      })
  void aDamagedOrNewerFileGetsOneErrorThatNamesIt(String from, String to, String cause)
      throws IOException {
    Files.writeString(file, Files.readString(file).replace(from, to));

    assertThatThrownBy(() -> ProjectReader.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.hyperj-project", cause);
  }

  @Test
  void noFileThatIsCutShortIsTakenForAWholeOne() throws IOException {
    String whole = Files.readString(file).strip();
    for (int length = 0; length < whole.length(); length += 7) {
      Files.writeString(file, whole.substring(0, length));
      assertThatThrownBy(() -> ProjectReader.read(file)).isInstanceOf(BadInputException.class);
    }
  }

  @Test
  void anEditorsEncodingAndLineEndsDoNoHarm() throws IOException {
    Files.writeString(
        file,
        Files.readString(file).replace("\n", "\r\n").replace("scans/", "scans\\\\"),
        StandardCharsets.UTF_16);

    try (Driver other = open(file, ImageSearch.Questions.NOBODY)) {
      assertSameLabels(other);
    }
  }
}
