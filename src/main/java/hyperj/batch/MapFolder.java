package hyperj.batch;

import hyperj.io.format.FileNames;
import hyperj.task.BadInputException;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Where a batch's outputs go. What it must remember is in the hidden folder {@code .hyperj}.
 *
 * @param holdsCubes whether it is the input folder too, where a map cannot take its cube's name
 */
record MapFolder(File folder, boolean holdsCubes) implements Serializable {
  static MapFolder of(BatchRequest request) {
    Path output = request.output().toPath();
    try {
      return new MapFolder(
          request.output(),
          Files.exists(output) && Files.isSameFile(output, request.input().toPath()));
    } catch (IOException e) {
      throw BadInputException.cannot("read", request.input().toPath(), e);
    }
  }

  Path path() {
    return folder.toPath();
  }

  Path map(BatchEntry entry) {
    return path().resolve(entry.stem() + (holdsCubes ? "-map.tif" : ".tif"));
  }

  Path overlay(BatchEntry entry) {
    return path().resolve(entry.stem() + "-overlay.png");
  }

  Path table(boolean ofAmounts) {
    return path().resolve(ofAmounts ? "amounts.csv" : "areas.csv");
  }

  Path objects() {
    return path().resolve("objects.csv");
  }

  /** One cube's part of {@link #objects}. */
  Path objectRows(BatchEntry entry) {
    return records().resolve(map(entry).getFileName() + ".csv");
  }

  Path records() {
    return path().resolve(".hyperj");
  }

  Path record(BatchEntry entry) {
    return record(String.valueOf(map(entry).getFileName()));
  }

  private Path record(String map) {
    return records().resolve(map + ".json");
  }

  /** Of all its files, in lower case. */
  Set<String> extensions() throws IOException {
    try (Stream<Path> files = Files.list(path())) {
      return files.map(FileNames::extension).collect(Collectors.toUnmodifiableSet());
    }
  }

  /** NFS shows what other machines have just written only once the folder is opened again. */
  void refresh() throws IOException {
    for (Path stale : List.of(path(), records())) {
      try (DirectoryStream<Path> files = Files.newDirectoryStream(stale)) {
        files.forEach(file -> {});
      }
    }
  }

  /** Whether a file of the input folder is the map of an earlier run. */
  boolean wroteAmongCubes(String file) {
    return holdsCubes && Files.exists(record(file));
  }

  /** Among the cubes, a file that only has a map's name may be a cube. */
  void requireFreeName(BatchEntry entry) {
    if (holdsCubes && Files.exists(map(entry)) && !Files.exists(record(entry))) {
      throw BadInputException.of(
          "The map of %s would overwrite %s, which no batch has written. Choose another output folder.",
          entry.cube(), map(entry));
    }
  }
}
