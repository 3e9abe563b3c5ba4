package hyperj.pipeline;

import hyperj.cube.AxisChoice;
import hyperj.cube.Corrections;
import hyperj.cube.Cube;
import hyperj.cube.PixelMask;
import hyperj.cube.ReferenceSpectra;
import hyperj.cube.ScanCorrections;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StoredAxes;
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
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The files and choices that give a cube its {@link Cube#corrections}. */
public record CorrectionFiles(
    @Nullable File dark,
    @Nullable File white,
    @Nullable File mask,
    boolean storedReferences,
    boolean storedMask,
    boolean pixelForPixel)
    implements Serializable {
  /** With other references where this has none. */
  public CorrectionFiles or(@Nullable File otherDark, @Nullable File otherWhite) {
    return new CorrectionFiles(
        dark == null ? otherDark : dark,
        white == null ? otherWhite : white,
        mask,
        storedReferences,
        storedMask,
        pixelForPixel);
  }

  /** With another choice of whether to take what a model stores. */
  public CorrectionFiles taking(boolean references, boolean modelsMask) {
    return new CorrectionFiles(dark, white, mask, references, modelsMask, pixelForPixel);
  }

  /** For a scan of something else, which only the references fit. */
  public CorrectionFiles withoutMask() {
    return new CorrectionFiles(dark, white, null, storedReferences, false, pixelForPixel);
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
            storedMask)
        + (pixelForPixel && mask != null ? " pixel-for-pixel" : "");
  }

  private static String nameOf(@Nullable File file) {
    return file == null ? "" : file.getName();
  }

  /** Reads the files, and returns each plane with them, also among its {@link Cube#files}. */
  public SeriesCubes applyTo(SeriesCubes series, Task task) {
    return applyTo(series, (key, axes) -> Optional.empty(), task);
  }

  /**
   * The same, where {@code images} may have one for "dark", "white" or "mask" in place of a file.
   */
  public SeriesCubes applyTo(
      SeriesCubes series, BiFunction<String, AxisChoice, Optional<Cube>> images, Task task) {
    Cube corrected = applyTo(series.cube(), images, task);
    return series.map(plane -> corrected.withRaster(plane.raster()));
  }

  private Cube applyTo(
      Cube cube, BiFunction<String, AxisChoice, Optional<Cube>> images, Task task) {
    AxisChoice likeCube =
        new AxisChoice(null, (count, withWavelengths) -> count == cube.bands(), task);
    BiFunction<String, @Nullable File, Optional<Cube>> reference =
        (key, file) ->
            file == null
                ? images.apply(key, likeCube)
                : Optional.of(openLike(cube, file.toPath(), likeCube));
    Function<Cube, ReferenceSpectra> spectra = image -> ReferenceSpectra.read(image, cube, task);
    List<Path> read = new ArrayList<>();
    Corrections given =
        new Corrections(
            read(reference.apply("dark", dark), spectra, read),
            read(reference.apply("white", white), spectra, read),
            read(
                mask == null
                    ? images.apply("mask", AxisChoice.open(task))
                    : Optional.of(
                        LabelFiles.mask(
                            mask.toPath(),
                            cube.withCorrections(cube.corrections().matching(pixelForPixel)),
                            task)),
                image -> PixelMask.read(image, cube, task),
                read));
    return cube.withFiles(read)
        .withCorrections(
            new ScanCorrections(
                given, cube.corrections().found(), storedReferences, storedMask, pixelForPixel));
  }

  private static <T> @Nullable T read(
      Optional<Cube> opened, Function<Cube, T> reader, List<Path> files) {
    try (Cube image = opened.orElse(null)) {
      opened.ifPresent(found -> files.addAll(found.files()));
      return image == null ? null : reader.apply(image);
    }
  }

  /** An array that does not tell the order of its axes has that of the cube, if that fits. */
  private static Cube openLike(Cube cube, Path file, AxisChoice axes) {
    String letters =
        StoredAxes.assumedFor(cube).map(all -> all.replaceAll("[zt]", "")).orElse(null);
    if (letters != null) {
      AxisChoice quiet = new AxisChoice(null, axes.model(), axes.task().quiet());
      try (Cube image = CubeFiles.open(file, null, quiet)) {
        int[] shape = {image.height(), image.width(), image.bands()};
        boolean bare =
            StoredAxes.assumedFor(image).equals(Optional.of("yxb"))
                && image.metadata().wavelengths() == null;
        letters = bare && shape[letters.indexOf('b')] == cube.bands() ? letters : null;
      }
    }
    return CubeFiles.open(file, null, new AxisChoice(letters, axes.model(), axes.task()));
  }
}
