package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.Cubes;
import hyperj.cube.SampleType;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaleSidecarsTest {
  @TempDir Path folder;

  private void create(String names) throws IOException {
    for (String name : names.split(" ", -1)) {
      Files.writeString(folder.resolve(name), "old");
    }
  }

  private void stage(String name, Outputs outputs) {
    RasterWriter.write(
        folder.resolve(name), outputs, Cubes.of("c", 1, 1, 1, (x, y, band) -> 1), SampleType.UINT8);
  }

  @ParameterizedTest
  @CsvSource({
    "m.tif, m.tif m.tif.ovr m.tif.msk m.tif.msk.ovr m.tif.aux.xml m.tif.vat.dbf m.TFW m.wld m.prj, m.tif m.prj",
    "m.tif, m.tif m.tfw m.wld m.jpg m.jpg.aux.xml, m.tif m.wld m.jpg m.jpg.aux.xml",
    "m.tif, m.tif.ovr m.tfw, m.tif m.tfw",
    "m.hdr, m.hdr m.img m.img.ovr m.img.msk m.img.aux.xml m.img.enp m.sta m.tfw, m.hdr m.img m.tfw"
  })
  void onlyWhatDescribedTheEarlierRasterGoes(String target, String before, String after)
      throws IOException {
    create(before);
    Outputs.protecting(List.of()).writeAll(outputs -> stage(target, outputs));
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder(after.split(" ", -1));
  }

  @Test
  void theyArePutBackIfAnOutputCannotTakeItsName() throws IOException {
    create("m.tif m.tif.ovr m.tfw");
    try (Outputs outputs = Outputs.protecting(List.of())) {
      stage("m.tif", outputs);
      outputs.stage(folder.resolve("areas.csv"));
      Files.createDirectories(folder.resolve("areas.csv/in the way"));
      assertThatThrownBy(outputs::commit).isInstanceOf(BadInputException.class);
    }
    assertThat(List.of("m.tif", "m.tif.ovr", "m.tfw"))
        .allSatisfy(name -> assertThat(folder.resolve(name)).hasContent("old"));
  }
}
