package hyperj.io.envi;

import hyperj.cube.Cube;
import hyperj.io.format.InputFile;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * An ENVI spectral library ({@code .sli}).
 *
 * @param spectra one pixel wide, with a row for each spectrum; the caller closes it
 * @param names the header's "spectra names"
 */
public record EnviLibrary(Cube spectra, List<String> names) {
  /** Opens a library by its header or its data file. Empty if the file is something else. */
  public static Optional<EnviLibrary> open(Path path, Task task) {
    EnviHeader header;
    try (InputFile file = InputFile.open(path)) {
      if (!new EnviFormat().recognises(file)) {
        return Optional.empty();
      }
      header = EnviFormat.header(file);
    }
    if (!EnviLayout.isLibrary(header)) {
      return Optional.empty();
    }
    InputFile file = InputFile.open(path);
    try {
      return Optional.of(
          new EnviLibrary(EnviFormat.open(file, header, task), header.list("spectra names")));
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }
}
