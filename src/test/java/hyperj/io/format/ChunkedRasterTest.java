package hyperj.io.format;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.task.Task;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkedRasterTest {
  @TempDir Path folder;

  /** The wider raster's row of chunks is too large for any heap, and goes to the scratch file. */
  @ParameterizedTest
  @ValueSource(ints = {200, 10_000_000})
  void threadsThatShareAChunkUnpackItOnce(int width) throws IOException {
    Box chunk = new Box(100, 100, 1);
    Layout layout =
        new Layout(
            new Box(width, 100, 2),
            chunk,
            Strides.bsq(chunk, 1),
            new Encoding(SampleType.UINT8, ByteOrder.BIG_ENDIAN));
    AtomicInteger unpacked = new AtomicInteger();
    Chunk.Index index =
        (column, row, plane) ->
            new Chunk.Packed(
                10_000,
                () -> {
                  unpacked.incrementAndGet();
                  byte[] bytes = new byte[10_000];
                  for (int i = 0; i < bytes.length; i++) {
                    bytes[i] = (byte) (i / 100 + 10 * column + plane);
                  }
                  return new ByteArrayInputStream(bytes);
                });
    try (Raster raster =
        new ChunkedRaster(
            InputFile.open(Files.writeString(folder.resolve("a"), "a")), layout, index)) {
      Task.silent()
          .withThreads(4)
          .parallel(
              100,
              y -> {
                float[] values = new float[4];
                raster.read(new Region(99, y, 2, 1), 0, 2, values);
                assertThat(values).containsExactly(y, y + 1, y + 10, y + 11);
              });
    }
    assertThat(unpacked).hasValue(4);
  }
}
