package hyperj.io.stack;

import hyperj.cube.AxisChoice;
import hyperj.cube.Corrections;
import hyperj.cube.Cube;
import hyperj.cube.ReferenceSpectra;
import hyperj.io.CubeFiles;
import hyperj.io.envi.EnviFormat;
import hyperj.io.format.FileNames;
import hyperj.math.Matrix;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import hyperj.task.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The folder {@code capture} that Specim's Lumo and the Specim IQ write: an ENVI scan, with its
 * references in {@code DARKREF_scan} and {@code WHITEREF_scan}.
 */
final class SpecimCapture {
  private static final String DARK = "darkref_";
  private static final String WHITE = "whiteref_";
  private static final String WHITES_DARK = "whitedarkref_";
  private static final List<String> NO_SCAN =
      List.of(DARK, WHITE, WHITES_DARK, "reflectance_", "radiance_");

  private final Path folder;
  private final List<String> headers;
  private final Task task;
  private final String scan;
  private final List<Path> read = new ArrayList<>();

  SpecimCapture(Path folder, List<String> files, Task task) {
    this.folder = folder;
    this.task = task;
    headers = files.stream().filter(FileNames::isHeader).toList();
    scan = scan();
  }

  private static boolean begins(String name, String prefix) {
    return name.toLowerCase(Locale.ROOT).startsWith(prefix);
  }

  /** Among several, such as a map that was saved there, the one that has references. */
  private String scan() {
    List<String> scans =
        headers.stream()
            .filter(name -> NO_SCAN.stream().noneMatch(prefix -> begins(name, prefix)))
            .toList();
    List<String> referenced =
        scans.stream()
            .filter(name -> named(DARK + name).or(() -> named(WHITE + name)).isPresent())
            .toList();
    if (scans.size() != 1 && referenced.size() != 1) {
      throw BadInputException.of(
          "%s should hold one scan beside its references, but holds %s. Give the header of the scan.",
          folder, scans.isEmpty() ? "none" : Wording.some(scans, 4));
    }
    return (scans.size() == 1 ? scans : referenced).get(0);
  }

  private Optional<String> named(String name) {
    return headers.stream().filter(name::equalsIgnoreCase).findFirst();
  }

  /** The one that is named after the scan or, since people rename scans, the only one. */
  private Optional<Path> header(String prefix) {
    List<String> all = headers.stream().filter(name -> begins(name, prefix)).toList();
    return named(prefix + scan)
        .or(() -> all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty())
        .map(folder::resolve);
  }

  /** The scan as it is stored, with the references as those that were found with it. */
  Cube open() {
    Cube cube = CubeFiles.open(folder.resolve(scan), null, AxisChoice.open(task));
    try {
      ReferenceSpectra dark = reference(DARK, cube);
      ReferenceSpectra white = reference(WHITE, cube);
      Corrections found =
          new Corrections(dark, white == null ? null : likeScan(white, dark, cube), null);
      return cube.withFiles(read).withCorrections(cube.corrections().withFound(found));
    } catch (RuntimeException e) {
      cube.close();
      throw e;
    }
  }

  private @Nullable ReferenceSpectra reference(String prefix, Cube cube) {
    Optional<Path> header = header(prefix);
    if (header.isEmpty()) {
      return null;
    }
    try (Cube image = CubeFiles.open(header.get(), null, AxisChoice.open(task))) {
      read.addAll(image.files());
      return ReferenceSpectra.read(image, cube, task);
    }
  }

  /**
   * The white as the scan's exposure would have recorded it: dark + (white - white's dark) * the
   * ratio of the exposures. The IQ may take the white at another exposure, with a dark of its own.
   */
  private ReferenceSpectra likeScan(
      ReferenceSpectra white, @Nullable ReferenceSpectra dark, Cube cube) {
    double ratio = exposure(folder.resolve(scan)) / exposure(header(WHITE).orElseThrow());
    double factor = Double.isFinite(ratio) && ratio > 0 ? ratio : 1;
    ReferenceSpectra whitesDark = dark == null ? null : reference(WHITES_DARK, cube);
    if (factor == 1 && whitesDark == null) {
      return white;
    }
    float[] values = white.spectra().data().clone();
    float[] floor = cellsLike(white, dark);
    float[] whitesFloor = whitesDark == null ? floor : cellsLike(white, whitesDark);
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) (floor[i] + (values[i] - whitesFloor[i]) * factor);
    }
    Matrix spectra = new Matrix(white.spectra().rows(), white.bands().count(), values);
    return new ReferenceSpectra(
        white.name(), white.frame(), white.bands(), white.columns(), spectra);
  }

  /** A dark's value for each of the white's; zeros if there is no dark. */
  private float[] cellsLike(ReferenceSpectra white, @Nullable ReferenceSpectra dark) {
    float[] cells = new float[white.spectra().data().length];
    if (dark != null
        && (dark.columns() != white.columns() || dark.bands().count() != white.bands().count())) {
      throw BadInputException.of(
          "%s and %s in %s differ in their columns or bands. Give the header of the scan, with references that fit it.",
          dark.name(), white.name(), folder);
    }
    for (int i = 0; dark != null && i < cells.length; i++) {
      cells[i] = dark.spectra().data()[i % dark.spectra().data().length];
    }
    return cells;
  }

  private static double exposure(Path header) {
    return EnviFormat.numberIn(header, "tint").orElse(Double.NaN);
  }
}
