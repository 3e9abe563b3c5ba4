package hyperj.io;

import static hyperj.io.PlainTiff.GDAL_METADATA;
import static java.lang.Float.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.Series;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rasters are one row, and the fields and sidecars are as GDAL 3.6 writes them. */
class NoDataMarksTest {
  private static final int EXTRA_SAMPLES = 338;

  @TempDir Path folder;

  private Path save(PlainTiff tiff, String name, int... values) throws IOException {
    return tiff.save(folder.resolve(name), place -> values[place]);
  }

  private static float[] read(Path file) {
    try (Series series = CubeFiles.openSeries(file, null, AxisChoice.open(Task.silent()));
        Cube plane = series.open(0);
        Cube cube = CubeFiles.open(file)) {
      assertThat(plane.read(plane.bounds())).containsExactly(cube.read(cube.bounds()));
      return cube.read(cube.bounds());
    }
  }

  private void sidecar(String raster, String content) throws IOException {
    Files.writeString(
        folder.resolve(raster + ".aux.xml"), "<PAMDataset>" + content + "</PAMDataset>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"extra sample", "item", "sidecar"})
  void alphaIsNoBandAndTransparentPixelsHaveNoData(String mark) throws IOException {
    String items =
        "<Item name=\"wavelength\" sample=\"0\">500</Item><Item name=\"wavelength\" sample=\"1\">600</Item>";
    PlainTiff tiff = new PlainTiff(1, 1, 3, 3);
    switch (mark) {
      case "extra sample" -> tiff.with(EXTRA_SAMPLES, 0, 2);
      case "item" ->
          items += "<Item name=\"COLORINTERP\" sample=\"2\" role=\"colorinterp\">Alpha</Item>";
      default ->
          sidecar(
              "a.tif",
              "<PAMRasterBand band=\"3\"><ColorInterp>Alpha</ColorInterp></PAMRasterBand>");
    }
    Path file = save(tiff.with(GDAL_METADATA, items), "a.tif", 1, 2, 0, 3, 4, 65535, 5, 6, 9);
    assertThat(read(file)).containsExactly(NaN, NaN, 3, 4, 5, 6);
    try (Cube cube = CubeFiles.open(file)) {
      assertThat(cube.raster().spectrum(1, 0)).containsExactly(3, 4);
      assertThat(cube.metadata().wavelengths().values()).containsExactly(500, 600);
    }
  }

  @Test
  void aFourthBandThatIsCalledAlphaButHoldsMeasurementsStays() throws IOException {
    PlainTiff tiff = new PlainTiff(1, 1, 2, 4).with(EXTRA_SAMPLES, 2);
    assertThat(read(save(tiff, "infrared.tif", 1, 2, 3, 0, 5, 6, 7, 180)))
        .containsExactly(1, 2, 3, 0, 5, 6, 7, 180);
    assertThat(read(save(tiff, "picture.tif", 1, 2, 3, 0, 5, 6, 7, 255)))
        .containsExactly(NaN, NaN, NaN, 5, 6, 7);
  }

  @Test
  void onlyPixelsWithAllNoDataValuesHaveNone() throws IOException {
    PlainTiff tiff =
        new PlainTiff(1, 1, 3, 2).with(GDAL_METADATA, "<Item name=\"NODATA_VALUES\">0 7</Item>");
    Path file = save(tiff, "a.tif", 0, 7, 0, 0, 7, 7);
    assertThat(read(file)).containsExactly(NaN, NaN, 0, 0, 7, 7);
    try (Cube cube = CubeFiles.open(file)) {
      assertThat(cube.read(cube.bounds(), 1, 1)).containsExactly(NaN, 0, 7);
    }
  }

  @Test
  void aMaskFileCountsForAllBandsOrForEach() throws IOException {
    Path file = save(new PlainTiff(1, 1, 2, 2), "a.tif", 1, 2, 3, 4);
    Path mask = save(new PlainTiff(1, 1, 2, 1), "a.tif.msk", 255, 0);
    assertThat(read(file)).containsExactly(1, 2, NaN, NaN);
    save(new PlainTiff(1, 1, 2, 2), "a.tif.msk", 255, 0, 0, 255);
    assertThat(read(file)).containsExactly(1, NaN, NaN, 4);
    try (Cube cube = CubeFiles.open(file)) {
      assertThat(cube.read(cube.bounds(), 1, 1)).containsExactly(NaN, 4);
      assertThat(cube.files()).contains(mask);
    }
  }

  @Test
  void theSidecarsOfAnEnviDataFileCountToo() throws IOException {
    Path header =
        Files.writeString(
            folder.resolve("a.hdr"), "ENVI\nsamples=3\nlines=1\nbands=2\ndata type=1");
    Files.write(folder.resolve("a.img"), new byte[] {1, 2, 3, 4, 5, 6});
    save(new PlainTiff(1, 1, 3, 1), "a.img.msk", 0, 255, 255);
    sidecar("a.img", "<Metadata><MDI key=\"NODATA_VALUES\">3 6</MDI></Metadata>");
    assertThat(read(header)).containsExactly(NaN, NaN, 2, 5, NaN, NaN);
  }

  @Test
  void aMaskFileOfAnotherSizeIsRefused() throws IOException {
    Path file = new PlainTiff(1, 1, 2, 2).save(folder.resolve("a.tif"));
    new PlainTiff(1, 2, 2, 1).save(folder.resolve("a.tif.msk"));
    SmallFiles.assertRefused(file, "a.tif.msk", "2 x 2 x 1", "delete it");
  }
}
