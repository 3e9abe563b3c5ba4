package hyperj.pipeline;

import hyperj.cube.AxisChoice;
import hyperj.cube.Corrections;
import hyperj.cube.Cube;
import hyperj.cube.PixelMask;
import hyperj.cube.ReferenceSpectra;
import hyperj.cube.ScanCorrections;
import hyperj.io.CubeFiles;
import hyperj.io.labels.LabelFiles;
import hyperj.task.Task;
import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files and choices that give a cube its {@link Cube#corrections}. */
public record CorrectionFiles(
    @Nullable File dark,
    @Nullable File white,
    @Nullable File mask,
    boolean storedReferences,
    boolean storedMask)
    implements Serializable {
  /** With other references where this has none. */
  public CorrectionFiles or(@Nullable File otherDark, @Nullable File otherWhite) {
    return new CorrectionFiles(
        dark == null ? otherDark : dark,
        white == null ? otherWhite : white,
        mask,
        storedReferences,
        storedMask);
  }

  public List<File> files() {
    return Stream.of(dark, white, mask).filter(Objects::nonNull).toList();
  }

  /** Leaves out the folders, so that data can move without its maps becoming outdated. */
  public String describe() {
    return String.format(
        Locale.ROOT,
        "dark=%s white=%s mask=%s stored-references=%s stored-mask=%s",
        nameOf(dark),
        nameOf(white),
        nameOf(mask),
        storedReferences,
        storedMask);
  }

  private static String nameOf(@Nullable File file) {
    return file == null ? "" : file.getName();
  }

  /** Reads the files, and returns the cube with them, also among its {@link Cube#files}. */
  public Cube applyTo(Cube cube, Task task) {
    List<Path> read = new ArrayList<>();
    ReferenceSpectra floor = reference(dark, cube, read, task);
    ReferenceSpectra ceiling = reference(white, cube, read, task);
    PixelMask kept = null;
    if (mask != null) {
      try (Cube image = LabelFiles.mask(mask.toPath(), cube, task)) {
        read.addAll(image.files());
        kept = PixelMask.read(image, cube, task);
      }
    }
    return cube.withFiles(read)
        .withCorrections(
            new ScanCorrections(
                new Corrections(floor, ceiling, kept), storedReferences, storedMask));
  }

  private static @Nullable ReferenceSpectra reference(
      @Nullable File file, Cube cube, List<Path> read, Task task) {
    if (file == null) {
      return null;
    }
    AxisChoice likeCube =
        new AxisChoice(null, (count, withWavelengths) -> count == cube.bands(), task);
    try (Cube image = CubeFiles.open(file.toPath(), null, likeCube)) {
      read.addAll(image.files());
      return ReferenceSpectra.read(image, cube, task);
    }
  }
}
