package hyperj.workbench.files;

import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.io.RasterWriter;
import hyperj.model.Model;
import hyperj.model.ModelFile;
import hyperj.render.Overlay;
import hyperj.render.Pictures;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Writes one file, whole or not at all, and never over one of the {@code inputs}. */
public final class Exports {
  /** A way to write a model's result. */
  public interface Export {
    Path write(Model model, Cube cube, Path file, List<Path> inputs, Task task);
  }

  private Exports() {}

  public static Path labels(Labels labels, Cube cube, Path file, List<Path> inputs) {
    return write(
        file, inputs, outputs -> RasterWriter.write(file, outputs, labels, cube.metadata()));
  }

  public static Path model(Model model, Path file, List<Path> inputs) {
    return write(file, inputs, outputs -> ModelFile.write(model, outputs.stage(file)));
  }

  public static Path map(Model model, Cube cube, Path file, List<Path> inputs, Task task) {
    return write(
        file,
        inputs,
        outputs -> {
          try (RasterWriter writer =
              RasterWriter.createMap(
                  file, outputs, cube.width(), cube.height(), model.legend(), cube.metadata())) {
            model.classify(cube, task, tile -> writer.write(tile.region(), tile.numbers()));
          }
        });
  }

  public static Path overlay(Model model, Cube cube, Path file, List<Path> inputs, Task task) {
    return write(
        file,
        inputs,
        outputs -> {
          Path staged = outputs.stage(file);
          Overlay overlay = new Overlay(cube, model.legend());
          model.classify(cube, task, tile -> overlay.add(tile.region(), tile.numbers()));
          try {
            Files.write(staged, Pictures.png(overlay.image(task)));
          } catch (IOException e) {
            throw BadInputException.cannot("write", file, e);
          }
        });
  }

  private static Path write(Path file, List<Path> inputs, Consumer<Outputs> contents) {
    try (Outputs outputs = Outputs.protecting(inputs)) {
      contents.accept(outputs);
      outputs.commit();
    }
    return file;
  }

  /** A name that no file has yet: that of {@code file}, with another ending. */
  public static Path beside(Path file, String ending) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
    return IntStream.iterate(1, n -> n + 1)
        .mapToObj(n -> file.resolveSibling(stem + (n == 1 ? "" : "-" + n) + ending))
        .filter(name -> !Files.exists(name))
        .findFirst()
        .orElseThrow();
  }
}
