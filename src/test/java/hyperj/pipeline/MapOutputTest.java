package hyperj.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.HyperJ;
import hyperj.cli.Run;
import hyperj.cube.Cube;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapOutputTest {
  @Test
  void classifyBatchAndJavaWriteTheSameMapWithItsClassNamesBesideIt(@TempDir Path folder) {
    Path model = Run.STORED.resolve("sam.hyperj");
    Path scan = Run.STORED.resolve("batch/scans/plot.tif");
    Run.of("classify", "--cube", scan, "--model", model, "--map", folder.resolve("one.tif"))
        .succeeded();
    Run.of("batch", "--input", scan.getParent(), "--model", model, "--output", folder).succeeded();
    try (Cube cube = HyperJ.open(scan)) {
      HyperJ.save(HyperJ.classify(HyperJ.load(model), cube), cube, folder.resolve("java.tif"));
    }
    for (String map : List.of("one.tif", "plot.tif", "java.tif")) {
      assertThat(folder.resolve(map))
          .hasSameBinaryContentAs(Run.STORED.resolve("batch/maps/plot.tif"));
      assertThat(folder.resolve(map + ".aux.xml"))
          .content()
          .contains("<Category></Category>\n<Category>Maize</Category>\n<Category>Soybean<");
    }
  }
}
