package hyperj.batch;

import hyperj.io.bioformats.MicroscopeFormat;
import hyperj.io.enmap.EnmapMetadata;
import hyperj.io.format.FileNames;
import hyperj.io.stack.FolderCube;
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
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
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
  private static final String NO_CUBES =
      "(?i)labels?|masks?|maps?|previews?|thumb(nail)?s|rgb|results?|annotations?|gt|ground.?truth";

  private final BatchRequest request;
  private final ModelInput modelInput;
  private final MapFolder maps;
  private final Task task;
  private final ComposedCubes composed;

  CubeFolder(BatchRequest request, ModelInput modelInput, MapFolder maps, Task task) {
    this.request = request;
    this.modelInput = modelInput;
    this.maps = maps;
    this.task = task;
    composed = new ComposedCubes(request.input().toPath(), modelInput, task);
  }

  List<BatchEntry> entries() {
    Set<Path> given = realPaths(request.sharedFiles().stream());
    List<CubeName> found = found(given);
    ReferenceFiles references = new ReferenceFiles(found);
    Map<Boolean, List<CubeName>> byRole =
        found.stream()
            .collect(
                Collectors.partitioningBy(
                    cube -> references.contains(cube) || isAmong(cube, given)));
    List<CubeName> aside = byRole.getOrDefault(true, List.of());
    leaveOut("references or masks", aside.stream().map(CubeName::file).toList());
    List<CubeName> cubes = withoutCompanions(byRole.getOrDefault(false, List.of()));
    Map<CubeName, String> stems = stems(cubes);
    return cubes.stream()
        .map(cube -> entry(cube, stems.getOrDefault(cube, cube.stem()), references))
        .toList();
  }

  /** The cubes, references and masks, in the order of their names. */
  private List<CubeName> found(Set<Path> given) {
    Map<Boolean, List<String>> byKind =
        names().stream().collect(Collectors.partitioningBy(name -> file(name).isDirectory()));
    List<String> files =
        byKind.getOrDefault(false, List.of()).stream()
            .filter(name -> !EnmapMetadata.isQuicklookName(name))
            .toList();
    Map<Boolean, List<String>> unknown =
        CubeName.unknownFiles(files).stream()
            .collect(
                Collectors.partitioningBy(
                    name -> MicroscopeFormat.EXTENSIONS.contains(FileNames.extension(name))));
    leaveOut("of no format that HyperJ reads", unknown.getOrDefault(false, List.of()));
    leaveOut("files that only HyperJ in Fiji reads", unknown.getOrDefault(true, List.of()));
    Stream<CubeName> folders =
        byKind.getOrDefault(true, List.of()).stream().filter(this::isCube).map(CubeName::ofFolder);
    List<CubeName> all =
        Stream.concat(CubeName.among(files).stream(), folders)
            .sorted(Comparator.comparing(CubeName::file))
            .toList();
    ReferenceFiles references = new ReferenceFiles(all);
    return composed.select(all, cube -> !references.contains(cube) && !isAmong(cube, given));
  }

  /** Labels, previews and the maps of a batch are numbered images too, but no bands. */
  private boolean isCube(String subfolder) {
    Path path = file(subfolder).toPath();
    if (subfolder.matches(NO_CUBES)
        || new MapFolder(path.toFile(), false).records().toFile().isDirectory()
        || realPath(path).equals(realPath(maps.path()))) {
      return false;
    }
    try {
      return new FolderCube(path).looksLikeCube();
    } catch (BadInputException e) {
      task.warn("Left out %s: %s", subfolder, e.getMessage());
      return false;
    }
  }

  private void leaveOut(String as, List<String> files) {
    if (!files.isEmpty()) {
      task.note("Left out as %s: %s.", as, Wording.some(files, BatchSummary.NAMED));
    }
  }

  /** Keeps a broken link, which is then reported. */
  private List<String> names() {
    Path folder = request.input().toPath();
    if (Files.isRegularFile(folder)) {
      throw BadInputException.of(
          "%s is a file. Give the folder that holds the cubes, or use classify.", folder);
    }
    return FolderCube.namesIn(folder).stream().filter(name -> !maps.wroteAmongCubes(name)).toList();
  }

  private boolean isAmong(CubeName cube, Set<Path> files) {
    return !Collections.disjoint(
        files, realPaths(Stream.of(cube.file(), cube.opened()).map(name -> file(name).toPath())));
  }

  private static Set<Path> realPaths(Stream<Path> files) {
    return files.map(CubeFolder::realPath).collect(Collectors.toSet());
  }

  static Path realPath(Path file) {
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
            .filter(c -> !(c.loneHeader() && tiffs.contains(c.stem()) && !composed.opens(c)))
            .toList();
    Map<String, Long> stems = counts(described.stream().map(CubeName::stem).toList());
    return described.stream()
        .filter(
            cube ->
                !(cube.isTiff() && isNamedAfterAnother(cube, stems) && composed.isPicture(cube)))
        .toList();
  }

  private static boolean isNamedAfterAnother(CubeName cube, Map<String, Long> stems) {
    String stem = CubeName.folded(cube.stem());
    return stems.getOrDefault(stem, 0L) > 1
        || IntStream.range(1, stem.length())
            .filter(end -> !Character.isLetterOrDigit(stem.charAt(end)))
            .anyMatch(end -> stems.containsKey(stem.substring(0, end)));
  }

  /** A VRT or a subfolder never changes the name of a file's map. */
  private static Map<CubeName, String> stems(List<CubeName> cubes) {
    List<CubeName> files = cubes.stream().filter(cube -> !cube.isComposed()).toList();
    List<String> unique = uniqueStems(files);
    Map<CubeName, String> stems = new HashMap<>();
    IntStream.range(0, files.size()).forEach(i -> stems.put(files.get(i), unique.get(i)));
    Set<String> taken = new HashSet<>(counts(unique).keySet());
    for (CubeName cube : cubes.stream().filter(CubeName::isComposed).toList()) {
      String stem = cube.stem();
      while (!taken.add(CubeName.folded(stem))) {
        stem += cube.isFolder() ? ".folder" : ".vrt";
      }
      stems.put(cube, stem);
    }
    return stems;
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

  /**
   * A reference is taken from the folder only in place of one that the model stores. A capture has
   * its own.
   */
  private BatchEntry entry(CubeName cube, String stem, ReferenceFiles references) {
    CorrectionFiles corrections = request.corrections();
    boolean capture = cube.isFolder() && new FolderCube(file(cube.file()).toPath()).isCapture();
    if (corrections.storedReferences() && !capture) {
      corrections =
          corrections.or(
              modelInput.hasDark() ? fileOf(references.of(cube, "dark")) : null,
              modelInput.hasWhite() ? fileOf(references.of(cube, "white")) : null);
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
