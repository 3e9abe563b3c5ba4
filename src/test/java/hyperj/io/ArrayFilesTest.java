package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Region;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArrayFilesTest {
  @TempDir Path folder;

  private Cube open(String name) throws IOException {
    return CubeFiles.open(Fixtures.copy(name, folder));
  }

  @Test
  void bytesThatNetCdfMarksAsUnsignedAreSo() throws IOException {
    try (Cube cube = open("unsigned-200.nc")) {
      assertThat(cube.read(cube.bounds())).containsOnly(200);
      assertThat(cube.metadata().noData()).isEqualTo(250);
    }
  }

  @Test
  void metresThatGdalCallsLatitudesGetNoCoordinateSystem() throws IOException {
    try (Cube cube = open("no-system.nc")) {
      assertThat(cube.metadata().georeference())
          .isEqualTo(Georeference.northUp(100, 900, 2, 2, null));
    }
  }

  @Test
  void chunksThatWereNeverWrittenHaveTheFillValue() throws IOException {
    try (Cube cube = open("top-unwritten-7.h5")) {
      assertThat(cube.raster().spectrum(19, 9)).containsExactly(7, 7, 7);
      assertThat(cube.raster().spectrum(19, 10)).containsExactly(1057, 2057, 3057);
    }
  }

  @Test
  void netCdfsDefaultFillValueIsNoMeasurement() throws IOException {
    try (Cube cube = open("default-fill.h5")) {
      assertThat(cube.read(new Region(19, 9, 1, 2), 0, 1)).isEqualTo(new float[] {Float.NaN, 1057});
    }
  }
}
