package hyperj;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleFilesTest {
  @Test
  void theCommittedSampleIsWhatTheGeneratorMakes(@TempDir Path folder) throws IOException {
    SampleFiles.write(folder);
    long bytes = 0;
    for (String name :
        List.of("sample.hdr", "sample.img", "sample-labels.hdr", "sample-labels.img")) {
      assertThat(Path.of("test-images", name)).hasSameBinaryContentAs(folder.resolve(name));
      bytes += Files.size(folder.resolve(name));
    }
    assertThat(bytes).isLessThan(2_000_000);
  }
}
