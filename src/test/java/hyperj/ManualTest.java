package hyperj;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import hyperj.cli.Run;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs what the manual tells people to type, page by page, and follows its links. */
class ManualTest {
  private static final Pattern BLOCK =
      Pattern.compile("^```(sh|javascript)\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");
  private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)");

  /** These open a window or build the project, and have tests of their own. */
  private static final Pattern TESTED_ELSEWHERE =
      Pattern.compile("\\./hyperj (imagej|install|uninstall|update-site)\\b.*");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
              Stream.of(
                      "README.md", "CONTRIBUTING.md", "benchmarks/README.md", "examples/README.md")
                  .map(Path::of),
              docs.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  static Stream<Path> pagesWithExamples() throws IOException {
    return pages().stream().filter(page -> !examples(page).isEmpty());
  }

  /** Each is a command line, or a whole macro. */
  private static List<String> examples(Path page) {
    return BLOCK
        .matcher(read(page))
        .results()
        .flatMap(
            block ->
                block.group(1).equals("sh")
                    ? block
                        .group(2)
                        .replace("\\\n", " ")
                        .lines()
                        .filter(line -> line.startsWith("./hyperj "))
                    : Stream.of(block.group(2)))
        .filter(example -> !TESTED_ELSEWHERE.matcher(example).matches())
        .toList();
  }

  private static String read(Path page) {
    try {
      return Files.readString(page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest
  @MethodSource("pagesWithExamples")
  void theExamplesRunInOrder(Path page) throws IOException, InterruptedException {
    copyInputs();
    for (String example : examples(page)) {
      if (example.contains("five-dyes/") && !Files.exists(folder.resolve("five-dyes"))) {
        copyFolder(RealData.file("scenes/five-dyes"), folder.resolve("five-dyes"));
      }
      Run run = Run.process(Run.java(javaWords(example).toArray()).directory(folder.toFile()));
      assertThat(run.exitCode()).as("%s%n%s%s", example, run.out(), run.err()).isZero();
    }
  }

  /** The page's "./hyperj" is a script that starts the classes under test. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void thePythonExampleReadsWhatTheCommandsWrite() throws IOException, InterruptedException {
    Optional<Path> python =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(directory -> Path.of(directory, "python3"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(python.isPresent(), "Needs python3");
    copyInputs();
    String java =
        Run.java("hyperj.cli.Main").command().stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    Path launcher =
        Files.writeString(folder.resolve("hyperj"), "#!/bin/sh\nexec " + java + " \"$@\"\n");
    Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
    String script =
        read(Path.of("docs/python.md")).replaceFirst("(?s).*?```python(.*?)```.*", "$1");

    Run run =
        Run.process(
            new ProcessBuilder(python.orElseThrow().toString(), "-c", script)
                .directory(folder.toFile()));

    assertThat(run.succeeded().out())
        .startsWith("144 x 108 pixels, 20 bands")
        .containsPattern("Water: 2\\.\\d ha")
        .containsPattern("Overall accuracy: [89]\\d\\.\\d%");
  }

  private void copyInputs() throws IOException {
    for (String name : List.of("test-images", "examples", "macros")) {
      copyFolder(Path.of(name), folder.resolve(name));
    }
  }

  private List<String> javaWords(String example) throws IOException {
    String line = example;
    if (!example.startsWith("./hyperj ")) {
      Files.writeString(folder.resolve("example.ijm"), example);
      line = "./hyperj macro example.ijm";
    }
    String command =
        line.replaceFirst("\\s+#.*", "")
            .replace(
                "./hyperj macro",
                "--add-opens=java.base/java.lang=ALL-UNNAMED hyperj.imagej.launch.HeadlessMacro")
            .replace("./hyperj", "hyperj.cli.Main");
    return WORD.matcher(command)
        .results()
        .map(word -> Objects.requireNonNullElse(word.group(1), word.group()))
        .toList();
  }

  private static void copyFolder(Path source, Path target) throws IOException {
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, target.resolve(source.relativize(file)));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndItsHeading(Path page) {
    Matcher link = LINK.matcher(read(page));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as("a link in %s", page).exists();
      if (link.group(2) != null) {
        assertThat(
                read(target).lines().filter(line -> line.startsWith("#")).map(ManualTest::anchor))
            .as("a link in %s", page)
            .contains(link.group(2));
      }
    }
  }

  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-');
  }
}
