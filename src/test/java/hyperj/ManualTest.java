package hyperj;

import static org.assertj.core.api.Assertions.assertThat;

import hyperj.cli.Run;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
              Stream.of(Path.of("README.md")),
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
    copyFolder(Path.of("test-images"), folder.resolve("test-images"));
    copyFolder(Path.of("macros"), folder.resolve("macros"));
    for (String example : examples(page)) {
      if (example.contains("five-dyes/") && !Files.exists(folder.resolve("five-dyes"))) {
        copyFolder(RealData.file("scenes/five-dyes"), folder.resolve("five-dyes"));
      }
      Run run = Run.process(Run.java(javaWords(example).toArray()).directory(folder.toFile()));
      assertThat(run.exitCode()).as("%s%n%s%s", example, run.out(), run.err()).isZero();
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
    Files.createDirectory(target);
    try (Stream<Path> files = Files.list(source)) {
      for (Path file : files.toList()) {
        Files.copy(file, target.resolve(file.getFileName()));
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
