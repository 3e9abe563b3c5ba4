package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cli.Run;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassicNetCdfTest {
  @TempDir Path folder;

  @Test
  void gdalsDefaultHasItsBandsAndItsPlace() throws IOException {
    try (Cube cube = CubeFiles.open(Fixtures.copy("classic-bands.nc", folder))) {
      Fixtures.assertIsTheCube(cube);
      Georeference place = cube.metadata().georeference();
      assertThat(place.crs().epsg()).isEqualTo(32633);
      assertThat(List.of(place.column(500_020, 5_399_970), place.row(500_020, 5_399_970)))
          .containsExactly(2.0, 3.0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic-records.nc", "classic-64-bit.nc"})
  void bandsMayTakeTurnsWithTheirWavelengths(String name) throws IOException {
    try (Cube cube = CubeFiles.open(Fixtures.copy(name, folder))) {
      assertThat(cube.read(cube.bounds())).isEqualTo(Fixtures.values());
      assertThat(cube.metadata().wavelengths().values()).containsExactly(450, 550, 650);
    }
  }

  @Test
  void aStreamHasAsManyRecordsAsItHolds() throws IOException {
    byte[] bytes = Fixtures.bytes("classic-records.nc");
    ByteBuffer.wrap(bytes).putInt(4, -1);

    assertThat(Run.values(Files.write(folder.resolve("a.nc"), bytes))).isEqualTo(Fixtures.values());
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic-bands.nc", "classic-records.nc"})
  void aFileThatIsCutShortIsRefused(String name) throws IOException {
    byte[] bytes = Fixtures.bytes(name);
    for (int length : new int[] {50, bytes.length - 2}) {
      Path file = Files.write(folder.resolve(name), Arrays.copyOf(bytes, length));
      assertThatThrownBy(() -> CubeFiles.open(file)).hasMessageContainingAll(name, "incomplete");
    }
  }
}
