package hyperj.io;

import static hyperj.io.SmallFiles.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cli.Run;
import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.Region;
import hyperj.cube.Wavelengths;
import hyperj.io.labels.LabelFiles;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VrtTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTheCube() {
    Wavelengths centres = new Wavelengths(new double[] {450, 550, 650}, "nm");
    SmallFiles.bands(folder.resolve("c.hdr"), 0, 3, Metadata.none().withWavelengths(centres));
  }

  static String source(String file, Object band, String more) {
    return "<ComplexSource><SourceFilename relativeToVRT='1'>%s</SourceFilename><SourceBand>%s</SourceBand>%s</ComplexSource>\n"
        .formatted(file, band, more);
  }

  static String rectangles(Object... fromAndTo) {
    return "<SrcRect xOff='%s' yOff='%s' xSize='%s' ySize='%s'/><DstRect xOff='%s' yOff='%s' xSize='%s' ySize='%s'/>"
        .formatted(fromAndTo);
  }

  static String band(String type, String contents) {
    return "<VRTRasterBand dataType='" + type + "'>" + contents + "</VRTRasterBand>\n";
  }

  static String dataset(int width, int height, String contents) {
    return "<VRTDataset rasterXSize='"
        + width
        + "' rasterYSize='"
        + height
        + "'>\n"
        + contents
        + "</VRTDataset>";
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private float[] row(int width, String bands) throws IOException {
    return Run.values(write("a.vrt", dataset(width, 1, bands)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void aStackHasItsFilesAsBandsWithTheirPlaceAndWavelengths(String encoding) throws IOException {
    Path first = SmallFiles.band(folder.resolve("ä b/s_490nm.tif"), 0);
    SmallFiles.band(folder.resolve("ä b/s_560nm.png"), 1);
    Path last = SmallFiles.band(folder.resolve("s_665nm.tif"), 2);
    String text =
        dataset(
            20,
            18,
            "<SRS>EPSG:32633</SRS><GeoTransform> 5.0e+05, 10, 0, 5.4e+06, 0, -10</GeoTransform>"
                + band("UInt16", source("ä b/s_490nm.tif", 1, ""))
                + band("UInt16", source("ä b\\s_560nm.png", 1, ""))
                + band("UInt16", source(last.toString(), 1, "").replace("'1'", "'0'")));
    Path file = folder.resolve("stack.vrt");
    Files.writeString(
        file,
        ("<?xml version='1.0'?>\n<!-- mine -->" + text).replace("\n", "\r\n"),
        Charset.forName(encoding));
    try (Cube cube = CubeFiles.open(file)) {
      Fixtures.assertIsTheCube(cube);
      assertThat(cube.files()).contains(file, first, last);
      assertThat(cube.metadata().wavelengths().values()).containsExactly(490, 560, 665);
      assertThat(cube.metadata().georeference().mapY(0, 2)).isEqualTo(5_399_980);
      assertThat(cube.metadata().georeference().crs().epsg()).isEqualTo(32633);
    }
  }

  @Test
  void aSubsetHasTheChosenBandsAndWindowAlsoThroughAnotherVrt() throws IOException {
    String window = rectangles(4, 2, 2, 1, 0, 0, 2, 1);
    write(
        "inner.vrt",
        dataset(
            2,
            1,
            band("UInt16", source("c.img", 1, window))
                + band("UInt16", source("c.img", 3, window))));
    String bands =
        band("Int32", source("inner.vrt", 2, "")) + band("Int32", source("inner.vrt", 1, ""));
    try (Cube cube = CubeFiles.open(write("outer.vrt", dataset(2, 1, bands)))) {
      assertThat(cube.read(cube.bounds())).containsExactly(2212, 212, 2215, 215);
      assertThat(cube.read(new Region(1, 0, 1, 1), 1, 1)).containsExactly(215);
      assertThat(cube.metadata().wavelengths().values()).containsExactly(650, 450);
      assertThat(cube.files()).contains(folder.resolve("inner.vrt"), folder.resolve("c.hdr"));
    }
  }

  @Test
  void laterSourcesCoverEarlierOnesExceptWhereTheyHaveNoData() throws IOException {
    String under = source("c.img", 1, rectangles(1, 0, 3, 1, 0, 0, 3, 1));
    String over = source("c.img", 2, rectangles(0, 0, 3, 1, 1, 0, 3, 1) + "<NODATA>1003</NODATA>");
    String noData = "<NoDataValue>7</NoDataValue>";
    assertThat(row(5, band("UInt16", noData + under + over)))
        .containsExactly(3, 1000, 9, 1006, Float.NaN);
    assertThat(row(5, band("UInt16", noData + "<HideNoDataValue>1</HideNoDataValue>" + under)))
        .containsExactly(3, 6, 9, 7, 7);
    assertThat(row(4, band("UInt16", under))).containsExactly(3, 6, 9, 0);
  }

  @Test
  void anotherResolutionTakesTheNearestPixels() throws IOException {
    assertThat(row(4, band("UInt16", source("c.img", 1, rectangles(1, 0, 2, 1, 0, 0, 4, 1)))))
        .containsExactly(3, 3, 6, 6);
    assertThat(row(3, band("UInt16", source("c.img", 1, rectangles(0, 0, 9, 3, 0, 0, 3, 1)))))
        .containsExactly(103, 112, 121);
    assertThat(row(4, band("UInt16", source("c.img", 2, rectangles(18, 0, 4, 1, 0, 0, 4, 1)))))
        .containsExactly(1054, 1057, 0, 0);
  }

  @Test
  void valuesAreScaledThenRoundedAndClippedToTheBandsType() throws IOException {
    String scaled =
        source("c.img", 1, "<ScaleOffset>-40</ScaleOffset><ScaleRatio>33.5</ScaleRatio>");
    assertThat(row(4, band("Byte", scaled))).containsExactly(0, 61, 161, 255);
    assertThat(row(2, "<VRTRasterBand>" + scaled + "</VRTRasterBand>")).containsExactly(0, 61);
    assertThat(row(2, band("Float32", scaled))).containsExactly(-40, 60.5f);
    assertThat(row(2, band("Int16", "<Scale>0.5</Scale><Offset>1</Offset>" + scaled)))
        .containsExactly(-19, 31.5f);
  }

  @Test
  void anAlphaBandOrAMaskLeavesPixelsOut() throws IOException {
    String values = band("UInt16", source("c.img", 2, ""));
    String alpha = band("Byte", "<ColorInterp>Alpha</ColorInterp>" + source("c.img", 1, ""));
    assertThat(row(2, values + alpha)).containsExactly(Float.NaN, 1003);
    SmallFiles.bands(folder.resolve("holed.tif"), 0, 1, Metadata.none().withNoData(3.0));
    String mask = "<MaskBand>" + band("Byte", source("holed.tif", "mask,1", "")) + "</MaskBand>";
    assertThat(row(3, values + mask)).containsExactly(1000, Float.NaN, 1006);
  }

  @Test
  void oneBandServesAsLabels() throws IOException {
    String names = "<CategoryNames><Category/><Category>leaf</Category></CategoryNames>";
    String ones = source("c.img", 1, "<ScaleRatio>0</ScaleRatio><ScaleOffset>1</ScaleOffset>");
    Path file = write("labels.vrt", dataset(20, 18, band("Byte", names + ones)));
    try (Cube cube = CubeFiles.open(folder.resolve("c.hdr"))) {
      assertThat(LabelFiles.labels(file, cube, null, Task.silent()).legend().get(0).name())
          .isEqualTo("leaf");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "<VRTDataset|<VRTDataset subClass='VRTWarpedDataset'|VRTWarpedDataset",
        "<VRTRasterBand|<VRTRasterBand subClass='VRTDerivedRasterBand'|VRTDerivedRasterBand",
        "<VRTRasterBand|<VRTRasterBand subClass='VRTRawRasterBand'|VRTRawRasterBand",
        "<VRTRasterBand|<GCPList/><VRTRasterBand|gdalwarp",
        "<VRTRasterBand|<GeoTransform>1, 2</GeoTransform><VRTRasterBand|not six numbers",
        "ComplexSource|KernelFilteredSource|<KernelFilteredSource>",
        "<ComplexSource|<ComplexSource resampling='cubic'|cubic resampling",
        "<SourceBand>|<LUT>0:0,9:1</LUT><SourceBand>|<LUT>",
        "<SourceBand>|<OpenOptions/><SourceBand>|<OpenOptions>",
        "<SourceBand>|<SourceProperties RasterXSize='9'/><SourceBand>|9 x 18 pixels",
        "<SourceBand>1|<SourceBand>4|band 4 of c.img, which has 3",
        "UInt16|CFloat32|CFloat32",
        "xSize='2'|xSize='0'|impossible xSize",
        "rasterXSize='2'|rasterXSize='99999999'|past the limit",
        "</VRTDataset>|</VRT|not well-formed",
        "c.img|gone.img|gone.img, but there is no such file",
        "c.img|.|no such file",
        "c.img|a.vrt|names itself",
        "c.img|NETCDF:c.nc:red|subdataset",
        "c.img|/vsizip/c.zip/c.img|only local files",
        "c.img|file:///c.img|only local files",
        "c.img|\\\\?\\c.img|only local files"
      })
  void whatIsNotReadIsRefusedByName(String part, String instead, String cause) throws IOException {
    String plain =
        dataset(2, 1, band("UInt16", source("c.img", 1, rectangles(0, 0, 4, 1, 0, 0, 2, 1))));
    assertRefused(write("a.vrt", plain.replace(part, instead)), "a.vrt", cause);
  }

  @Test
  void vrtsThatMultiplyEachOthersSourcesAreRefusedUnread() throws IOException {
    String inner = "c.img";
    for (int level = 0; level < 7; level++) {
      write(level + ".vrt", dataset(2, 1, band("UInt16", source(inner, 1, "").repeat(50))));
      inner = level + ".vrt";
    }
    assertRefused(folder.resolve(inner), inner, "limit of 1,000,000 sources");
  }
}
