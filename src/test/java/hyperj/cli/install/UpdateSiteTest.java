package hyperj.cli.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class UpdateSiteTest {
  private static final Instant FIRST = Instant.parse("2026-01-02T03:04:05Z");
  private static final Instant LATER = Instant.parse("2026-11-12T13:14:15Z");

  @TempDir Path folder;

  private Path site() {
    return folder.resolve("site");
  }

  private String index(String path) throws Exception {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(site().resolve("db.xml.gz")))) {
      return XPathFactory.newDefaultInstance().newXPath().evaluate(path, new InputSource(in));
    }
  }

  @Test
  void theChecksumIsTheUpdaters() throws IOException {
    Path jar =
        Jars.write(
            folder.resolve("a.jar"),
            Map.of(
                "z/Z.class", "z/Z.class",
                "META-INF/MANIFEST.MF", "Main-Class: z.Z\n",
                "a/b.properties",
                    "#date\nk=v # not\n\n#after a gap\n#\n#after a bare one\n## two\nlast=$1\n#end"));
    // From a Python model of imagej-updater's getJarDigest, FilterManifest and SkipHashedLines.
    assertThat(Checksums.ofJarForUpdater(jar))
        .isEqualTo("070a37db99e079e3daf6575367f104d5cb5a9c57");
  }

  @Test
  void offersWhatFijiLacksUnderNamesThatShadowNothingOfFijis() throws Exception {
    UpdateSite.write(Jars.release(folder, "1.0", "macosx-x86_64"), site(), FIRST);
    assertThat(Jars.under(site()))
        .containsExactly(
            "jars/jhdf-1.0.jar-20260102030405",
            "jars/macos64/openblas-0.3.26-1.5.10-macosx-x86_64.jar-20260102030405",
            "jars/nd4j-guava-1.0.0-M2.1.jar-20260102030405",
            "plugins/HyperJ_-1.0.jar-20260102030405");
    String plugin = "/pluginRecords/plugin[@filename='plugins/HyperJ_-1.0.jar']/version";
    Path jar = site().resolve("plugins/HyperJ_-1.0.jar-" + index(plugin + "/@timestamp"));
    assertThat(index(plugin + "/@filesize")).isEqualTo(Long.toString(Files.size(jar)));
    assertThat(index(plugin + "/@checksum")).isEqualTo(Checksums.ofJarForUpdater(jar));
    assertThat(index("count(" + plugin + "/dependency[@filename=//plugin/@filename])"))
        .isEqualTo("3");
    assertThat(index("//plugin[platform='macos64']/@filename")).contains("openblas");
  }

  @Test
  void aLaterReleaseKeepsOtherPlatformsAndTheHistory() throws Exception {
    UpdateSite.write(Jars.release(folder, "1.0", "linux-x86_64"), site(), FIRST);
    String checksum = index("//plugin[@filename='plugins/HyperJ_-1.0.jar']/version/@checksum");
    Release later = Jars.release(folder, "2.0", "windows-x86_64");
    List<Jar> fewer =
        later.libraries().stream().filter(jar -> !jar.name().library().equals("jhdf")).toList();
    UpdateSite.write(new Release(later.plugin(), fewer), site(), LATER);

    assertThat(index("//plugin[@filename='plugins/HyperJ_-2.0.jar']/previous-version/@checksum"))
        .isEqualTo(checksum);
    assertThat(index("//plugin[platform='linux64']/version/@timestamp"))
        .isEqualTo("20260102030405");
    assertThat(index("//plugin[platform='win64']/version/@timestamp")).isEqualTo("20261112131415");
    assertThat(index("//plugin[contains(@filename,'guava')]/version/@timestamp"))
        .isEqualTo("20260102030405");
    assertThat(index("//plugin[not(version)]/@filename")).isEqualTo("jars/jhdf-1.0.jar");
  }

  @Test
  void anotherProjectsSiteIsLeftAlone() throws IOException {
    Path index = Files.createDirectory(site()).resolve("db.xml.gz");
    try (GZIPOutputStream out = new GZIPOutputStream(Files.newOutputStream(index))) {
      out.write("<pluginRecords/>".getBytes(StandardCharsets.UTF_8));
    }
    Release release = Jars.release(folder, "1.0", "linux-x86_64");
    assertThatThrownBy(() -> UpdateSite.write(release, site(), FIRST))
        .hasMessageContaining("Give another folder");
    assertThat(Jars.under(site())).isEmpty();
  }
}
