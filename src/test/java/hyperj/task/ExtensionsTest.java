package hyperj.task;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.Cubes;
import hyperj.HyperJ;
import hyperj.cli.Main;
import hyperj.cli.Run;
import hyperj.cube.Cube;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Request;
import hyperj.method.Method;
import hyperj.model.Training;
import hyperj.stage.classifier.Nearest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scijava.plugin.Plugin;

/** Runs the command line beside a jar of someone else's plugins. */
class ExtensionsTest {
  @TempDir Path folder;

  /** Fails as soon as it is used. */
  abstract static class Useless implements Method<Useless.None> {
    record None() {}

    @Override
    public None defaults() {
      return new None();
    }

    @Override
    public Training train(Training training, None options) {
      throw new AssertionError("The namesake has run");
    }
  }

  /** Takes the name of one of HyperJ's. */
  @Plugin(type = Method.class, name = "sam")
  public static final class Namesake extends Useless {}

  /** Needs a library that is not there. */
  @Plugin(type = Method.class, name = "broken")
  public static final class Broken extends Useless {
    @Override
    public None defaults() {
      throw new NoClassDefFoundError("their/Library");
    }
  }

  /** Files that hold a cube of 16 bands whatever follows their signature. */
  public static final class Ramps implements Format {
    @Override
    public Set<String> extensions() {
      return Set.of("ramp");
    }

    @Override
    public boolean recognises(InputFile file) {
      return file.has(0, "RAMP");
    }

    @Override
    public Cube open(InputFile file, Request request) {
      file.close();
      return Cubes.of(file.name(), 3, 2, 16, (x, y, band) -> 1000 + 100 * band)
          .withFiles(List.of(file.path()));
    }
  }

  @BeforeEach
  void install() throws IOException {
    String entry = "{\"class\":\"%s\",\"values\":{\"name\":\"%s\",\"type\":\"%s\"}}";
    String method = Method.class.getName();
    Files.writeString(
        Files.createDirectories(folder.resolve("jar/META-INF/json"))
            .resolve(Plugin.class.getName()),
        entry.formatted(Namesake.class.getName(), "sam", method)
            + entry.formatted(Broken.class.getName(), "broken", method)
            + entry.formatted("their.Missing", "missing", method)
            + entry.formatted(Ramps.class.getName(), "Ramp", Format.class.getName()));
    Files.writeString(
        Files.createDirectories(folder.resolve("jar/META-INF/hyperj")).resolve("stages.properties"),
        "nearest = their.Nearest");
  }

  private Run run(boolean theirsFirst, String line) throws IOException, InterruptedException {
    List<String> path = new ArrayList<>(List.of(System.getProperty("java.class.path")));
    path.add(theirsFirst ? 0 : 1, folder.resolve("jar").toString());
    return Run.process(
        Run.java(
            "-cp",
            String.join(File.pathSeparator, path),
            Main.class.getName(),
            Run.words(line, folder)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void neitherANamesakeNorABrokenMethodSpoilsHyperJsOwn(boolean theirsFirst) throws Exception {
    Run run =
        run(
            theirsFirst,
            "train --cube STORED/cube.tif --labels STORED/sam.tif --method sam --model HERE/m");
    assertThat(run.succeeded().err())
        .contains(
            "Namesake was left out, because the method 'sam' exists",
            "their/Library",
            "their.Missing");
    assertThat(HyperJ.load(folder.resolve("m")).classifier().find(Nearest.class)).hasSize(1);
  }

  @Test
  void aBrokenMethodIsLeftOutOfTheListAndRefusedByName() throws Exception {
    assertThat(run(true, "train --help").succeeded().out())
        .containsPattern("\n  svm +A support")
        .doesNotContain("\n  broken ");
    Run run = run(true, "train --method broken");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("The method 'broken'", "their/Library").hasLineCount(1);
  }

  @Test
  void aBatchKnowsTheCubesOfANewFormat() throws Exception {
    Files.writeString(Files.createDirectory(folder.resolve("scans")).resolve("a.ramp"), "RAMP");
    run(false, "batch --input HERE/scans --model STORED/sam.hyperj --output HERE/maps").succeeded();
    assertThat(Run.values(folder.resolve("maps/a.tif"))).hasSize(6);
  }
}
