package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.task.Outputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiffCompanionsTest {
  @TempDir Path folder;

  @Test
  void aWorldFilePlacesThePixelsInTheSystemThatTheTiffNames() throws IOException {
    Files.writeString(folder.resolve("system-only.tfw"), "2\n0\n0\n-2\n500001\n4000001\n");
    try (Cube cube = CubeFiles.open(Fixtures.copy("system-only.tif", folder))) {
      Georeference place = cube.metadata().georeference();
      assertThat(place.withCrs(null))
          .isEqualTo(Georeference.northUp(500_000, 4_000_002, 2, 2, null));
      assertThat(place.crs().epsg()).isEqualTo(32633);
    }
  }

  @Test
  void theHeaderThatEnviSavesBesideATiffGivesItsWavelengths() throws IOException {
    Path header =
        Files.writeString(
            folder.resolve("packbits.hdr"),
            "ENVI\nsamples = 20\nlines = 18\nbands = 3\ndata type = 12\nfile type = TIFF\nwavelength = {450, 550, 650}");
    try (Cube cube = CubeFiles.open(Fixtures.copy("packbits.tif", folder))) {
      Fixtures.assertIsTheCube(cube);
      assertThat(cube.metadata().wavelengths().values()).containsExactly(450, 550, 650);
    }
    assertThatThrownBy(() -> CubeFiles.open(header)).hasMessageContaining("file type = TIFF");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "packbits.tif.aux.xml|<PAMDataset><PAMRasterBand band='1'><NoDataValue>0",
        "packbits.tfw|2;0;0;-2;500001",
        "packbits.hdr|ENVI;samples=20;lines=18;bands=3;file type=TIFF;bbl={1,0}"
      })
  void aBrokenCompanionIsNotTakenForNone(String name, String lines) throws IOException {
    Files.writeString(folder.resolve(name), lines.replace(';', '\n'));
    Path file = Fixtures.copy("packbits.tif", folder);
    assertThatThrownBy(() -> CubeFiles.open(file)).hasMessageContaining(name);
  }

  @Test
  void brokenOmeXmlIsNotTakenForNone() throws IOException {
    Path file =
        Fixtures.copyReplacing(
            "two-slices.ome.tif", "</Pixels>", "</Pixel >", folder.resolve("a.tif"));
    SmallFiles.assertRefused(file, "a.tif", "OME-XML");
  }

  private void save(Path file, MapClass only) {
    Legend legend = new Legend(List.of(only));
    try (Outputs outputs = Outputs.protecting(List.of())) {
      RasterWriter.write(
          file, outputs, new ClassMap(1, 1, new int[] {only.number()}, legend), Metadata.none());

      outputs.commit();
    }
  }

  @Test
  void categoriesAreListedByValueAndGoWhenTheirMapIsReplaced() {
    Path map = folder.resolve("map.tif");
    Path sidecar = folder.resolve("map.tif.aux.xml");
    MapClass named = new MapClass(2, "oak & <ash>", 0x123456);
    save(map, named);
    assertThat(sidecar)
        .content()
        .containsIgnoringNewLines(
            "<CategoryNames><Category></Category><Category></Category><Category>oak &amp; &lt;ash&gt;</Category></CategoryNames>",
            "<ColorTable>"
                + "<Entry c1=\"0\" c2=\"0\" c3=\"0\" c4=\"0\"/>".repeat(2)
                + "<Entry c1=\"18\" c2=\"52\" c3=\"86\" c4=\"255\"/></ColorTable>");
    assertThat(LabelRasters.read(map).legend().classes()).containsExactly(named);
    save(map, MapClass.numbered(2));
    assertThat(sidecar).doesNotExist();
  }
}
