package hyperj.cli.install;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cli.Run;
import hyperj.command.framework.Declaration;
import hyperj.command.framework.Failure;
import hyperj.imagej.launch.HeadlessMacro;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.LoaderClassPath;
import javassist.NotFoundException;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip's HyperJ among the libraries of Fiji 2.17, with its logging. */
class OldestFijiIT {
  @TempDir static Path shared;
  private static List<Path> ours;
  private static List<Path> old;
  private static List<Path> kept;

  @TempDir Path folder;

  @BeforeAll
  static void swapTheLibraries() throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(Path.of(System.getProperty("hyperj.zip")));
        Stream<Path> paths = Files.walk(zip.getPath("/"))) {
      for (Path jar : paths.filter(path -> path.toString().endsWith(".jar")).toList()) {
        Files.copy(jar, shared.resolve(jar.getFileName().toString()));
      }
    }
    ours = jarsIn(shared);
    old = jarsIn(Path.of("target/oldest-fiji").toAbsolutePath());
    Set<String> replaced =
        old.stream().map(jar -> nameOf(jar).library()).collect(Collectors.toSet());
    kept = ours.stream().filter(jar -> !replaced.contains(nameOf(jar).library())).toList();
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private static JarName nameOf(Path jar) {
    return Jar.at(jar).name();
  }

  private static List<Path> fiji() {
    return Stream.concat(old.stream(), kept.stream()).toList();
  }

  @Test
  void theInstallerAcceptsJustTheVersionsThatAreTestedHere() {
    assertThat(
            old.stream()
                .map(OldestFijiIT::nameOf)
                .filter(name -> !name.library().startsWith("logback"))
                .collect(Collectors.toMap(JarName::library, JarName::version)))
        .isEqualTo(OldestFiji.VERSIONS);
  }

  @Test
  void neitherHyperJNorALibraryThatItBringsCallsAnythingNewer() throws Exception {
    ClassPool newest = pool(ours);
    ClassPool oldest = pool(fiji());
    Set<String> packages = new HashSet<>();
    old.forEach(
        jar ->
            Jar.at(jar)
                .contents()
                .forEach(
                    path ->
                        packages.add(
                            path.replaceFirst("^([^/]+/[^/]+).*", "$1").replace('/', '.'))));
    Set<Reference> references = new HashSet<>();
    for (Path jar : kept) {
      references.addAll(Reference.allIn(jar, packages));
    }

    assertThat(references)
        .contains(
            new Reference(
                "com.google.gson.stream.JsonWriter", "setIndent", "(Ljava/lang/String;)V"));
    assertThat(references).filteredOn(used -> used.isIn(newest) && !used.isIn(oldest)).isEmpty();
    Reference newer =
        new Reference(
            "com.google.gson.stream.JsonWriter",
            "getFormattingStyle",
            "()Lcom/google/gson/FormattingStyle;");
    assertThat(List.of(newer.isIn(newest), newer.isIn(oldest))).containsExactly(true, false);
  }

  private static ClassPool pool(List<Path> jars) throws NotFoundException {
    ClassPool pool = new ClassPool();
    pool.appendClassPath(new LoaderClassPath(ClassLoader.getPlatformClassLoader()));
    for (Path jar : jars) {
      pool.appendClassPath(jar.toString());
    }
    return pool;
  }

  /** A method or a field in a constant pool, or a class if the name is empty. */
  private record Reference(String owner, String name, String descriptor) {
    static List<Reference> allIn(Path jar, Set<String> packages) throws IOException {
      List<Reference> found = new ArrayList<>();
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        for (ZipEntry entry :
            zip.stream().filter(each -> each.getName().endsWith(".class")).toList()) {
          ConstPool pool =
              new ClassFile(new DataInputStream(new BufferedInputStream(zip.getInputStream(entry))))
                  .getConstPool();
          IntStream.range(1, pool.getSize())
              .mapToObj(index -> at(pool, index))
              .flatMap(Optional::stream)
              .filter(used -> packages.stream().anyMatch(used.owner::startsWith))
              .forEach(found::add);
        }
      }
      return found;
    }

    private static Optional<Reference> at(ConstPool pool, int index) {
      return switch (pool.getTag(index)) {
        case ConstPool.CONST_Class -> Optional.of(new Reference(pool.getClassInfo(index), "", ""));
        case ConstPool.CONST_Fieldref,
            ConstPool.CONST_Methodref,
            ConstPool.CONST_InterfaceMethodref -> {
          int member = pool.getMemberNameAndType(index);
          yield Optional.of(
              new Reference(
                  pool.getClassInfo(pool.getMemberClass(index)),
                  pool.getUtf8Info(pool.getNameAndTypeName(member)),
                  pool.getUtf8Info(pool.getNameAndTypeDescriptor(member))));
        }
        default -> Optional.empty();
      };
    }

    boolean isIn(ClassPool jars) {
      try {
        CtClass type = jars.get(owner);
        if (name.equals("<init>")) {
          type.getConstructor(descriptor);
        } else if (descriptor.startsWith("(")) {
          type.getMethod(name, descriptor);
        } else if (!name.isEmpty()) {
          type.getField(name, descriptor);
        }
        return true;
      } catch (NotFoundException absent) {
        return false;
      }
    }
  }

  @Test
  void everyCommandRunsAndNoLibraryLogs() throws Exception {
    Path cubes = Files.createDirectory(folder.resolve("cubes"));
    Files.copy(Run.CUBE, cubes.resolve("a.hdr"));
    Files.copy(Run.CUBE.resolveSibling("sample.img"), cubes.resolve("a.img"));
    Files.writeString(
        folder.resolve("points.csv"), "x,y,class\n30,80,water\n31,80,water\n66,44,wheat\n");
    Files.writeString(
        folder.resolve("points.geojson"),
        """
        {"type": "Feature", "properties": {"class": "soil"}, "geometry": {"type": "Point", "coordinates": [120, 52]}}
        """);
    String macro =
        """
        formats = getArgument();
        names = newArray("zstd-planar-bigtiff.tif", "lzma.tif", "version-73.mat", "laea-point.tif");
        for (i = 0; i < names.length; i++)
          run("Open Hyperspectral Cube...", "json cube=[" + formats + "/" + names[i] + "]");
        run("Open HyperJ Sample");
        run("Cluster Spectra...", "map=clusters.tif overlay=clusters.png");
        run("Suggest Where to Label...", "output=places.csv");
        run("Find Important Bands...", "output=bands.csv plot=bands.png");
        run("Train Spectral Classifier...", "method=sam labels=points.csv labels=points.geojson model=m.hyperj");
        run("Train Spectral Classifier...", "method=sae-lr epochs=2 pretrain_epochs=1 pictures=pictures model=m.hyperj");
        run("Export Spectral Network...", "model=m.hyperj output=network.zip");
        run("Train Spectral Classifier...", "method=svm model=m.hyperj");
        run("Apply Spectral Classifier...", "model=m.hyperj map=map.tif areas=areas.csv");
        run("Measure Spectral Objects...", "output=objects.csv rois=objects.zip label_image=objects.tif");
        run("Evaluate Spectral Classifier...", "method=auto,random-forest runs=1 report=report");
        run("Batch Spectral Classification...", "model=m.hyperj input=cubes output=maps overlays");
        run("Unmix Spectra...", "find=3 abundances=amounts.tif overlay=amounts.png plot=spectra.png");
        run("Extract Spectral Features...", "output=pca.hdr");
        """;
    assertThat(Declaration.all()).allMatch(command -> macro.contains(command.label()));

    Run run =
        java(
                HeadlessMacro.class.getName(),
                Files.writeString(folder.resolve("all.ijm"), macro),
                Path.of("src/test/resources/hyperj/io").toAbsolutePath())
            .succeeded();

    assertThat(run.out() + run.err()).doesNotContainPattern("\\b(DEBUG|INFO|WARN|ERROR)\\b");
    assertThat(folder.resolve("report/metrics.json")).content().contains("\n  \"");
    assertThat(Run.values(folder.resolve("maps/a.tif")))
        .isEqualTo(Run.values(folder.resolve("map.tif")));
    assertThat(Run.accuracy(folder.resolve("map.tif"))).isGreaterThan(0.6);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void otherPluginsKeepTheirLoggingAndTheirThreads() throws Exception {
    Run run =
        java(FijiProbe.class.getName(), Run.CUBE, Run.fewLabels(folder), "m.hyperj").succeeded();

    assertThat(run.out())
        .containsPattern("Probability: \\d")
        .contains("BLAS threads: 2", "ND4J keeps its threads: true");
    assertThat(run.out().lines().filter(line -> line.contains("smile") || line.contains("nd4j")))
        .singleElement()
        .asString()
        .endsWith("Another plugin's line");
  }

  @Test
  void aHeadlessJobThatAsksForItEndsWithTheErrorAndItsExitCode() throws Exception {
    Run run =
        java(
            "-D" + Failure.EXIT_ON_ERROR + "=true", FijiProbe.class.getName(), Run.CUBE, Run.TRUTH);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err().lines())
        .containsExactly("Error: model is missing. The model file to write (.hyperj).");
  }

  @Test
  void withNoPlaceForNativeLibrariesTheMessageSaysHowToGiveOne() throws Exception {
    Path noFolder = Files.createFile(folder.resolve("file")).resolve("below");

    Run run =
        java(
            "-Duser.home=" + noFolder,
            "-Djava.io.tmpdir=" + noFolder,
            "hyperj.cli.Main",
            "cluster",
            "--cube",
            Run.CUBE,
            "--map",
            "map.tif");

    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err())
        .containsOnlyOnce("-Dorg.bytedeco.javacpp.cachedir=FOLDER")
        .doesNotContain("\tat ");
  }

  private Run java(Object... words) throws Exception {
    Stream<Path> probe = Stream.of(Path.of("target/test-classes").toAbsolutePath());
    String classPath =
        Stream.concat(fiji().stream(), probe)
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    ProcessBuilder builder = Run.java(words);
    builder.command().set(builder.command().indexOf("-cp") + 1, classPath);
    builder
        .command()
        .addAll(
            1, List.of("-Djava.awt.headless=true", "--add-opens=java.base/java.lang=ALL-UNNAMED"));
    return Run.process(builder.directory(folder.toFile()));
  }
}
