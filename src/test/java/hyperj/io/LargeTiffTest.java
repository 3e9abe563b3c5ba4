package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.io.format.Box;
import hyperj.task.Outputs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LargeTiffTest {
  @TempDir Path folder;

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "The file would not be sparse")
  void anOutputPastFourGigabytesIsABigTiff() throws IOException {
    Path file = folder.resolve("big.tif");
    Region corner = new Region(19_999, 19_999, 1, 1);
    try (Outputs outputs = Outputs.protecting(List.of())) {
      try (RasterWriter writer =
          new RasterWriter(
              file, outputs, new Box(20_000, 20_000, 3), SampleType.FLOAT32, Metadata.none())) {
        writer.write(corner, new float[] {1.5f, 2.5f, 3.5f});
      }
      outputs.commit();
    }
    try (InputStream in = Files.newInputStream(file);
        Cube cube = CubeFiles.open(file)) {
      assertThat(in.readNBytes(6)).containsExactly('I', 'I', 43, 0, 8, 0);
      assertThat(cube.read(corner)).containsExactly(1.5f, 2.5f, 3.5f);
    }
  }

  @Test
  void stripsMayTakeMoreBytesToListThanAHeaderMayHave() throws IOException {
    int rows = 2_200_000;
    int values = 200 + 8 * rows;
    ByteBuffer tiff =
        ByteBuffer.allocate(values + rows)
            .putInt(0x4D4D002B)
            .putInt(0x80000)
            .putLong(16)
            .putLong(5);
    long[][] fields = {{256, 1, 1}, {257, 1, rows}, {258, 1, 8}, {273, rows, 200}, {278, 1, 1}};
    for (long[] field : fields) {
      tiff.putShort((short) field[0]).putShort((short) 16).putLong(field[1]).putLong(field[2]);
    }
    for (int row = 0; row < rows; row++) {
      tiff.putLong(200 + 8 * row, values + row);
    }
    tiff.put(values + rows - 1, (byte) 42);
    try (Cube cube = CubeFiles.open(Files.write(folder.resolve("long.tif"), tiff.array()))) {
      assertThat(cube.read(new Region(0, rows - 2, 1, 2))).containsExactly(0, 42);
    }
  }
}
