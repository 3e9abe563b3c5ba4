package hyperj.workbench.images;

import hyperj.cube.Cube;
import hyperj.cube.PixelSize;
import hyperj.cube.Planes;
import hyperj.cube.Raster;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SampleType;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StackLayout;
import hyperj.io.RasterWriter;
import hyperj.io.format.Box;
import hyperj.pipeline.CorrectionFiles;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import hyperj.task.Task;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values of one image of the list, and where they come from. Any thread may read it.
 *
 * @param series with the references and the mask
 * @param missing whether its file was not found. The series then has its size, and no data.
 */
public record ImageSource(
    ImageFile file, CorrectionFiles corrections, SeriesCubes series, boolean missing) {
  /** The flags of the references and the mask. */
  public static final List<String> CORRECTION_KEYS = List.of("dark", "white", "mask");

  private static final CorrectionFiles UNCORRECTED = corrections(key -> null);
  private static final int ROWS_TO_COMPARE = 7;

  /**
   * References and a mask as {@code train} takes them.
   *
   * @param files gives that of each of the {@link #CORRECTION_KEYS}, or null
   */
  public static CorrectionFiles corrections(Function<String, @Nullable Path> files) {
    Function<String, @Nullable File> file =
        key -> Optional.ofNullable(files.apply(key)).map(Path::toFile).orElse(null);
    return new CorrectionFiles(
        file.apply("dark"), file.apply("white"), file.apply("mask"), true, true, false);
  }

  /** Takes over a series that is open. */
  public static ImageSource of(ImageFile file, SeriesCubes series) {
    Cube cube = series.cube();
    if ((long) cube.width() * cube.height() > Integer.MAX_VALUE) {
      throw BadInputException.of(
          "%s is %d x %d pixels, more than ImageJ can show. Label a part of it.",
          cube.name(), cube.width(), cube.height());
    }
    return new ImageSource(file, UNCORRECTED, series, false);
  }

  public static ImageSource open(ImageFile file, Task task) {
    return of(file, file.open(task));
  }

  /** Stands in for an image, so that its labels have a place until it is found. */
  public static ImageSource absent(
      String name, ImageFile file, CorrectionFiles corrections, Region size, Planes planes) {
    Cube blank = Cube.of(name, new Blank(size.width(), size.height(), 1));
    SeriesCubes series =
        new SeriesCubes(
            planes, Collections.nCopies(planes.count(), blank), StackLayout.ofChannels(planes, 0));
    return new ImageSource(file, corrections, series, true);
  }

  private record Blank(int width, int height, int bands) implements Raster {
    @Override
    public void read(Region region, int firstBand, int bandCount, float[] out) {
      Arrays.fill(out, Float.NaN);
    }
  }

  public String name() {
    return series.cube().name();
  }

  public ImageSource in(ImageFile other) {
    return new ImageSource(other, corrections, series, missing);
  }

  public ImageSource showing(int plane) {
    return new ImageSource(file, corrections, series.showing(plane), missing);
  }

  /** The references and the mask that it has, by their flags. */
  public Map<String, Path> correctionFiles() {
    Map<String, Path> files = new LinkedHashMap<>();
    Optional.ofNullable(corrections.dark()).ifPresent(dark -> files.put("dark", dark.toPath()));
    Optional.ofNullable(corrections.white()).ifPresent(white -> files.put("white", white.toPath()));
    Optional.ofNullable(corrections.mask()).ifPresent(mask -> files.put("mask", mask.toPath()));
    return files;
  }

  /** Reads other references and another mask. */
  public ImageSource corrected(CorrectionFiles others, Task task) {
    return new ImageSource(file, others, missing ? series : others.applyTo(series, task), missing);
  }

  /** Whether labels of this image fit another. */
  public boolean hasSizeOf(ImageSource other) {
    return series.cube().bounds().equals(other.series.cube().bounds())
        && series.cubes().size() == other.series.cubes().size();
  }

  /** Other values under this image's labels, references and mask. Another size is refused. */
  public ImageSource replacedBy(ImageSource other, Task task) {
    try {
      if (!hasSizeOf(other)) {
        throw BadInputException.of(
            "%s is %s, but the labels of %s were painted on %s. Choose the image that they were painted on.",
            other.name(), other.size(), name(), size());
      }
      return other.corrected(corrections, task).showing(series.current());
    } catch (RuntimeException e) {
      other.series.close();
      throw e;
    }
  }

  private String size() {
    int planes = series.cubes().size();
    return "%d x %d pixels".formatted(series.cube().width(), series.cube().height())
        + (planes > 1 ? " in " + planes + " planes" : "");
  }

  /**
   * Whether its file gives these values at this scale, as far as some rows tell. That of a window
   * may not: it can have been processed since, or have been opened by another reader.
   */
  public boolean isInFile(Task task) {
    if (missing || file.path() == null) {
      return missing;
    }
    try (SeriesCubes stored = file.open(task.quiet())) {
      int last = series.cubes().size() - 1;
      return hasSizeOf(of(file, stored))
          && hasScaleOf(stored.cube())
          && IntStream.of(0, last / 2, last)
              .distinct()
              .allMatch(plane -> agree(series.cubes().get(plane), stored.cubes().get(plane)));
    } catch (BadInputException unreadable) {
      return false;
    }
  }

  /** Files round a scale, and readers spell its unit in several ways. */
  private boolean hasScaleOf(Cube stored) {
    PixelSize own = series.cube().metadata().pixelSize();
    PixelSize other = stored.metadata().pixelSize();
    return own == null || (other != null && Math.abs(own.width() / other.width() - 1) < 1e-3);
  }

  private static boolean agree(Cube first, Cube second) {
    return IntStream.range(0, ROWS_TO_COMPARE)
        .mapToObj(i -> new Region(0, i * first.height() / ROWS_TO_COMPARE, first.width(), 1))
        .allMatch(row -> Arrays.equals(first.read(row), second.read(row)));
  }

  /** Stages its values, without the corrections. */
  public void writeCopy(Path target, Outputs outputs, Task task) {
    Cube cube = series.cube();
    SampleType own = cube.raster().type();
    boolean plain =
        cube.metadata().leavesValues() && (own == SampleType.UINT8 || own == SampleType.UINT16);
    try (RasterWriter writer =
        new RasterWriter(
            target,
            outputs,
            Box.of(cube.raster()),
            series.planes(),
            plain ? own : SampleType.FLOAT32,
            cube.metadata().withGains(null).withNoData(null))) {
      List<Region> strips = Regions.strips(cube.bounds(), cube.bands());
      series.forEach(
          task,
          (step, plane) ->
              step.begin("Saving " + name(), strips.size())
                  .forEach(
                      strips,
                      strip -> writer.write(plane, strip, series.cubes().get(plane).read(strip))));
    }
  }
}
