package hyperj.io.stack;

import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.io.CubeFiles;
import hyperj.io.enmap.EnmapMetadata;
import hyperj.io.format.FileNames;
import hyperj.io.format.UnreadFormats;
import hyperj.io.tivita.TivitaFormat;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A folder that may be one cube: a Specim capture, the folder of an EnMAP product or a TIVITA
 * recording, or one image for each band. Its kind is told from the names in it.
 */
public final class FolderCube {
  private static final String CAPTURE = "capture";

  private final Path folder;
  private final List<String> names;

  /** Lists the folder. */
  public FolderCube(Path folder) {
    this.folder = folder;
    names = namesIn(folder);
  }

  /** What a folder holds that is not hidden, sorted. */
  public static List<String> namesIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> !name.startsWith("."))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw BadInputException.cannot("read", folder, e);
    } catch (UncheckedIOException e) {
      throw BadInputException.cannot("read", folder, Objects.requireNonNull(e.getCause()));
    }
  }

  private String name() {
    Path last = folder.toAbsolutePath().normalize().getFileName();
    return String.valueOf(Objects.requireNonNullElse(last, folder));
  }

  /** The capture that this is or holds. */
  private Optional<FolderCube> capture() {
    Stream<FolderCube> inner =
        names.stream()
            .filter(CAPTURE::equalsIgnoreCase)
            .map(folder::resolve)
            .filter(Files::isDirectory)
            .map(FolderCube::new);
    return Stream.concat(inner, Stream.of(this).filter(self -> name().equalsIgnoreCase(CAPTURE)))
        .filter(capture -> capture.names.stream().anyMatch(FileNames::isHeader))
        .findFirst();
  }

  private List<String> products() {
    return names.stream()
        .filter(name -> EnmapMetadata.isImageName(name) || TivitaFormat.isCubeName(name))
        .toList();
  }

  /** Whether the names in it are those of a cube, which may yet prove damaged. */
  public boolean looksLikeCube() {
    return capture().isPresent() || !products().isEmpty() || BandImages.areAmong(names);
  }

  /** Whether it has references of its own. */
  public boolean isCapture() {
    return capture().isPresent();
  }

  /** The cube, named after the folder, which is the first of its files. The caller closes it. */
  public Cube open(Task task) {
    Cube cube = contents(task);
    List<Path> files =
        Stream.of(List.of(folder), capture().map(it -> it.folder).stream().toList(), cube.files())
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new Cube(name(), files, cube.raster(), cube.metadata(), cube.corrections());
  }

  private Cube contents(Task task) {
    Optional<FolderCube> capture = capture();
    if (capture.isPresent()) {
      return new SpecimCapture(capture.get().folder, capture.get().names, task).open();
    }
    List<String> products = products();
    if (products.size() > 1) {
      throw BadInputException.of(
          "%s holds several cubes: %s. Give one of them.", folder, Wording.some(products, 4));
    }
    if (products.size() == 1) {
      return CubeFiles.open(folder.resolve(products.get(0)), null, AxisChoice.open(task));
    }
    return BandFolder.open(folder, names, task).orElseThrow(this::noCube);
  }

  private BadInputException noCube() {
    return UnreadFormats.refusalOf(folder)
        .orElseGet(
            () ->
                BadInputException.of(
                    "%s is a folder, but neither a Specim capture nor one with an image (TIFF, PNG, JPEG, BMP) for each band. Give the file that holds the cube, or use batch for a folder of cubes.",
                    folder));
  }
}
