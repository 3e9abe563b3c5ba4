package hyperj.io;

import hyperj.cube.Cube;
import hyperj.io.envi.EnviFormat;
import hyperj.io.erdas.LanFormat;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Request;
import hyperj.io.hdf5.Hdf5Format;
import hyperj.io.matlab.MatlabFormat;
import hyperj.io.numpy.NumpyFormat;
import hyperj.io.picture.PictureFormat;
import hyperj.io.tiff.TiffFormat;
import hyperj.task.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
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
  /** ENVI is last, because its data files have no signature. */
  private static final List<Format> FORMATS =
      List.of(
          new TiffFormat(),
          new MatlabFormat(),
          new Hdf5Format(),
          new NumpyFormat(),
          new LanFormat(),
          new PictureFormat(),
          new EnviFormat());

  private CubeFiles() {}

  public static Cube open(Path file) {
    return open(file, null);
  }

  /**
   * Opens one of the arrays in a file.
   *
   * @param variable its name; null or blank takes the only plausible cube
   */
  public static Cube open(Path file, @Nullable String variable) {
    return open(file, variable, false);
  }

  static Cube open(Path path, @Nullable String variable, boolean labels) {
    Request request =
        new Request(variable == null || variable.isBlank() ? null : variable.strip(), labels);
    InputFile file = InputFile.open(path);
    try {
      return formatOf(file).orElseThrow(() -> unknown(file)).open(file, request);
    } catch (BadInputException | CancellationException e) {
      file.close();
      throw e;
    } catch (IOException | RuntimeException e) {
      // Parsers answer damaged files with all kinds of unchecked exceptions.
      file.close();
      throw file.failure(e);
    }
  }

  private static Optional<Format> formatOf(InputFile file) {
    for (Format format : FORMATS) {
      if (format.recognises(file)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  private static BadInputException unknown(InputFile file) {
    if (file.has(0, "CDF") || file.has(0, "\16\3\23\1")) {
      return file.unsupported(
          file.has(0, "CDF") ? "the classic NetCDF format" : "HDF4",
          "Convert it to GeoTIFF with gdal_translate.");
    }
    return BadInputException.of(
        "%s is in no format that HyperJ reads, and no ENVI header (.hdr) of the same name describes it. Give an ENVI, TIFF, LSM, MATLAB (version 5 or later), HDF5, NetCDF-4, NumPy or ERDAS LAN file.",
        file.path());
  }
}
