package hyperj.io.hdf5;

import hyperj.cube.Series;
import hyperj.io.array.ArrayFormat;
import hyperj.io.dataset.DatasetArrays;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Request;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.UnsupportedHdfException;
import java.util.Set;
import java.util.stream.LongStream;
import org.scijava.plugin.Plugin;

/** An HDF5 file, whose signature stands at byte 0, 512, 1024 and so on. */
@Plugin(type = Format.class, name = "HDF5, NetCDF-4")
public final class Hdf5Format extends ArrayFormat {
  private static final String SIGNATURE = "\u0089HDF\r\n\u001A\n";

  @Override
  public Set<String> extensions() {
    return Set.of("h5", "hdf5", "hdf", "he5", "hspy", "nc", "nc4");
  }

  @Override
  public boolean recognises(InputFile file) {
    return LongStream.of(0, 512, 1024, 2048, 4096, 8192)
        .anyMatch(position -> file.has(position, SIGNATURE));
  }

  @Override
  public Series openSeries(InputFile file, Request request) {
    try {
      return new DatasetArrays(Hdf5Tree.of(file)).open(request);
    } catch (HdfException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      if (cause instanceof UnsupportedHdfException
          && String.valueOf(cause.getMessage()).matches(".*(External Data|Virtual).*")) {
        throw file.unsupported(
            "values that lie in other files", "Join them with h5repack -l CONTI.");
      }
      throw e;
    } catch (OutOfMemoryError | StackOverflowError e) {
      // jHDF trusts the sizes and links in a file, and only the description has been read here.
      throw file.damaged("its structure is impossibly large or deep");
    }
  }
}
