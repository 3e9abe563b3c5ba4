package hyperj.io.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkedRasterTest {
  @TempDir Path folder;

  /** The wider raster's row of chunks is too large for any heap, and goes to the scratch file. */
  @ParameterizedTest
  @ValueSource(ints = {200, 10_000_000})
  void threadsThatShareAChunkUnpackItOnce(int width) throws IOException {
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
    try (Raster raster = raster(new Box(width, 100, 2), new Box(100, 100, 1), index)) {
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

  /** Tiles of 300 x 300 hang over both edges, and 50 bands of them take more than one chunk. */
  @ParameterizedTest
  @CsvSource({"1, false", "3, false", "1, true"})
  void tilesOfFewBandsGiveWholeSpectra(int depth, boolean sparse) throws IOException {
    Box tile = new Box(300, 300, depth);
    AtomicInteger unpacked = new AtomicInteger();
    Chunk.Index index =
        (column, row, plane) -> {
          if (sparse && plane == 49 && column == 0) {
            return new Chunk.Constant(-1);
          }
          return new Chunk.Packed(
              tile.values(),
              () -> {
                unpacked.incrementAndGet();
                byte[] bytes = new byte[(int) tile.values()];
                for (int i = 0; i < bytes.length; i++) {
                  int y = 300 * row + i / 300 % 300;
                  bytes[i] = (byte) value(300 * column + i % 300, y, depth * plane + i / 90_000);
                }
                return new ByteArrayInputStream(bytes);
              });
        };
    try (Raster raster = raster(new Box(310, 302, 50), tile, index)) {
      for (int y = 298; y < 302; y++) {
        float[] row = new float[310 * 50];
        raster.read(new Region(0, y, 310, 1), 0, 50, row);
        float[] expected = new float[row.length];
        for (int i = 0; i < row.length; i++) {
          expected[i] = sparse && i % 50 == 49 && i / 50 < 300 ? -1 : value(i / 50, y, i % 50);
        }
        assertThat(row).isEqualTo(expected);
      }
      assertThat(raster.spectrum(305, 301)[49]).isEqualTo(value(305, 301, 49));
      assertThat(unpacked).hasValue(4 * ((49 / depth) + 1) - (sparse ? 2 : 0));
    }
  }

  private static int value(int x, int y, int band) {
    return (x + 7 * y + 31 * band) % 251;
  }

  @Test
  void oneBandUnpacksOnlyItsOwnTiles() throws IOException {
    List<Integer> planes = new ArrayList<>();
    Chunk.Index index = (column, row, plane) -> packed(plane, () -> planes.add(plane));
    try (Raster raster = raster(new Box(2, 1, 50), new Box(1, 1, 1), index)) {
      float[] values = new float[2];
      raster.read(Region.of(2, 1), 7, 1, values);
      assertThat(values).containsExactly(7, 7);
    }
    assertThat(planes).containsExactly(7, 7);
  }

  /** The first chunk is not done before the last is, and the one between them is damaged. */
  @Test
  void aThreadThatWouldWaitUnpacksTheChunksBelow() throws IOException {
    CompletableFuture<Boolean> last = new CompletableFuture<>();
    Chunk.Index index =
        (column, row, plane) ->
            switch (row) {
              case 0 -> packed(5, () -> last.orTimeout(20, TimeUnit.SECONDS).join());
              case 1 -> new Chunk.Packed(1, InputStream::nullInputStream);
              default -> packed(6, () -> last.complete(true));
            };
    try (Raster raster = raster(new Box(1, 3, 1), new Box(1, 1, 1), index)) {
      assertThat(Task.silent().withThreads(2).map(2, thread -> raster.spectrum(0, 0)[0]))
          .containsExactly(5.0, 5.0);
      assertThatThrownBy(() -> raster.spectrum(0, 1)).isInstanceOf(BadInputException.class);
    }
  }

  private static Chunk packed(int value, Runnable onUnpacking) {
    return new Chunk.Packed(
        1,
        () -> {
          onUnpacking.run();
          return new ByteArrayInputStream(new byte[] {(byte) value});
        });
  }

  private Raster raster(Box size, Box chunk, Chunk.Index index) throws IOException {
    Encoding bytes = new Encoding(SampleType.UINT8, ByteOrder.BIG_ENDIAN);
    return new ChunkedRaster(
        InputFile.open(Files.writeString(folder.resolve("a"), "a")),
        new Layout(size, chunk, Strides.bsq(chunk, 1), bytes),
        index);
  }
}
