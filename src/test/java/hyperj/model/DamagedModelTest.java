package hyperj.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import hyperj.Cubes;
import hyperj.SyntheticScene;
import hyperj.cube.Cube;
import hyperj.cube.Scene;
import hyperj.method.QuickRecipes;
import hyperj.stage.preprocess.Normalization;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.stage.preprocess.Ranges;
import hyperj.stage.preprocess.Smoothing;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;

/** A changed model either classifies or is refused by name; it never crashes or hangs. */
class DamagedModelTest {
  private static final Scene SCENE = SyntheticScene.generate(16, 16, 12, 1);
  private static final List<String> METHODS = List.of("auto", "svm", "random-forest", "sae-lr");

  private static Path folder;

  @BeforeContainer
  static void train() throws IOException {
    folder = Files.createTempDirectory("models");
    Task task = Task.silent();
    Cube cube =
        Cubes.corrected(
            SCENE.cube(),
            null,
            Cubes.of("white", 16, 2, 12, (x, y, band) -> 5000),
            Cubes.of("mask", 16, 16, 1, (x, y, band) -> x));
    Preprocessing all =
        new Preprocessing(
            Ranges.parse("bands", "2-"),
            Ranges.ALL,
            0.001,
            new Smoothing(5, 2, 1),
            Normalization.SNV);
    for (String method : METHODS) {
      Scene few = new Scene(cube, SCENE.labels().where(i -> i % 5 == 0));
      ModelFile.save(
          QuickRecipes.of(method, 1).with(all).train(List.of(few), 1, task),
          folder.resolve(method));
    }
  }

  @AfterContainer
  static void delete() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }

  private static Path model(int choice) {
    return folder.resolve(METHODS.get(Math.floorMod(choice, METHODS.size())));
  }

  private static void classifiesOrIsRefused(Path file, String change) {
    assertTimeoutPreemptively(
        Duration.ofMinutes(1),
        () -> {
          try {
            Model model = ModelFile.load(file);
            assertThat(model.classify(SCENE.cube(), Task.silent()).numbers())
                .as(change)
                .matches(
                    numbers ->
                        Arrays.stream(numbers)
                            .allMatch(n -> n == 0 || model.legend().indexOf(n) >= 0));
          } catch (BadInputException refusal) {
            assertThat(refusal).as(change).hasMessageContaining("changed.hyperj");
          }
        },
        change);
  }

  @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
  void withAValueOrATensorChangedUnderValidChecksums(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    ModelArchive archive = new ModelArchive(model(random.nextInt()));
    List<ModelArchive.Mutation> all = archive.mutations();
    ModelArchive.Mutation mutation = all.get(random.nextInt(all.size()));
    archive.write(mutation, folder.resolve("changed.hyperj"));
    classifiesOrIsRefused(folder.resolve("changed.hyperj"), mutation.description());
  }

  @Property(tries = 120, seed = "2", shrinking = ShrinkingMode.OFF)
  void withBytesChangedOrCutOff(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes = Files.readAllBytes(model(random.nextInt()));
    // Half the changes hit the zip's directory, at the end, which no checksum covers.
    int at = bytes.length - 1 - random.nextInt(random.nextBoolean() ? 1000 : bytes.length);
    bytes[at] = (byte) random.nextInt();
    Path file =
        Files.write(
            folder.resolve("changed.hyperj"),
            random.nextInt(4) == 0 ? Arrays.copyOf(bytes, at) : bytes);
    classifiesOrIsRefused(file, "byte " + at);
  }
}
