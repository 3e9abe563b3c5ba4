package hyperj.task;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * The files that one operation writes. Each is written under a temporary name, and all are renamed
 * by {@link #commit} once all are whole. Closing without it leaves earlier outputs as they were,
 * and no new folder.
 *
 * <pre>{@code
 * try (Outputs outputs = Outputs.protecting(inputs)) {
 *   Files.writeString(outputs.stage(report), text);
 *   outputs.commit();
 * }
 * }</pre>
 */
public final class Outputs implements AutoCloseable {
  private final List<Path> inputs;
  private final @Nullable Path stagingFolder;
  private final Map<Path, Path> temporaryByTarget = new LinkedHashMap<>();
  private final List<Path> outdated = new ArrayList<>();
  private final Deque<Path> newFolders = new ArrayDeque<>();

  private Outputs(Collection<Path> inputs, @Nullable Path stagingFolder) {
    this.inputs = List.copyOf(inputs);
    this.stagingFolder = stagingFolder;
  }

  /** Outputs that refuse to replace any of {@code inputs}, under whatever name or link. */
  public static Outputs protecting(Collection<Path> inputs) {
    return new Outputs(inputs, null);
  }

  /** As {@link #protecting}, with the temporary files in a folder on the targets' file system. */
  public static Outputs stagingIn(Path folder, Collection<Path> inputs) {
    return new Outputs(inputs, folder);
  }

  /**
   * Creates the empty temporary file that will become {@code target}, and its folder. Call it
   * before long work, so that a bad path is reported at once.
   */
  public synchronized Path stage(Path target) {
    try {
      if (Files.isDirectory(target)) {
        throw BadInputException.of("%s is a folder. Give the name of a file to write.", target);
      }
      refuseInput(target);
      Path file = resolve(target);
      if (temporaryByTarget.containsKey(file)) {
        throw BadInputException.of("%s is named for two outputs. Give each its own file.", target);
      }
      // Not Files.createTempFile, whose files only their owner can read.
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      String name = ".hyperj-" + unique + ".part";
      Path temporary =
          Files.createFile(
              stagingFolder == null ? file.resolveSibling(name) : stagingFolder.resolve(name));
      temporaryByTarget.put(file, temporary);
      outdated.remove(target);
      return temporary;
    } catch (IOException e) {
      throw BadInputException.cannot("write", target, e);
    }
  }

  /** The temporary file of a target that has been staged. */
  public synchronized Path staged(Path target) {
    try {
      return Objects.requireNonNull(temporaryByTarget.get(resolve(target)));
    } catch (IOException e) {
      throw BadInputException.cannot("write", target, e);
    }
  }

  /**
   * Has {@link #commit} delete an earlier output that no new one replaces, unless it is an input.
   */
  public synchronized void remove(Path file) {
    outdated.add(file);
  }

  private void refuseInput(Path target) throws IOException {
    if (isInput(target)) {
      throw BadInputException.of(
          "%s is also an input, and would be overwritten. Choose another name for the output.",
          target);
    }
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
    if (stagingFolder == null) {
      missing.forEach(newFolders::push);
    }
  }

  /** Gives every staged file its name, in the order of staging. */
  public synchronized void commit() {
    temporaryByTarget.forEach(
        (target, temporary) -> {
          try {
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
          } catch (IOException e) {
            throw BadInputException.cannot("write", target, e);
          }
        });
    temporaryByTarget.clear();
    newFolders.clear();
    for (Path file : outdated) {
      try {
        if (!isInput(file)) {
          Files.deleteIfExists(file);
        }
      } catch (IOException e) {
        throw BadInputException.cannot("delete", file, e);
      }
    }
    outdated.clear();
  }

  @Override
  public synchronized void close() {
    for (Path temporary : temporaryByTarget.values()) {
      if (!temporary.toFile().delete()) {
        temporary.toFile().deleteOnExit();
      }
    }
    temporaryByTarget.clear();
    // Deepest first; one that is not empty stays.
    newFolders.forEach(folder -> folder.toFile().delete());
    newFolders.clear();
  }
}
