package hyperj.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import hyperj.Cubes;
import hyperj.batch.Scans;
import hyperj.cli.Run;
import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Georeference;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.io.CubeFiles;
import hyperj.io.RasterWriter;
import hyperj.io.crs.CoordinateSystems;
import hyperj.task.Outputs;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.real.FloatType;
import net.imglib2.view.Views;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.scijava.Context;
import org.scijava.command.CommandService;
import org.scijava.prefs.PrefService;

class ObjectsCommandTest extends SeriesFixture {
  /** A ring of class 1 around a pixel of class 2, a slanted pair of class 2, and a lone pixel. */
  private static final String MAP = String.join("", "111020", "121002", "111000", "000003");

  private static final Georeference GRID =
      Georeference.northUp(500_000, 4_000_000, 10, 20, CoordinateSystems.ofEpsg(32633));

  private Path table() {
    return folder.resolve("objects.csv");
  }

  private Path map(Metadata place, MapClass... classes) {
    Path file = folder.resolve("map.tif");
    int[] numbers = MAP.chars().map(digit -> digit - '0').toArray();
    ClassMap map = new ClassMap(6, 4, numbers, new Legend(List.of(classes)).covering(numbers));
    Outputs.protecting(List.of()).writeAll(out -> RasterWriter.write(file, out, map, place));
    return file;
  }

  private Path image(String name, int bands, Cubes.Formula values) {
    return Scans.write(folder.resolve(name), Cubes.of(name, 6, 4, bands, values));
  }

  private Run objects(Path map, Object... options) {
    return Run.of("objects", "--map", map, "--output", table(), options);
  }

  private List<String> column(String heading) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser rows = format.parse(new StringReader(Files.readString(table())))) {
      return rows.stream().map(row -> row.get(heading)).toList();
    }
  }

  /** As the ROI Manager reads them, under the names of their entries. */
  private static Map<String, Roi> rois(Path zip) throws IOException {
    Map<String, Roi> rois = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        rois.put(entry.getName(), RoiDecoder.openFromByteArray(in.readAllBytes()));
      }
    }
    return rois;
  }

  @Test
  void eachObjectHasItsSizeItsPlaceAndItsMeanSpectrum() throws IOException {
    Cube values =
        Cubes.of("cube", 6, 4, 2, (x, y, band) -> band == 0 ? x / 3.0 : y == 1 ? Double.NaN : y);
    Path spectra = Scans.write(folder.resolve("cube.hdr"), Cubes.at(values, "um", 0.45, 0.5505));
    Path map = map(Metadata.none().withGeoreference(GRID), MapClass.named(1, "fat"));
    Path labels = folder.resolve("labels.tif");

    Run run = objects(map, "--cube", spectra, "--label-image", labels).succeeded();

    assertThat(run.out()).startsWith("4 objects in map.tif.");
    assertThat(Files.readAllLines(table()))
        .containsExactly(
            "object,class,name,pixels,area,unit,x,y,map_x,map_y,left,top,width,height,mean_450_nm,mean_550.5_nm",
            "1,1,fat,8,1600,m^2,1,1,500015,3999970,0,0,3,3,0.3333333,1",
            "2,2,Class 2,2,400,m^2,4.5,0.5,500050,3999980,4,0,2,2,1.5,0",
            "3,2,Class 2,1,200,m^2,1,1,500015,3999970,1,1,1,1,0.3333333,",
            "4,3,Class 3,1,200,m^2,5,3,500055,3999930,5,3,1,1,1.666667,3");
    ImagePlus image = IJ.openImage(labels.toString());
    assertThat((short[]) image.getProcessor().getPixels())
        .startsWith(1, 1, 1, 0, 2, 0, 1, 3)
        .endsWith(0, 4);
    assertThat(image.getCalibration().pixelHeight).isCloseTo(20, within(1e-4));
    try (Cube written = CubeFiles.open(labels)) {
      assertThat(written.metadata().georeference())
          .extracting(Georeference::originX)
          .isEqualTo(500_000.0);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "dna,cell mask,'mean_dna,mean_cell_mask'",
    "Band 1,Band 2,'mean_band_1,mean_band_2'",
    "dna,dna,'mean_band_1,mean_band_2'"
  })
  void bandsWithoutWavelengthsGoByNamesThatTellThemApart(
      String first, String second, String headings) throws IOException {
    Cube dyes =
        Cubes.of("dyes", 6, 4, 2, (x, y, band) -> band)
            .withMetadata(Metadata.none().withBandNames(List.of(first, second)));

    objects(map(Metadata.none()), "--cube", Scans.write(folder.resolve("dyes.tif"), dyes))
        .succeeded();

    assertThat(Files.readAllLines(table()).get(0)).endsWith("height," + headings);
  }

  @Test
  void smallObjectsTakeNoNumberAndNoneLeavesJustTheHeadings() throws IOException {
    Path map = map(Metadata.none());
    objects(map, "--min-size", 2).succeeded();
    assertThat(column("object")).containsExactly("1", "2");
    assertThat(column("map_x")).containsExactly("1.5", "5");

    objects(map, "--min-size", 9, "--rois", folder.resolve("none.zip")).succeeded();
    assertThat(Files.readAllLines(table())).singleElement().asString().startsWith("object,");
    assertThat(rois(folder.resolve("none.zip"))).isEmpty();
  }

  @Test
  void spectraArePreprocessedBeforeTheyAreAveraged() throws IOException {
    Path map = map(Metadata.none());
    Path spectra = image("cube.hdr", 3, (x, y, band) -> 10 + (x == 4 ? 3 + band : 8 - 2 * band));
    Path dark = image("dark.hdr", 3, (x, y, band) -> 10);

    objects(map, "--cube", spectra, "--dark", dark, "--bands", "2-3").succeeded();
    assertThat(Files.readAllLines(table()).get(0)).endsWith("height,mean_band_2,mean_band_3");
    assertThat(column("mean_band_3")).containsExactly("4", "4.5", "4", "4");

    objects(map, "--cube", spectra, "--dark", dark, "--bands", "1-2", "--normalize", "unit-length")
        .succeeded();
    assertThat(column("mean_band_1")).containsExactly("0.8", "0.7", "0.8", "0.8");
  }

  @Test
  void aMaskOrAThresholdCutsObjects() throws IOException {
    Path map = map(Metadata.none());
    Path gap = image("gap.hdr", 1, (x, y, band) -> y == 1 ? 0 : 5);
    objects(map, "--mask", gap).succeeded();
    assertThat(column("pixels")).containsExactly("3", "1", "3", "1");
    objects(map, "--cube", gap, "--threshold", 1).succeeded();
    assertThat(column("pixels")).containsExactly("3", "1", "3", "1");
  }

  @Test
  void aCubeOnAnotherGridIsPlacedAndAMapWithoutAPlaceTakesTheCubes() throws IOException {
    Cube values = Cubes.of("cube", 6, 4, 1, (x, y, band) -> x);
    Path shifted =
        Scans.write(
            folder.resolve("cube.tif"),
            values.withMetadata(Metadata.none().withGeoreference(GRID.startingAt(2, 0))));

    Run run = objects(map(Metadata.none().withGeoreference(GRID)), "--cube", shifted).succeeded();
    assertThat(run.err()).contains("cube.tif was placed on map.tif");
    assertThat(column("mean_band_1")).containsExactly("0", "2.5", "", "3");

    objects(map(Metadata.none()), "--cube", shifted).succeeded();
    assertThat(column("map_x")).startsWith("500035");
  }

  @Test
  void whatDoesNotFitIsRefusedAndNothingIsWritten() {
    Path map = map(Metadata.none());
    Cube narrow = Cubes.of("narrow", 5, 4, 2, (x, y, band) -> 1);
    Path other =
        Scans.write(
            folder.resolve("narrow.hdr"),
            narrow.withMetadata(Metadata.none().withGeoreference(GRID)));
    Map<String, Run> refusals =
        Map.of(
            "The map map.tif is 6 x 4 pixels, but the cube narrow.hdr is 5 x 4.",
            objects(map, "--cube", other),
            "map.tif has one plane, but the cube scan.tif has the planes z1t1 to z2t3.",
            objects(map, "--cube", cube),
            "--smooth is for the spectra of a cube",
            objects(map, "--smooth", 5),
            "End its name in .zip.",
            objects(map, "--rois", folder.resolve("rois.roi")),
            "is also an input",
            objects(map, "--label-image", map),
            "narrow.hdr has 2 bands",
            objects(other));
    refusals.forEach(
        (message, run) -> {
          assertThat(run.exitCode()).isEqualTo(2);
          assertThat(run.err()).contains(message);
        });
    assertThat(table()).doesNotExist();
  }

  @Test
  void oneOfSeveralArraysIsNamedAsTheRefusalSays() throws IOException {
    Path maps = folder.resolve("maps.npz");
    String header = "{'descr': '|u1', 'fortran_order': False, 'shape': (2, 3), }\n";
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(maps))) {
      for (String name : List.of("first", "second")) {
        zip.putNextEntry(new ZipEntry(name + ".npy"));
        String start = "\u0093NUMPY\1\0" + (char) header.length() + "\0" + header;
        zip.write(start.getBytes(StandardCharsets.ISO_8859_1));
        zip.write(new byte[] {0, 0, 0, 0, 0, (byte) name.length()});
      }
    }
    assertThat(objects(maps).err()).contains("Name one with --label-field.");
    objects(maps, "--label-field", "second").succeeded();
    assertThat(column("class")).containsExactly("6");
  }

  @Test
  void classNamesStayTextInTheTableAndInTheNamesOfRois() throws IOException {
    Path map =
        map(
            Metadata.none(),
            MapClass.named(1, "=1+1,\"x\""),
            MapClass.named(2, "<html>../a\\b"),
            MapClass.named(3, "Größe 油"));
    objects(map, "--rois", folder.resolve("objects.zip")).succeeded();

    assertThat(Files.readString(table())).startsWith("\uFEFFobject,");
    assertThat(column("name"))
        .containsExactly("'=1+1,\"x\"", "<html>../a\\b", "<html>../a\\b", "Größe 油");
    Map<String, Roi> rois = rois(folder.resolve("objects.zip"));
    assertThat(rois.keySet())
        .containsExactly(
            "_1_1__x_-1.roi", "_html____a_b-2.roi", "_html____a_b-3.roi", "Größe 油-4.roi");
    assertThat(rois.values()).extracting(Roi::getName).endsWith("Größe 油-4");
    assertThat(rois.values()).extracting(Roi::getType).startsWith(Roi.COMPOSITE, Roi.TRACED_ROI);
  }

  @Test
  void thePlanesOfASeriesAreMeasuredApartAndNumberedOn() throws IOException {
    Path map = folder.resolve("series.tif");
    Path labels = folder.resolve("labels.tif");
    Path zip = folder.resolve("objects.zip");
    classify(map);

    objects(map, "--cube", cube, "--rois", zip, "--label-image", labels).succeeded();
    assertThat(column("pixels")).hasSize(12).startsWith("48", "48", "64", "32");
    assertThat(column("slice")).startsWith("1", "1", "2", "2", "1");
    assertThat(column("frame")).startsWith("1", "1", "1", "1", "2");
    assertThat(column("mean_500_nm"))
        .map(mean -> (int) Double.parseDouble(mean))
        .startsWith(10, 60, 10, 60, 60, 10);
    Roi last = List.copyOf(rois(zip).values()).get(11);
    assertThat(List.of(last.getBounds(), last.getZPosition(), last.getTPosition()))
        .containsExactly(new Rectangle(8, 0, 4, 8), 2, 3);
    ImagePlus image = IJ.openImage(labels.toString());
    assertThat(image.getDimensions()).containsExactly(WIDTH, HEIGHT, 1, 2, 3);
    assertThat(image.getStack().getProcessor(6).get(11, 0)).isEqualTo(12);

    objects(map, "--cube", cube, "--variable", "z2t2").succeeded();
    assertThat(column("frame")).containsExactly("2", "2");
    assertThat(column("mean_500_nm"))
        .map(mean -> (int) Double.parseDouble(mean))
        .containsExactly(60, 10);
  }

  @Test
  void moreObjectsThan16BitsCountKeepTheirNumbers() throws IOException {
    Path map =
        Scans.write(
            folder.resolve("many.tif"),
            Cubes.of("many", 300, 220, 1, (x, y, band) -> 1 + x % 2 + 2 * (y % 2)));
    Path labels = folder.resolve("labels.tif");
    Path zip = folder.resolve("objects.zip");
    objects(map, "--rois", zip, "--label-image", labels).succeeded();

    assertThat(column("object"))
        .isEqualTo(IntStream.rangeClosed(1, 66_000).mapToObj(String::valueOf).toList());
    assertThat((float[]) IJ.openImage(labels.toString()).getProcessor().getPixels())
        .endsWith(65_999, 66_000);
    try (ZipFile archive = new ZipFile(zip.toFile())) {
      assertThat(archive.size()).isEqualTo(66_000);
      byte[] last = archive.getInputStream(archive.getEntry("Class 4-66000.roi")).readAllBytes();
      assertThat(RoiDecoder.openFromByteArray(last).getBounds())
          .isEqualTo(new Rectangle(299, 219, 1, 1));
    }
  }

  @Test
  void aScriptGivesImagesAndGetsTheLabelImage() throws Exception {
    Cube map = Cubes.of("map", 6, 4, 1, (x, y, band) -> MAP.charAt(6 * y + x) - '0');
    Cube spectra = Cubes.of("cube", 6, 4, 2, (x, y, band) -> x);
    try (Context context = new Context(CommandService.class, PrefService.class)) {
      Object labels =
          context
              .service(CommandService.class)
              .run(
                  ObjectsCommand.class,
                  true,
                  "mapImage",
                  Views.hyperSlice(map.image(), 2, 0),
                  "cubeImage",
                  spectra.image(),
                  "output",
                  table().toFile())
              .get()
              .getOutput("objectsImage");
      assertThat(((RandomAccessibleInterval<?>) labels).getAt(5, 3, 0)).isEqualTo(new FloatType(4));
    }
    assertThat(column("mean_band_2")).containsExactly("1", "4.5", "1", "5");
  }
}
