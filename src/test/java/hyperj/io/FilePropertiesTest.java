package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cube.ArrayRaster;
import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
import hyperj.cube.Series;
import hyperj.io.format.Box;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.apache.commons.io.file.PathUtils;

class FilePropertiesTest {
  private static final List<String> FILES =
      List.of(
          "lzw-predictor-strips.tif",
          "deflate-float-predictor-tiles.tif",
          "zstd-planar-bigtiff.tif",
          "own-albers.tif",
          "imagej-one-directory.tif",
          "two-slices.ome.tif",
          "erdas.lan",
          "fortran.npy",
          "two.npz",
          "bands-first.h5",
          "struct.mat",
          "bands-by-pixels.mat");

  private static final List<String> DESCRIPTIONS =
      List.of(
          "{\"shape\": [2, 6, 2, 3], \"axes\": \"ZYCX\"}",
          "ImageJ=1.54p\nimages=12\nchannels=2\nslices=3\nframes=2\nspacing=2\norder=zct\n",
          "<OME xmlns='openmicroscopy.org'><Image><Pixels DimensionOrder='XYZCT' SizeC='2' SizeZ='6' PhysicalSizeZ='2'><TiffData IFD='0' FirstZ='0' PlaneCount='12'/></Pixels><AnnotationRef ID='a'/></Image><StructuredAnnotations><XMLAnnotation ID='a'><Value><Modulo><ModuloAlongZ Type='lambda' Start='500' Step='10' End='520'/></Modulo></Value></XMLAnnotation></StructuredAnnotations></OME>");

  private Path folder;

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("hyperj");
  }

  @AfterProperty
  void removeFolder() throws IOException {
    PathUtils.deleteDirectory(folder);
  }

  @Property(seed = "1", tries = 200)
  void whatIsWrittenInAnyOrderIsReadBack(
      @ForAll SampleType type,
      @ForAll boolean tiff,
      @ForAll @IntRange(min = 1, max = 9) int width,
      @ForAll @IntRange(min = 1, max = 9) int height,
      @ForAll @IntRange(min = 1, max = 5) int bands) {
    float[] values = new float[width * height * bands];
    Random random = new Random(values.length);
    int lowest = type.name().startsWith("U") ? 0 : -128;
    for (int i = 0; i < values.length; i++) {
      values[i] =
          (lowest + random.nextInt(256))
              * (1L << (8 * type.bytes() - (type.bytes() == 8 ? 16 : 8)));
    }
    Cube source = Cube.of("source", new ArrayRaster(width, height, bands, values));
    Path file = folder.resolve(tiff ? "a.tif" : "a.hdr");
    try (Outputs outputs = Outputs.protecting(List.of())) {
      try (RasterWriter writer =
          new RasterWriter(file, outputs, new Box(width, height, bands), type, Metadata.none())) {
        for (int x = width - 1; x >= 0; x -= 3) {
          Region columns = new Region(x - 2, 0, 3, height).intersect(source.bounds());
          writer.write(columns, source.read(columns));
        }
      }
      outputs.commit();
    }
    try (Cube cube = CubeFiles.open(file)) {
      assertThat(cube.read(source.bounds())).isEqualTo(values);
    }
  }

  @Property(seed = "2", tries = 130)
  void anyPartOfAnyEnviLayoutHasItsValues(
      @ForAll @IntRange(max = 2) int interleave,
      @ForAll boolean big,
      @ForAll @IntRange(max = 19) int x,
      @ForAll @IntRange(max = 17) int y,
      @ForAll @IntRange(max = 2) int band)
      throws IOException {
    ByteBuffer data =
        ByteBuffer.allocate(7 + 4 * 1080)
            .order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    float[] values = Fixtures.values();
    for (int i = 0; i < values.length; i++) {
      int[] places = {i % 3 * 360 + i / 3, i / 60 * 60 + i % 3 * 20 + i / 3 % 20, i};
      data.putFloat(7 + 4 * places[interleave], values[i]);
    }
    Files.write(folder.resolve("a.img"), data.array());
    String header =
        "samples=20\nlines=18\nbands=3\ndata type=4\nheader offset=7\nbyte order="
            + (big ? 1 : 0)
            + "\ninterleave="
            + List.of("bsq", "bil", "bip").get(interleave);
    try (Cube cube = CubeFiles.open(Files.writeString(folder.resolve("a.hdr"), header))) {
      Region part = new Region(x, y, 7, 5).intersect(cube.bounds());
      assertThat(cube.read(part, band, 3 - band)).isEqualTo(Fixtures.values(part, band, 3 - band));
    }
  }

  @Property(seed = "3", tries = 400)
  void aMutatedFileLoadsOrIsRefusedByName(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    assertLoadsOrIsRefused(
        mutated(
            folder.resolve("a.bin"),
            Fixtures.bytes(FILES.get(random.nextInt(FILES.size()))),
            random,
            0,
            256));
  }

  @Property(seed = "5", tries = 300)
  void aMutatedHeapOrChunkLoadsOrIsRefusedByName(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String name =
        List.of("many-attributes.nc", "lzf-checksum.h5", "nexus.h5").get(random.nextInt(3));
    byte[] bytes = Fixtures.bytes(name);
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    int heap = text.indexOf(List.of("FRHP", "FHIB", "FHDB").get(random.nextInt(3)));
    bytes[heap < 0 ? random.nextInt(bytes.length) : heap + random.nextInt(146)] =
        (byte) random.nextInt();
    assertLoadsOrIsRefused(Files.write(folder.resolve("a.bin"), bytes));
  }

  @Property(seed = "4", tries = 400)
  void aMutatedHeaderLoadsOrIsRefusedByName(@ForAll long seed) throws IOException {
    String header =
        "ENVI\nsamples = 20\nlines = 18\nbands = 3\ndata type = 2\ninterleave = bil\nheader offset = 0\nbbl = {1, 0, 1}\nwavelength = {1, 2, 3}\nmap info = {UTM, 1, 1, 5, 5, 2, 2, 33, North, WGS-84}\nclass names = {a, b}\nclass lookup = {0, 0, 0, 1, 2, 3}\n";
    Files.write(folder.resolve("a.img"), new byte[2160]);
    assertLoadsOrIsRefused(
        mutated(
            folder.resolve("a.hdr"),
            header.getBytes(StandardCharsets.UTF_8),
            new Random(seed),
            '\n',
            127));
  }

  @Property(seed = "5", tries = 400)
  void aSeriesWithAMutatedDescriptionLoadsOrIsRefusedByName(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    char[] text = DESCRIPTIONS.get(random.nextInt(DESCRIPTIONS.size())).toCharArray();
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int at = random.nextInt(text.length);
      while (left > 1 && !Character.isDigit(text[at])) {
        at = random.nextInt(text.length);
      }
      text[at] = "012346-e.ZTXYS\"[,".charAt(random.nextInt(left > 1 ? 6 : 17));
    }
    Path file =
        new PlainTiff(12, 2, 3, 1).described(new String(text)).save(folder.resolve("a.tif"));
    try (Series series = CubeFiles.openSeries(file, null, AxisChoice.open(Task.silent()));
        Cube last = series.open(series.planes().count() - 1)) {
      assertThat(last.read(last.bounds())).hasSize(last.bounds().pixels() * last.bands());
    } catch (BadInputException e) {
      assertThat(e).hasMessageContaining(file.toString()).hasNoCause();
    }
  }

  private static Path mutated(Path file, byte[] bytes, Random random, int lowest, int bound)
      throws IOException {
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      bytes[random.nextInt(random.nextBoolean() ? bytes.length : Math.min(300, bytes.length))] =
          (byte) random.nextInt(lowest, bound);
    }
    return Files.write(file, bytes);
  }

  private static void assertLoadsOrIsRefused(Path file) {
    try (Cube cube = CubeFiles.open(file)) {
      Region corner = Region.of(Fixtures.WIDTH, Fixtures.HEIGHT).intersect(cube.bounds());
      assertThat(cube.read(corner, 0, 1)).hasSize(corner.pixels());
    } catch (BadInputException e) {
      assertThat(e).hasMessageContaining(file.resolveSibling("a.").toString());
    }
  }

  @Property(seed = "6", tries = 600)
  void aMutatedClassicNetCdfLoadsOrIsRefusedByName(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes =
        Fixtures.bytes(
            List.of("classic-bands.nc", "classic-records.nc", "classic-64-bit.nc")
                .get(random.nextInt(3)));
    int header = bytes.length - Short.BYTES * Fixtures.values().length;
    bytes[random.nextInt(header)] = (byte) random.nextInt(random.nextBoolean() ? 256 : 12);
    assertLoadsOrIsRefused(Files.write(folder.resolve("a.bin"), bytes));
  }
}
