package hyperj.cli.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hyperj.cli.Run;
import hyperj.task.BadInputException;
import hyperj.task.Listener;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstallationTest {
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;
  private Path fiji;

  @BeforeEach
  void layOutFiji() throws IOException {
    fiji = folder.resolve("my Fiji");
    Files.createDirectories(fiji.resolve("plugins"));
    Jars.write(fiji.resolve("jars/ij-1.54p.jar"), "ij/IJ.class");
    Jars.write(fiji.resolve("jars/guava-33.4.8-jre.jar"), "com/google/common/G.class");
  }

  private Installation in(Path root) throws IOException {
    return new Installation(
        root,
        new Listener() {
          @Override
          public void warning(String message) {
            warnings.add(message);
          }
        });
  }

  private void install(Path root, String version) throws IOException {
    in(root).install(Jars.release(folder, version, "linux-x86_64"));
  }

  @Test
  void fijiGetsEachJarInItsFolderAndLosesThemAllAgain() throws IOException {
    Map<String, String> before = Jars.tree(fiji);
    install(fiji, "1.0");
    assertThat(Jars.under(fiji))
        .containsExactly(
            "jars/gson-2.14.0.jar",
            "jars/guava-33.4.8-jre.jar",
            "jars/ij-1.54p.jar",
            "jars/jhdf-1.0.jar",
            "jars/linux64/openblas-0.3.26-1.5.10-linux-x86_64.jar",
            "jars/nd4j-guava-1.0.0-M2.1.jar",
            "plugins/HyperJ_-1.0.jar");
    Run.of("uninstall", fiji).succeeded();
    assertThat(Jars.tree(fiji)).isEqualTo(before);
    assertThat(warnings).isEmpty();
  }

  @Test
  void plainImageJGetsTheLibrariesThatItDoesNotLoadYet() throws IOException {
    Path imagej = Jars.write(folder.resolve("ImageJ/ij.jar"), "ij/IJ.class").getParent();
    Jars.write(imagej.resolve("plugins/Other/jhdf-2.jar"));
    Jars.write(imagej.resolve("plugins/too/deep/gson-2.14.0.jar"));
    install(imagej, "1.0");
    assertThat(Jars.under(imagej.resolve("plugins/jars")))
        .containsExactly(
            "gson-2.14.0.jar",
            "nd4j-guava-1.0.0-M2.1.jar",
            "openblas-0.3.26-1.5.10-linux-x86_64.jar");
  }

  @ParameterizedTest
  @CsvSource({
    "jars/gson-2.14.0.jar, other/A.class, gson, 0",
    "jars/bio-formats/gson-2.9.1.jar, other/A.class, gson, 1",
    "jars/gson-2.10.1.jar, other/A.class, gson, 0",
    "jars/gson-2.100.jar, other/A.class, gson, 0",
    "plugins/a/b/gson.jar, other/A.class, gson, 0",
    "plugins/Bundle_-0.1.jar, com/google/gson/Gson.class, gson, 0",
    "jars/guava-1.0.0-beta7.jar, org/nd4j/shade/guava/Old.class, nd4j-guava, 1",
    "jars/openblas-0.3.9-1.5.3-linux-x86_64-avx2.jar, other/a.so, openblas, 1"
  })
  void aLibraryThatIsThereIsNeitherDoubledNorTouched(
      String path, String entry, String library, int older) throws IOException {
    Jars.write(fiji.resolve(path), entry);
    Map<String, String> before = Jars.tree(fiji);
    install(fiji, "1.0");
    assertThat(Jars.tree(fiji)).containsAllEntriesOf(before);
    assertThat(Jars.under(fiji))
        .filteredOn(jar -> !before.containsKey(jar))
        .hasSize(4)
        .noneMatch(jar -> jar.contains("/" + library));
    assertThat(warnings).hasSize(older).allMatch(warning -> warning.contains("older"));
    in(fiji).uninstall();
    assertThat(Jars.tree(fiji)).isEqualTo(before);
  }

  @Test
  void anUpgradeDropsOldVersionsAndWhatFijiHasGained() throws IOException {
    install(fiji, "1.0");
    Jars.write(fiji.resolve("jars/gson-3.0.jar"));
    install(fiji, "2.0");
    assertThat(Jars.under(fiji))
        .filteredOn(jar -> jar.matches(".*(gson|jhdf|HyperJ).*"))
        .containsExactly("jars/gson-3.0.jar", "jars/jhdf-2.0.jar", "plugins/HyperJ_-2.0.jar");
  }

  @Test
  void anInterruptedUpgradeIsFinishedAndCanBeUndone() throws IOException {
    Map<String, String> before = Jars.tree(fiji);
    install(fiji, "1.0");
    // Stops it after the old jars have gone and before the plugin has its name.
    Path obstacle = Files.createDirectory(fiji.resolve("plugins/HyperJ_-2.0.jar"));
    assertThatThrownBy(() -> install(fiji, "2.0")).isInstanceOf(IOException.class);
    Files.delete(obstacle);
    Files.writeString(fiji.resolve("plugins/HyperJ_-2.0.jar.part"), "PK");
    Files.writeString(fiji.resolve("jars/gson-2.14.0.jar"), "PK");

    install(fiji, "3.0");
    assertThat(Jars.under(fiji))
        .hasSize(7)
        .contains("jars/jhdf-3.0.jar", "plugins/HyperJ_-3.0.jar");
    assertThat(Jar.at(fiji.resolve("jars/gson-2.14.0.jar")).contents()).hasSize(1);
    in(fiji).uninstall();
    assertThat(Jars.tree(fiji)).isEqualTo(before);
  }

  @Test
  void uninstallingLeavesWhatOthersHavePutThereSince() throws IOException {
    install(fiji, "1.0");
    Jars.write(fiji.resolve("jars/gson-2.14.0.jar"), "com/google/gson/Patched.class");
    Jars.write(fiji.resolve("jars/linux64/other.jar"));
    in(fiji).uninstall();
    assertThat(Jars.under(fiji))
        .hasSize(4)
        .contains("jars/gson-2.14.0.jar", "jars/linux64/other.jar");
    assertThat(warnings).singleElement().asString().contains("gson-2.14.0.jar has been replaced");
  }

  @ParameterizedTest
  @CsvSource({
    "java/linux-amd64/zulu8/release, JAVA_VERSION=\"1.8.0_322\", comes with Java 8",
    "java/win64/jdk1.8.0_172/jre/lib/rt.jar, PK, comes with Java 8",
    "plugins/HyperJ_-0.9.jar, PK, came another way",
    "fiji-windows-x64.exe, MZ, is for windows-x86_64",
    "Fiji.app/Contents/MacOS/fiji-macos-arm64, x, is for macosx-arm64",
    "jars/linux-arm64/other.jar, PK, is for linux-arm64",
    "java/macos64/zulu21/bin/java, x, is for macosx-x86_64",
    "'jre/release', 'OS_NAME=Darwin\nOS_ARCH=aarch64', is for macosx-arm64",
    "hyperj-installed.txt, folder  jars/../macros, is damaged"
  })
  void aFijiThatCannotTakeItIsLeftAlone(String path, String text, String cause) throws IOException {
    Files.createDirectories(fiji.resolve(path).getParent());
    Files.writeString(fiji.resolve(path), text);
    Map<String, String> before = Jars.tree(fiji);
    assertThatThrownBy(() -> install(fiji, "1.0"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(fiji.toString(), cause);
    assertThat(Jars.tree(fiji)).isEqualTo(before);
  }

  @Test
  void aPortableFijiTakesItUnlessItsJavaIsForAnotherPlatform() throws IOException {
    Files.writeString(fiji.resolve("fiji-windows-x64.exe"), "MZ");
    Files.writeString(fiji.resolve("fiji-linux-x64"), "ELF");
    install(fiji, "1.0");
    Jars.write(fiji.resolve("java/win64/zulu21/lib/jrt-fs.jar"));

    assertThatThrownBy(() -> install(fiji, "2.0"))
        .hasMessageContaining("is for windows-x86_64, and this HyperJ for linux-x86_64");
    assertThat(fiji.resolve("plugins/HyperJ_-1.0.jar")).exists();
  }

  @Test
  void uninstallingRemovesAPluginThatTheUpdaterUpgradedAndNamesSuchALibrary() throws IOException {
    install(fiji, "1.0");
    Files.move(fiji.resolve("plugins/HyperJ_-1.0.jar"), fiji.resolve("plugins/HyperJ_-1.1.jar"));
    Files.move(fiji.resolve("jars/jhdf-1.0.jar"), fiji.resolve("jars/jhdf-1.1.jar"));
    Jars.write(fiji.resolve("update/plugins/HyperJ_-1.2.jar"));

    in(fiji).uninstall();

    assertThat(Jars.under(fiji))
        .containsExactly("jars/guava-33.4.8-jre.jar", "jars/ij-1.54p.jar", "jars/jhdf-1.1.jar");
    assertThat(warnings)
        .anyMatch(warning -> warning.contains("jhdf-1.1.jar has been replaced"))
        .anyMatch(warning -> warning.contains("update site"));
  }

  @Test
  void aFijiThatKeptItsOldJavaBesideANewOneTakesIt() throws IOException {
    Jars.write(fiji.resolve("java/linux-amd64/jdk8/jre/lib/rt.jar"));
    Files.writeString(fiji.resolve("java/linux-amd64/release"), "JAVA_VERSION=\"21.0.7\"");
    install(fiji, "1.0");
    assertThat(fiji.resolve("plugins/HyperJ_-1.0.jar")).exists();
  }

  @Test
  void aWrongFolderIsNamed() {
    assertThatThrownBy(() -> install(fiji.resolve("plugins"), "1.0"))
        .hasMessageContaining("plugins is not the folder of Fiji or ImageJ");
    assertThatThrownBy(() -> install(folder.resolve("absent"), "1.0"))
        .hasMessageContaining("There is no folder");
    assertThat(Run.of("uninstall", fiji).err()).contains("nothing to remove in " + fiji);
    assertThat(Run.of("install").exitCode()).isEqualTo(2);
    assertThat(Run.of("install", "--help").succeeded().out()).contains("hyperj install FOLDER");
  }
}
