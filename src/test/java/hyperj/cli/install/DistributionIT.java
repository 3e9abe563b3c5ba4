package hyperj.cli.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import hyperj.cli.Run;
import hyperj.command.framework.MacroOptions;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip as a user gets it, and the plugin as it installs it. No build class path is used. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");

  /** What Fiji has of HyperJ's libraries. They are built against its versions. */
  private static final String IN_FIJI =
      "(ij|ij1-patcher|javassist|scijava-common|parsington|imglib2|gson|slf4j-api|xz"
          + "|commons-(io|lang3|math3|codec)|jfreechart|lz4-java|aircompressor|sqlite-jdbc|javacpp)-[\\d.p]+(-GA)?\\.jar";

  @TempDir static Path shared;
  private static Path unpacked;
  private static Path method;

  @TempDir Path folder;

  @BeforeAll
  static void unpackAndBuildAMethod() throws Exception {
    Path parent = Files.createDirectory(shared.resolve("my tools"));
    Path zip = Path.of(System.getProperty("hyperj.zip"));
    try (FileSystem files =
            FileSystems.newFileSystem(zip, Map.of("enablePosixFileAttributes", true));
        Stream<Path> paths = Files.walk(files.getPath("/"))) {
      for (Path path : paths.filter(Files::isRegularFile).toList()) {
        Path file = parent.resolve(path.toString().substring(1));
        Files.createDirectories(file.getParent());
        Files.copy(path, file);
        Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(path));
      }
    }
    unpacked = parent.toFile().listFiles()[0].toPath();

    Matcher listing =
        Pattern.compile("(?s)```java\n(package example;.*?)```")
            .matcher(Files.readString(unpacked.resolve("docs/architecture.md")));
    assertThat(listing.find()).isTrue();
    Path source = Files.writeString(shared.resolve("MnfSam.java"), listing.group(1));
    Path classes = Files.createDirectory(shared.resolve("classes"));
    String processor = "org.scijava.annotations.AnnotationProcessor";
    tool("javac", "-cp", classPath(unpacked), "-processor", processor, "-d", classes, source);
    method = shared.resolve("mnf-sam.jar");
    tool("jar", "--create", "--file", method, "-C", classes, ".");
  }

  @Test
  void theDemoRunsFromAPathWithASpace() throws Exception {
    assertThat(hyperj("demo")).containsPattern("Overall accuracy.*: [89]\\d\\.\\d%");
    assertThat(folder.resolve("demo-output/sample-overlay.png")).isNotEmptyFile();
    assertThat(unpacked.resolve("hyperj.cmd")).content().contains("\r\n");
    assertThat(unpacked.resolve("lib").toFile().list())
        .noneMatch(jar -> jar.matches("(spark|scala|junit|groovy).*"));
  }

  @Test
  void aZipForAnotherPlatformSaysWhichToUse() throws Exception {
    String classPath =
        Stream.of(classPath(unpacked).split(File.pathSeparator))
            .filter(jar -> !jar.matches(".*/openblas-.*64\\.jar"))
            .collect(Collectors.joining(File.pathSeparator));
    ProcessBuilder demo =
        new ProcessBuilder(JAVA.toString(), "-cp", classPath, "hyperj.cli.Main", "demo");
    Run run = Run.process(demo.directory(folder.toFile()));
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err())
        .containsPattern("Use the zip that has \\w+-\\w+ in")
        .doesNotContain("\tat ");
  }

  @Test
  void anExampleMacroRunsWithoutAScreen() throws Exception {
    assertThat(hyperj("macro", unpacked.resolve("macros/Train_and_Apply.ijm"), folder + "/results"))
        .containsPattern("Maize: \\d{3,} pixels");
  }

  @Test
  void aMethodInItsOwnJarIsOnTheCommandLine() throws Exception {
    Path jar = Files.copy(method, unpacked.resolve("lib/mnf-sam.jar"));
    try {
      hyperj(
          "train",
          "--cube=" + unpacked.resolve("test-images/sample.hdr"),
          "--labels=" + Run.fewLabels(folder),
          "--model=m.hyperj",
          "--method=mnf-sam",
          "--components=6");
    } finally {
      Files.delete(jar);
    }
    Path map = folder.resolve("map.tif");
    Run.of("classify", "--cube", Run.CUBE, "--model", folder.resolve("m.hyperj"), "--map", map)
        .succeeded();
    assertThat(Run.accuracy(map)).isGreaterThan(0.5);
  }

  @Test
  void bareImageJTrainsOnBothEnginesAndOffersAMethodInItsOwnJar() throws Exception {
    assumeFalse(GraphicsEnvironment.isHeadless(), "Needs a display; try xvfb-run");
    Path imagej = Files.createDirectory(folder.resolve("Image J"));
    Path ij = Files.copy(unpacked.resolve("lib/ij-1.54p.jar"), imagej.resolve("ij.jar"));
    hyperj("install", imagej);
    Files.copy(method, imagej.resolve("plugins/mnf-sam.jar"));
    String probe = DialogProbe.class.getName();
    Path probeFile = imagej.resolve("plugins/" + probe.replace('.', '/') + ".class");
    Files.createDirectories(probeFile.getParent());
    try (InputStream in = DialogProbe.class.getResourceAsStream("DialogProbe.class")) {
      Files.copy(in, probeFile);
    }
    Path macro =
        macro("call('%s.chooseMethod', 'mnf-sam'); call('%s.exit');".formatted(probe, probe));

    String out = java("-cp", ij, "ij.ImageJ", "-port0", "-ijpath", imagej, "-macro", macro);
    assertThat(out.lines()).contains("Chosen: mnf-sam", "Control: components");
    assertBothEnginesLearnt();
  }

  @Test
  void headlessFijiTrainsOnBothEnginesAndIsLeftAsItWas() throws Exception {
    Path fiji = folder.resolve("Fiji app");
    Files.createDirectories(fiji.resolve("plugins"));
    Jars.write(fiji.resolve("jars/guava-33.4.8-jre.jar"), "com/google/common/base/NOTICE");
    for (File jar : unpacked.resolve("lib").toFile().listFiles((d, n) -> n.matches(IN_FIJI))) {
      Files.copy(jar.toPath(), fiji.resolve("jars").resolve(jar.getName()));
    }
    Map<String, String> before = Jars.tree(fiji);
    hyperj("install", fiji);
    assertThat(Jars.tree(fiji)).containsAllEntriesOf(before);

    java(
        "--add-opens=java.base/java.lang=ALL-UNNAMED",
        "--module-path=" + fiji.resolve("jars").toFile().listFiles(File::isDirectory)[0],
        "-Dplugins.dir=" + fiji,
        "-cp",
        classPath(fiji),
        "hyperj.imagej.launch.HeadlessMacro",
        macro(""));
    assertBothEnginesLearnt();

    hyperj("update-site", "site");
    assertThat(Jars.under(folder.resolve("site")))
        .map(download -> download.replaceFirst("-\\d{14}$", ""))
        .containsExactlyInAnyOrderElementsOf(
            Jars.under(fiji).stream().filter(jar -> !before.containsKey(jar)).toList());
    hyperj("uninstall", fiji);
    assertThat(Jars.tree(fiji)).isEqualTo(before);
  }

  /** Opens the formats that need a library, and trains and applies a network on each engine. */
  private Path macro(String ending) throws IOException {
    String text =
        """
        folder = %s; cube = " cube=[" + %s + "]"; labels = " labels=[" + %s + "]"; formats = %s;
        names = newArray("zstd-planar-bigtiff.tif", "lzma.tif", "version-73.mat", "laea-point.tif");
        for (i = 0; i < names.length; i++)
          run("Open Hyperspectral Cube...", "cube=[" + formats + "/" + names[i] + "]");
        engines = newArray("blas", "dl4j");
        for (i = 0; i < engines.length; i++) {
          both = cube + " engine=" + engines[i] + " model=[" + folder + "/m.hyperj]";
          run("Train Spectral Classifier...", "method=sae-lr layers=24 pretrain_epochs=1 epochs=20" + labels + both);
          run("Apply Spectral Classifier...", "map=[" + folder + "/" + engines[i] + ".tif]" + both);
        }
        """
            .formatted(
                Stream.of(
                        folder,
                        Run.CUBE,
                        Run.fewLabels(folder),
                        Path.of("src/test/resources/hyperj/io").toAbsolutePath())
                    .map(path -> MacroOptions.literal(path.toString()))
                    .toArray());
    return Files.writeString(folder.resolve("both.ijm"), text + ending);
  }

  private void assertBothEnginesLearnt() {
    assertThat(Run.accuracy(folder.resolve("blas.tif"))).isGreaterThan(0.6);
    assertThat(Run.accuracy(folder.resolve("dl4j.tif"))).isGreaterThan(0.6);
  }

  private String hyperj(Object... words) throws Exception {
    return run(List.of(unpacked.resolve("hyperj")), words);
  }

  /** With ImageJ's preferences apart from the user's, but with the unpacked native libraries. */
  private String java(Object... words) throws Exception {
    Path cache = Path.of(System.getProperty("user.home"), ".javacpp", "cache");
    return run(
        List.of(
            JAVA,
            "-XX:TieredStopAtLevel=1",
            "-Duser.home=" + folder,
            "-Dorg.bytedeco.javacpp.cachedir=" + cache),
        words);
  }

  /** Returns what it printed. An error dialog would wait for ever, hence the limit. */
  private String run(List<?> program, Object... words) throws Exception {
    Path log = folder.resolve("log.txt");
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(program.stream(), Stream.of(words)).map(Object::toString).toList());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    builder.directory(folder.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(4, TimeUnit.MINUTES))
          .as(() -> "Stuck: " + builder.command())
          .isTrue();
    } finally {
      process.destroyForcibly();
    }
    String out = Files.readString(log);
    assertThat(process.exitValue()).as(out).isZero();
    return out;
  }

  private static void tool(String name, Object... words) {
    String[] arguments = Stream.of(words).map(Object::toString).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }

  private static String classPath(Path root) throws IOException {
    try (Stream<Path> paths = Files.walk(root)) {
      return paths
          .map(Path::toString)
          .filter(path -> path.endsWith(".jar"))
          .collect(Collectors.joining(File.pathSeparator));
    }
  }
}
