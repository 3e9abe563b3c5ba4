package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cube.Cube;
import hyperj.task.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Hdf5StorageTest {
  @TempDir Path folder;

  @Test
  void manyLongAttributesAreAllRead() throws IOException {
    try (Cube cube = CubeFiles.open(Fixtures.copy("many-attributes.nc", folder))) {
      assertThat(cube.read(cube.bounds())).isEqualTo(Fixtures.values());
      assertThat(cube.metadata().noData()).isEqualTo(-9999);
      assertThat(cube.metadata().wavelengths().values()).containsExactly(450, 550, 650);
    }
  }

  @Test
  void attributesThatCannotBeFoundAreNotTakenForNone() throws IOException {
    Path file =
        Fixtures.copyReplacing("many-attributes.nc", "FHDB", "FHDX", folder.resolve("a.nc"));
    SmallFiles.assertRefused(file, "a.nc", "attributes");
  }

  @Test
  void aChunkThatDoesNotMatchItsChecksumIsRefused() throws IOException {
    byte[] bytes = Fixtures.bytes("lzf-checksum.h5");
    // Within the chunk for which LZF was skipped, so that only the checksum can tell.
    bytes[4600] ^= 1;
    try (Cube cube = CubeFiles.open(Files.write(folder.resolve("a.h5"), bytes))) {
      assertThatThrownBy(() -> cube.read(cube.bounds()))
          .isInstanceOf(BadInputException.class)
          .hasMessageContainingAll("a.h5", "checksum");
    }
  }
}
