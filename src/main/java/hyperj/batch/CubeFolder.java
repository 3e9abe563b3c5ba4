package hyperj.batch;

import hyperj.cube.Cube;
import hyperj.io.CubeFiles;
import hyperj.model.input.ModelInput;
import hyperj.pipeline.CorrectionFiles;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the cubes among all else that a folder of scans holds. All shards find the same list. */
final class CubeFolder {
  private static final int PICTURE_BANDS = 4;

  private final BatchRequest request;
  private final ModelInput intake;
  private final MapFolder maps;
  private final Task task;

  CubeFolder(BatchRequest request, ModelInput intake, MapFolder maps, Task task) {
    this.request = request;
    this.intake = intake;
    this.maps = maps;
    this.task = task;
  }

  List<BatchEntry> entries() {
    List<String> files = files();
    leaveOut("of no format that HyperJ reads", CubeName.strangers(files));
    List<CubeName> found = CubeName.among(files);
    ReferenceFiles references = new ReferenceFiles(found);
    Set<Path> given = realPaths(request.sharedFiles().stream());
    Map<Boolean, List<CubeName>> byRole =
        found.stream()
            .collect(
                Collectors.partitioningBy(
                    cube -> references.contains(cube) || isAmong(cube, given)));
    List<CubeName> aside = byRole.getOrDefault(true, List.of());
    leaveOut("references or masks", aside.stream().map(CubeName::file).toList());
    List<CubeName> cubes = withoutCompanions(byRole.getOrDefault(false, List.of()));
    List<String> stems = uniqueStems(cubes);
    return IntStream.range(0, cubes.size())
        .mapToObj(i -> entry(cubes.get(i), stems.get(i), references))
        .toList();
  }

  private void leaveOut(String as, List<String> files) {
    if (!files.isEmpty()) {
      task.note("Left out as %s: %s.", as, Wording.some(files, BatchSummary.NAMED));
    }
  }

  /** Keeps a broken link, which is then reported. */
  private List<String> files() {
    Path folder = request.input().toPath();
    if (Files.isRegularFile(folder)) {
      throw BadInputException.of(
          "%s is a file. Give the folder that holds the cubes, or use classify.", folder);
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> !Files.isDirectory(file))
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> !name.startsWith(".") && !maps.wroteAmongCubes(name))
          .toList();
    } catch (IOException e) {
      throw BadInputException.cannot("read", folder, e);
    }
  }

  private boolean isAmong(CubeName cube, Set<Path> files) {
    return !Collections.disjoint(
        files, realPaths(Stream.of(cube.file(), cube.opened()).map(name -> file(name).toPath())));
  }

  private static Set<Path> realPaths(Stream<Path> files) {
    return files.map(CubeFolder::realPath).collect(Collectors.toSet());
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException reportedWhenOpened) {
      return file;
    }
  }

  /** Without previews and sidecar headers. Only files that are named after a cube are opened. */
  private List<CubeName> withoutCompanions(List<CubeName> cubes) {
    Set<String> tiffs =
        cubes.stream().filter(CubeName::isTiff).map(CubeName::stem).collect(Collectors.toSet());
    List<CubeName> described =
        cubes.stream()
            .filter(c -> !(c.loneHeader() && tiffs.contains(c.stem()) && bands(c).isEmpty()))
            .toList();
    Map<String, Long> stems = counts(described.stream().map(CubeName::stem).toList());
    return described.stream()
        .filter(cube -> !(cube.isTiff() && isNamedAfterAnother(cube, stems) && isPicture(cube)))
        .toList();
  }

  private static boolean isNamedAfterAnother(CubeName cube, Map<String, Long> stems) {
    String stem = CubeName.folded(cube.stem());
    return stems.getOrDefault(stem, 0L) > 1
        || IntStream.range(1, stem.length())
            .filter(end -> !Character.isLetterOrDigit(stem.charAt(end)))
            .anyMatch(end -> stems.containsKey(stem.substring(0, end)));
  }

  private boolean isPicture(CubeName cube) {
    return bands(cube).filter(n -> n <= PICTURE_BANDS && n < intake.bands()).isPresent();
  }

  /** Nothing for a file that cannot be opened. */
  private Optional<Integer> bands(CubeName name) {
    task.checkCancelled();
    try (Cube cube = CubeFiles.open(file(name.opened()).toPath())) {
      return Optional.of(cube.bands());
    } catch (BadInputException e) {
      return Optional.empty();
    }
  }

  /** Cubes that share a stem keep their extensions, which may clash in turn with another's stem. */
  private static List<String> uniqueStems(List<CubeName> cubes) {
    List<String> stems = cubes.stream().map(CubeName::stem).toList();
    while (true) {
      List<String> before = stems;
      Map<String, Long> counts = counts(before);
      stems =
          IntStream.range(0, cubes.size())
              .mapToObj(
                  i ->
                      counts.getOrDefault(CubeName.folded(before.get(i)), 0L) > 1
                          ? cubes.get(i).file()
                          : before.get(i))
              .toList();
      if (stems.equals(before)) {
        return stems;
      }
    }
  }

  private static Map<String, Long> counts(List<String> names) {
    return names.stream().collect(Collectors.groupingBy(CubeName::folded, Collectors.counting()));
  }

  /** A reference is taken from the folder only in place of one that the model stores. */
  private BatchEntry entry(CubeName cube, String stem, ReferenceFiles references) {
    CorrectionFiles corrections = request.corrections();
    if (corrections.storedReferences()) {
      corrections =
          corrections.or(
              intake.hasDark() ? fileOf(references.of(cube, "dark")) : null,
              intake.hasWhite() ? fileOf(references.of(cube, "white")) : null);
    }
    return new BatchEntry(cube.file(), file(cube.opened()), stem, corrections);
  }

  private @Nullable File fileOf(Optional<CubeName> reference) {
    return reference.map(name -> file(name.opened())).orElse(null);
  }

  private File file(String name) {
    return new File(request.input(), name);
  }
}
