package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import hyperj.batch.Scans;
import hyperj.command.framework.Arguments;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Invocation;
import hyperj.command.framework.MacroOptions;
import hyperj.command.framework.Syntax;
import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Region;
import hyperj.io.CubeFiles;
import hyperj.stage.Points;
import hyperj.task.BadInputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeaturesCommandTest {
  @TempDir Path folder;

  /** Sixty points in 10 x 6 pixels, and a row without data below them. */
  private Path cube() {
    float[] values = Arrays.copyOf(Points.of(0, 60, 4).data(), 280);
    Arrays.fill(values, 240, 280, Float.NaN);
    return Scans.write(
        folder.resolve("cube.hdr"), Cube.of("cube", new ArrayRaster(10, 7, 4, values)));
  }

  private void run(Path output, String options) {
    Arguments arguments =
        MacroOptions.parse(options).and("cube", cube().toString()).and("output", output.toString());
    new Invocation(Declaration.of(FeaturesCommand.class), arguments, Syntax.MACRO)
        .run(result -> {});
  }

  @Test
  void principalComponentsAreThoseOfScikitLearn() {
    Path output = folder.resolve("features.hdr");
    run(output, "method=pca components=2");
    try (Cube features = CubeFiles.open(output)) {
      float[] values = features.read(Region.of(2, 1));
      IntStream.range(0, 4).forEach(i -> values[i] = Math.abs(values[i]));
      assertThat(values)
          .containsExactly(new float[] {0.05048f, 0.00707f, 0.98613f, 0.30162f}, within(1e-4f));
    }
  }

  @ParameterizedTest
  @CsvSource({"pca, 4", "mnf, 4", "autoencoder epochs=1, 25", "epls epochs=1 depth=2 filters=6, 6"})
  void everyMethodGivesNumbersExactlyWhereThereIsData(String method, int bands) {
    Path output = folder.resolve("features.hdr");
    run(output, "method=" + method);
    try (Cube features = CubeFiles.open(output)) {
      float[] values = features.read(features.bounds());
      assertThat(features.bands()).isEqualTo(bands);
      assertThat(IntStream.range(0, values.length).filter(i -> Float.isNaN(values[i])).toArray())
          .isEqualTo(IntStream.range(60 * bands, 70 * bands).toArray());
    }
  }

  @Test
  void refusesAMisspeltMethodAndAnOutputThatIsTheCube() {
    assertThatThrownBy(() -> run(folder.resolve("features.hdr"), "method=mfn"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("mnf");
    assertThatThrownBy(() -> run(folder.resolve("cube.hdr"), "method=pca"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("also an input");
  }
}
