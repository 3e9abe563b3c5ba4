package hyperj.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
  @TempDir Path folder;

  @Test
  void anAbandonedOutputLeavesTheEarlierFileAndNothingElse() throws IOException {
    Path map = Files.writeString(folder.resolve("map.tif"), "earlier");
    try (Outputs outputs = Outputs.protecting(List.of())) {
      Files.writeString(outputs.stage(map), "half");
    }
    assertThat(map).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("map.tif");
  }

  @Test
  void aCommittedOutputAppearsInANewFolder() throws IOException {
    Path map = folder.resolve("new folder/map.tif");
    try (Outputs outputs = Outputs.protecting(List.of())) {
      Files.writeString(outputs.stage(map), "whole");
      assertThat(map).doesNotExist();
      outputs.commit();
    }
    assertThat(map).hasContent("whole");
  }

  @Test
  void anInputIsProtectedUnderAnotherName() throws IOException {
    Path cube = Files.writeString(folder.resolve("cube.tif"), "cube");
    Path link = Files.createLink(folder.resolve("link.tif"), cube);
    try (Outputs outputs = Outputs.protecting(List.of(cube))) {
      assertThatThrownBy(() -> outputs.stage(link)).hasMessageContaining("is also an input");
    }
  }

  @Test
  void twoOutputsCannotShareAFile() {
    try (Outputs outputs = Outputs.protecting(List.of())) {
      outputs.stage(folder.resolve("a.tif"));
      assertThatThrownBy(() -> outputs.stage(folder.resolve("./a.tif")))
          .hasMessageContaining("two outputs");
    }
  }
}
