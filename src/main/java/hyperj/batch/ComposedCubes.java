package hyperj.batch;

import hyperj.cube.Cube;
import hyperj.io.CubeFiles;
import hyperj.model.input.ModelInput;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Decides which VRTs and subfolders of a batch are cubes, and which files are only parts of those.
 * People keep both beside their scans for other reasons too, so there they must prove to be cubes.
 */
final class ComposedCubes {
  private static final int PICTURE_BANDS = 4;

  private final Path folder;
  private final ModelInput modelInput;
  private final Task task;
  private final Map<CubeName, Contents> known = new HashMap<>();

  /** What opening a cube shows. One that cannot be opened has a problem, and no bands. */
  private record Contents(int bands, boolean wavelengths, List<Path> files, String problem) {}

  ComposedCubes(Path folder, ModelInput modelInput, Task task) {
    this.folder = folder;
    this.modelInput = modelInput;
    this.task = task;
  }

  /** Whether it has so few bands that it is a preview, rather than a cube for the model. */
  boolean isPicture(CubeName name) {
    int bands = contents(name).bands;
    return bands > 0 && bands <= PICTURE_BANDS && bands < modelInput.bands();
  }

  /**
   * The cubes among these names, in their order, so that no pixel gets a class twice.
   *
   * @param isScan false for references and masks
   */
  List<CubeName> select(List<CubeName> names, Predicate<CubeName> isScan) {
    if (names.stream().noneMatch(CubeName::isComposed)) {
      return names;
    }
    Set<CubeName> leftOut = repeated(names);
    boolean besideScans =
        names.stream()
            .filter(name -> !name.isComposed() && !leftOut.contains(name) && isScan.test(name))
            .anyMatch(name -> contents(name).bands != 1 || modelInput.bands() == 1);
    return names.stream()
        .filter(name -> !leftOut.contains(name))
        .filter(name -> !name.isComposed() || isTaken(name, besideScans))
        .toList();
  }

  /** The parts of each VRT, or else the VRT, if it is made of what are cubes by themselves. */
  private Set<CubeName> repeated(List<CubeName> names) {
    Map<Path, CubeName> byPath = new HashMap<>();
    names.forEach(name -> byPath.put(CubeFolder.realPath(folder.resolve(name.opened())), name));
    Set<CubeName> leftOut = new HashSet<>();
    for (CubeName vrt : names.stream().filter(name -> name.isVrt() && fits(name)).toList()) {
      Set<CubeName> sources = new HashSet<>();
      for (Path file : contents(vrt).files.stream().map(CubeFolder::realPath).toList()) {
        sources.add(byPath.getOrDefault(file, byPath.getOrDefault(file.getParent(), vrt)));
      }
      sources.remove(vrt);
      List<CubeName> cubes = sources.stream().filter(source -> standsAlone(source, vrt)).toList();
      if (cubes.isEmpty()) {
        leftOut.addAll(sources);
        note("Left out as parts of %s: %s.", vrt, List.copyOf(sources));
      } else {
        leftOut.add(vrt);
        note("Left out %s, since what it is made of gets maps: %s.", vrt, cubes);
      }
    }
    return leftOut;
  }

  private boolean standsAlone(CubeName source, CubeName vrt) {
    return !source.isFolder()
        && fits(source)
        && contents(source).bands >= Math.min(contents(vrt).bands, modelInput.bands());
  }

  private void note(String format, CubeName vrt, List<CubeName> sources) {
    if (!sources.isEmpty()) {
      List<String> files = sources.stream().map(CubeName::file).sorted().toList();
      task.note(format, vrt.file(), Wording.some(files, BatchSummary.NAMED));
    }
  }

  /** Where there are no other scans, one that is damaged or does not fit is a bad cube. */
  private boolean isTaken(CubeName name, boolean besideScans) {
    if (besideScans ? fits(name) : !(name.isVrt() && isPicture(name))) {
      return true;
    }
    Contents contents = contents(name);
    if (contents.problem.isEmpty()) {
      task.note(
          "Left out %s, which has %d bands where the model has %d.",
          name.file(), contents.bands, modelInput.original().count());
    } else {
      task.warn("Left out %s: %s", name.file(), contents.problem);
    }
    return false;
  }

  private boolean fits(CubeName name) {
    Contents contents = contents(name);
    return modelInput.takes(contents.bands, contents.wavelengths) && !isPicture(name);
  }

  boolean opens(CubeName name) {
    return contents(name).problem.isEmpty();
  }

  private Contents contents(CubeName name) {
    return known.computeIfAbsent(name, this::open);
  }

  private Contents open(CubeName name) {
    task.checkCancelled();
    try (Cube cube = CubeFiles.open(folder.resolve(name.opened()))) {
      return new Contents(cube.bands(), cube.metadata().wavelengths() != null, cube.files(), "");
    } catch (BadInputException e) {
      return new Contents(0, false, List.of(), Objects.requireNonNull(e.getMessage()));
    }
  }
}
