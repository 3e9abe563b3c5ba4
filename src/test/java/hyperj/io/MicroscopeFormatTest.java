package hyperj.io;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.HyperJ;
import hyperj.cli.Run;
import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bio-Formats is not on Maven Central, so a stand-in has the methods of it that HyperJ calls. */
class MicroscopeFormatTest {
  /** 3 x 2 pixels, 3 channels and 2 frames. A value is 100 x frame + 10 x channel + pixel. */
  private static final Map<String, String> BIO_FORMATS =
      Map.of(
          "ImageReader",
          "public class ImageReader {}",
          "MetadataTools",
          """
          public class MetadataTools {
            public static Object createOMEXMLMetadata() { return new MetadataTools(); }
            public String dumpXML() {
              return "<OME><Image><Pixels Type='uint16' DimensionOrder='XYTCZ' SizeC='3' SizeT='2'>"
                  + "<Channel EmissionWavelength='500'/><Channel EmissionWavelength='520'/>"
                  + "<Channel EmissionWavelength='540'/></Pixels></Image></OME>";
            }
          }
          """,
          "ChannelSeparator",
          """
          public class ChannelSeparator {
            private String id;
            public ChannelSeparator(ImageReader reader) {}
            public void setMetadataStore(Object store) {}
            public void setFlattenedResolutions(boolean flat) {}
            public void setId(String path) throws Exception {
              if (path.contains("cut")) throw new Exception("the segment directory is missing");
              id = path;
            }
            public void setSeries(int series) {}
            public String[] getUsedFiles() { return new String[] {id}; }
            public int getSizeX() { return 3; }
            public int getSizeY() { return 2; }
            public int getSizeC() { return 3; }
            public int getSizeZ() { return 1; }
            public int getSizeT() { return 2; }
            public boolean isLittleEndian() { return false; }
            public int getIndex(int z, int c, int t) { return 2 * c + t; }
            public byte[] openBytes(int plane, int x, int y, int width, int height) {
              java.nio.ByteBuffer bytes = java.nio.ByteBuffer.allocate(2 * width * height);
              for (int i = 0; i < width * height; i++) {
                bytes.putShort((short) (100 * (plane % 2) + 10 * (plane / 2) + i));
              }
              return bytes.array();
            }
            public void close() {}
          }
          """);

  @TempDir Path folder;

  private Run inFiji(Object... words) throws Exception {
    Path classes = Files.createDirectories(folder.resolve("classes"));
    List<String> compile = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    for (Map.Entry<String, String> source : BIO_FORMATS.entrySet()) {
      compile.add(
          Files.writeString(
                  folder.resolve(source.getKey() + ".java"),
                  "package loci.formats;" + source.getValue())
              .toString());
    }
    assertThat(
            ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(System.out, System.err, compile.toArray(String[]::new)))
        .isZero();
    ProcessBuilder java =
        Run.java(Stream.concat(Stream.of("hyperj.cli.Main"), Stream.of(words)).toArray());
    int at = java.command().indexOf("-cp") + 1;
    java.command().set(at, java.command().get(at) + File.pathSeparator + classes);
    return Run.process(java);
  }

  @Test
  void withBioFormatsItGivesTheValuesAndWavelengthsOfAPlane() throws Exception {
    Path file = Files.writeString(folder.resolve("cells.czi"), "ZISRAWFILE");

    Run run = inFiji("info", "--cube", file, "--variable=t2", "--pixel=2,1", "--json").succeeded();

    assertThat(run.out()).contains("\"wavelengths\":[500,520,540]", "\"spectrum\":[105,115,125]");
  }

  @Test
  void withBioFormatsABatchMapsSuchFilesAndNamesOneThatIsCut() throws Exception {
    Path scans = Files.createDirectory(folder.resolve("scans"));
    Files.writeString(scans.resolve("cells.nd2"), "any");
    Files.writeString(scans.resolve("cut.lif"), "any");
    Cube known = Cube.of("a", new ArrayRaster(2, 1, 3, new float[] {0, 10, 20, 100, 110, 120}));
    Path model = folder.resolve("m.hyperj");
    HyperJ.save(
        HyperJ.train(
            known, Labels.of("a", 2, 1, new int[] {1, 2}, Legend.empty()), "sam", Map.of()),
        model);

    Run run =
        inFiji("batch", "--input", scans, "--model", model, "--output", folder.resolve("maps"));

    try (Cube second = CubeFiles.open(folder.resolve("maps/cells.tif"), "t2")) {
      assertThat(second.read(second.bounds())).containsOnly(2);
    }
    assertThat(run.err()).contains("cut.lif cannot be read: the segment directory is missing");
  }

  @Test
  void withoutItTheMessageSaysToUseFiji() throws IOException {
    Path file = Files.writeString(folder.resolve("cells.oir"), "OLYMPUSRAWFORMAT");

    SmallFiles.assertRefused(file, "cells.oir", "in Fiji");
  }
}
