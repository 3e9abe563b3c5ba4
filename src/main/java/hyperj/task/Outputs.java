package hyperj.task;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The files that one operation writes: all of them, or none. Each is written in a hidden {@link
 * StagingFolder}, and {@link #commit} gives all their names once all are whole. Closing without it
 * leaves earlier outputs as they were, and no new folder.
 *
 * <pre>{@code
 * Outputs.protecting(inputs).writeAll(outputs -> outputs.stage(report).write(text));
 * }</pre>
 */
public final class Outputs implements AutoCloseable {
  private final List<Path> inputs;
  private final @Nullable Path sharedStaging;
  private final Predicate<Path> mayBeLeftOver;
  private final Map<Path, StagingFolder> stagingByFolder = new HashMap<>();
  private final Map<Path, StagedFile> stagedByRealPath = new LinkedHashMap<>();
  private final Set<Path> outdated = new LinkedHashSet<>();
  private final Deque<Path> newFolders = new ArrayDeque<>();

  private Outputs(
      Collection<Path> inputs, @Nullable Path sharedStaging, Predicate<Path> mayBeLeftOver) {
    this.inputs = List.copyOf(inputs);
    this.sharedStaging = sharedStaging;
    this.mayBeLeftOver = mayBeLeftOver;
  }

  /** Outputs that refuse to replace any of {@code inputs}, under whatever name or link. */
  public static Outputs protecting(Collection<Path> inputs) {
    return new Outputs(inputs, null, file -> true);
  }

  /**
   * As {@link #protecting}, with the temporary files in a folder on the targets' file system.
   *
   * @param mayBeLeftOver false for a file that {@link #removeLeftover} need not look for
   */
  public static Outputs stagingIn(
      Path folder, Collection<Path> inputs, Predicate<Path> mayBeLeftOver) {
    return new Outputs(inputs, folder, mayBeLeftOver);
  }

  /** Commits what {@code contents} stages, and closes. */
  public void writeAll(Consumer<Outputs> contents) {
    try {
      contents.accept(this);
      commit();
    } finally {
      close();
    }
  }

  /**
   * Creates the empty temporary file that will become {@code target}, and its folder. Call it
   * before long work, so that a bad path is reported at once.
   */
  public synchronized StagedFile stage(Path target) {
    try {
      if (Files.isDirectory(target)) {
        throw BadInputException.of("%s is a folder. Give the name of a file to write.", target);
      }
      if (isInput(target)) {
        throw BadInputException.of(
            "%s is also an input, and would be overwritten. Choose another name for the output.",
            target);
      }
      Path file = resolve(target);
      if (stagedByRealPath.containsKey(file)) {
        throw BadInputException.of("%s is named for two outputs. Give each its own file.", target);
      }
      // Not Files.createTempFile, whose files only their owner can read.
      StagedFile staged = new StagedFile(target, Files.createFile(temporaryFor(file)));
      stagedByRealPath.put(file, staged);

      return staged;
    } catch (IOException e) {
      throw BadInputException.cannot("write", target, e);
    }
  }

  /** A target that has been staged. */
  public synchronized StagedFile staged(Path target) {
    return stagedByRealPath.values().stream()
        .filter(file -> file.target().equals(target))
        .findAny()
        .orElseThrow();
  }

  /**
   * Has {@link #commit} delete an earlier output that no new one replaces, unless it is an input.
   */
  public synchronized void remove(Path file) {
    outdated.add(file);
  }

  /** As {@link #remove}, for a file that can only be from before the operation. */
  public void removeLeftover(Path file) {
    if (mayBeLeftOver.test(file)) {
      remove(file);
    }
  }

  private Path temporaryFor(Path file) throws IOException {
    if (sharedStaging != null) {
      return sharedStaging.resolve(StagingFolder.uniqueName());
    }
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
    StagingFolder staging = stagingByFolder.get(folder);
    if (staging == null) {
      staging = StagingFolder.in(folder, ".hyperj-", ".part");
      stagingByFolder.put(folder, staging);
    }
    return staging.path().resolve(StagingFolder.uniqueName());
  }

  private boolean isInput(Path file) throws IOException {
    for (Path input : inputs) {
      if (Files.exists(file) && Files.exists(input) && Files.isSameFile(input, file)) {
        return true;
      }
    }
    return false;
  }

  private Path resolve(Path target) throws IOException {
    if (Files.exists(target)) {
      if (!Files.isRegularFile(target)) {
        throw BadInputException.of("%s is not an ordinary file. Give a file to write.", target);
      }
      return target.toRealPath();
    }
    Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      create(folder);
    }
    return folder.toRealPath().resolve(target.getFileName());
  }

  private void create(Path folder) throws IOException {
    List<Path> missing = new ArrayList<>();
    for (Path each = folder;
        each != null && Files.notExists(each, LinkOption.NOFOLLOW_LINKS);
        each = each.getParent()) {
      missing.add(0, each);
    }
    Files.createDirectories(folder);
    // Where files are staged elsewhere, a folder that looks empty may await another writer's.
    if (sharedStaging == null) {
      missing.forEach(newFolders::push);
    }
  }

  /**
   * Gives every staged file its name, in the order of staging. If one cannot have it, as on Windows
   * while another program has that file open, all earlier files are put back.
   */
  public synchronized void commit() {
    Renames renames = new Renames();
    Path current = Path.of("");
    int left = stagedByRealPath.size();
    try {
      for (Path file : outdated) {
        current = file;
        if (Files.isRegularFile(file)
            && !isInput(file)
            && !stagedByRealPath.containsKey(file.toRealPath())) {
          renames.remove(file, temporaryFor(file));
        }
      }
      for (Map.Entry<Path, StagedFile> file : stagedByRealPath.entrySet()) {
        current = file.getValue().target();
        renames.replace(file.getKey(), file.getValue().temporary(), --left == 0);
      }
    } catch (IOException e) {
      String cause = BadInputException.cannot("replace", current, e).getMessage();
      throw new BadInputException(
          cause + " Close it if it is open elsewhere. " + renames.undo(), e);
    }
    renames.keep();
    stagedByRealPath.clear();
    outdated.clear();
    newFolders.clear();
  }

  @Override
  public synchronized void close() {
    stagedByRealPath.values().forEach(file -> file.temporary().toFile().delete());
    stagedByRealPath.clear();
    stagingByFolder.values().forEach(StagingFolder::close);
    stagingByFolder.clear();
    // Deepest first; one that is not empty stays.
    newFolders.forEach(folder -> folder.toFile().delete());
    newFolders.clear();
  }
}
