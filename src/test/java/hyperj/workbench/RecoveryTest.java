package hyperj.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cli.Run;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.task.BadInputException;
import hyperj.task.StagingFolder;
import hyperj.task.Task;
import hyperj.workbench.images.ImageFile;
import hyperj.workbench.images.ImageSource;
import hyperj.workbench.labelling.Brush;
import hyperj.workbench.project.Project;
import hyperj.workbench.project.ProjectReader;
import hyperj.workbench.project.RecoveryFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The copy for a crash. The tests of the window use its {@link #painter} too. */
public class RecoveryTest {
  private final Driver driver = Driver.still(Stripes.of(30, 12));

  @TempDir Path folder;

  @AfterEach
  void close() {
    driver.close();
  }

  /** Paints nine pixels on a cube, keeps the copy in a folder, says so, and waits for its end. */
  public static void main(String[] args) throws IOException {
    ImageSource image = ImageSource.open(ImageFile.at(Path.of(args[0])), Task.silent());
    Cube cube = image.series().cube();
    int[] dab = IntStream.range(0, cube.bounds().pixels()).map(i -> i < 9 ? 1 : 0).toArray();
    new RecoveryFile(Path.of(args[1]))
        .keep(
            Project.of(
                image,
                List.of(Labels.of("dab", cube.width(), cube.height(), dab, Legend.empty()))));
    System.out.println("kept");
    System.in.read();
  }

  /** Another process with unsaved labels on the sample. */
  public static Process painter(Path recovery) throws IOException {
    Process painter = Run.java(RecoveryTest.class.getName(), Run.CUBE, recovery).start();
    assertThat(painter.inputReader(StandardCharsets.UTF_8).readLine()).isEqualTo("kept");
    return painter;
  }

  private List<Integer> copies() {
    return Stream.of(driver.recovery.toFile().listFiles())
        .map(file -> ProjectReader.read(file.toPath()).labels().get(0).get(0).size())
        .toList();
  }

  @Test
  void eachStrokeIsCopiedUntilTheWorkIsSavedOrDiscarded() throws InterruptedException {
    driver.paint(0, 5, 5, 5, 5);
    driver.paint(1, 15, 5, 15, 5);
    driver.settle();
    assertThat(copies()).containsExactly(18);
    assertThat(RecoveryFile.leftIn(driver.recovery)).as("while its window is open").isEmpty();

    driver.bench.projects().save(folder.resolve("a.hyperj-project"), () -> {});
    driver.settle();
    assertThat(copies()).isEmpty();

    driver.paint(1, 25, 5, 25, 5);
    driver.settle();
    assertThat(copies()).containsExactly(27);
    driver.bench.close();
    assertThat(copies()).isEmpty();
  }

  @Test
  void anEndWithoutAQuestionKeepsEvenTheStrokeUnderWay() {
    driver.bench.stroke(new Brush(3), false, 5, 5, 6, 5);

    driver.bench.abandon();

    assertThat(copies()).containsExactly(12);
  }

  @Test
  void twoWorkbenchesKeepACopyEach() {
    driver.paint(0, 5, 5, 5, 5);
    RecoveryFile first = new RecoveryFile(folder);
    RecoveryFile second = new RecoveryFile(folder);
    first.keep(driver.bench.project());
    second.keep(driver.bench.project());
    assertThat(folder.toFile().list()).hasSize(2);

    first.end(null);
    first.keep(driver.bench.project());

    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void anotherProcesssCopyIsOfferedOnlyOnceThatHasEndedAndOnlyToOne() throws Exception {
    Process painter = painter(folder);
    assertThat(RecoveryFile.leftIn(folder)).isEmpty();

    painter.destroyForcibly().waitFor();

    Path left = RecoveryFile.leftIn(folder).get(0);
    assertThat(ProjectReader.read(left).labels().get(0).get(0).size()).isEqualTo(9);
    new RecoveryFile(folder).takeOver(left);
    assertThat(RecoveryFile.leftIn(folder)).isEmpty();
    assertThatThrownBy(() -> new RecoveryFile(folder).takeOver(left))
        .isInstanceOf(BadInputException.class);
    assertThat(folder.toFile().list()).hasSize(1);
  }

  @Test
  void aCopyFromAnotherMachineIsLeftAloneForADay() throws IOException {
    Path copy =
        Files.createFile(
            folder.resolve("0" + StagingFolder.MACHINE + "999999999-a.hyperj-project"));
    assertThat(RecoveryFile.leftIn(folder)).isEmpty();

    Files.setLastModifiedTime(copy, FileTime.from(Instant.now().minus(Duration.ofHours(25))));

    assertThat(RecoveryFile.leftIn(folder)).containsExactly(copy);
  }
}
