package hyperj.batch;

import hyperj.cube.Cube;
import hyperj.io.CubeFiles;
import hyperj.io.labels.LabelFiles;
import hyperj.model.input.Scan;
import hyperj.task.Task;
import java.io.File;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files and choices that make a cube a {@link Scan}. */
public record ScanFiles(
    @Nullable File dark,
    @Nullable File white,
    @Nullable File mask,
    boolean storedReferences,
    boolean storedMask)
    implements Serializable {
  /** With other references where this has none. */
  ScanFiles or(@Nullable File otherDark, @Nullable File otherWhite) {
    return new ScanFiles(
        dark == null ? otherDark : dark,
        white == null ? otherWhite : white,
        mask,
        storedReferences,
        storedMask);
  }

  List<File> files() {
    return Stream.of(dark, white, mask).filter(Objects::nonNull).toList();
  }

  /** Leaves out the folders, so that data can move without its maps becoming outdated. */
  String describe() {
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

  Cube applyTo(Cube cube, Task task) {
    Scan scan = Scan.of(cube);
    if (dark != null) {
      try (Cube reference = CubeFiles.open(dark.toPath())) {
        scan = scan.dark(reference, task);
      }
    }
    if (white != null) {
      try (Cube reference = CubeFiles.open(white.toPath())) {
        scan = scan.white(reference, task);
      }
    }
    if (mask != null) {
      try (Cube image = LabelFiles.mask(mask.toPath(), cube, task)) {
        scan = scan.mask(image, task);
      }
    }
    scan = storedReferences ? scan : scan.withoutStoredReferences();
    return (storedMask ? scan : scan.withoutStoredMask()).cube();
  }
}
