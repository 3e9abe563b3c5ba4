package hyperj.io;

import hyperj.cube.AxisChoice;
import hyperj.cube.Cube;
import hyperj.cube.Series;
import hyperj.cube.SeriesCubes;
import hyperj.cube.StoredAxes;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Request;
import hyperj.io.format.UnreadFormats;
import hyperj.io.stack.FolderCube;
import hyperj.task.BadInputException;
import hyperj.task.Extensions;
import hyperj.task.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Opens a cube in any format, which it tells from the contents. Values are read when asked for.
 *
 * <pre>{@code
 * try (Cube cube = CubeFiles.open(Path.of("leaf.hdr"))) {
 *   float[] spectra = cube.read(new Region(0, 0, 10, 10));
 * }
 * }</pre>
 */
public final class CubeFiles {
  private static final Extensions<Format> INSTALLED =
      Extensions.of(Format.class, "format", Function.identity());
  private static final List<Format> FORMATS = INSTALLED.all();

  private CubeFiles() {}

  /** The only plausible cube in a file, or the one that a folder is. The caller closes it. */
  public static Cube open(Path file) {
    return open(file, null);
  }

  /**
   * Opens one of the arrays in a file.
   *
   * @param variable its name; null or blank takes the only plausible cube
   */
  public static Cube open(Path file, @Nullable String variable) {
    return read(file, new Request(variable, false));
  }

  /** The same, with a say in which axis of a hyperstack holds the bands. */
  public static Cube open(Path file, @Nullable String variable, AxisChoice axes) {
    return read(file, new Request(variable, false, axes));
  }

  /** As {@link #openPlanes}, for a caller who opens each plane itself. */
  static Series openSeries(Path file, @Nullable String variable, AxisChoice axes) {
    return readSeries(file, new Request(variable, false, axes));
  }

  /**
   * All slices and frames of a file, which for most files is one plane. The caller closes it.
   *
   * @param variable as for {@link #open}; a name such as "z2t5" gives a series of that plane alone
   */
  public static SeriesCubes openPlanes(Path file, @Nullable String variable, AxisChoice axes) {
    AxisChoice quietly = new AxisChoice(axes.typed(), axes.model(), Task.silent());
    return SeriesCubes.of(
        openSeries(file, variable, axes), () -> openSeries(file, variable, quietly));
  }

  /** The {@link Format#extensions} of all formats. */
  public static Set<String> extensions() {
    return FORMATS.stream()
        .flatMap(format -> format.extensions().stream())
        .collect(Collectors.toSet());
  }

  /** The formats, for messages, and what is wrong with any that cannot be loaded. */
  public static String describeFormats() {
    String known = "HyperJ reads " + String.join(", ", INSTALLED.names()) + ".";
    return String.join(
        " ", Stream.concat(Stream.of(known), INSTALLED.problems().stream()).toList());
  }

  private interface Opening<T> {
    T from(Format format, InputFile file) throws IOException;
  }

  static Cube read(Path path, Request request) {
    if (isFolderOfCube(path, request)) {
      return folder(path, request);
    }
    Cube cube = read(path, request, (format, file) -> format.open(file, request), Series::of);
    return SidecarMasks.addTo(cube, path);
  }

  static Series readSeries(Path path, Request request) {
    if (isFolderOfCube(path, request)) {
      return Series.of(folder(path, request));
    }
    Series series =
        read(
            path, request, (format, file) -> format.openSeries(file, request), Function.identity());
    return SidecarMasks.addTo(series, path);
  }

  private static boolean isFolderOfCube(Path path, Request request) {
    return !request.labels() && Files.isDirectory(path);
  }

  private static <T> T read(
      Path path, Request request, Opening<T> opening, Function<T, Series> asSeries) {
    InputFile file = InputFile.open(path);
    try {
      Format format =
          FORMATS.stream()
              .filter(each -> each.recognises(file))
              .findFirst()
              .orElseThrow(() -> unknown(file));
      T opened = opening.from(format, file);
      if (request.axes().hasLetters() && !format.takesAxisLetters()) {
        StoredAxes.requireAgreement(asSeries.apply(opened), request.axes());
      }
      return opened;
    } catch (BadInputException | CancellationException e) {
      file.close();
      throw e;
    } catch (IOException | RuntimeException e) {
      // Parsers answer damaged files with all kinds of unchecked exceptions.
      file.close();
      throw file.failure(e);
    }
  }

  private static Cube folder(Path folder, Request request) {
    if (request.axes().hasLetters()) {
      throw BadInputException.of(
          "%s is a folder, so its axes cannot be given. Leave out axes.", folder);
    }
    return new FolderCube(folder).open(request.axes().task());
  }

  private static BadInputException unknown(InputFile file) {
    return UnreadFormats.refusalOf(file)
        .orElseGet(
            () ->
                BadInputException.of(
                    "%s is in no format that HyperJ reads, and no ENVI header (.hdr) of the same name describes it. %s",
                    file.path(), describeFormats()));
  }
}
