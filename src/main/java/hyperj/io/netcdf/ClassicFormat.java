package hyperj.io.netcdf;

import hyperj.cube.Series;
import hyperj.io.array.ArrayFormat;
import hyperj.io.dataset.DatasetArrays;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Request;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Stream;
import org.scijava.plugin.Plugin;

/** NetCDF's formats CDF-1, CDF-2 and CDF-5. The first is what GDAL writes by default. */
@Plugin(type = Format.class, name = "classic NetCDF")
public final class ClassicFormat extends ArrayFormat {
  @Override
  public Set<String> extensions() {
    return Set.of("nc", "cdf");
  }

  @Override
  public boolean recognises(InputFile file) {
    return Stream.of("CDF\1", "CDF\2", "CDF\5").anyMatch(signature -> file.has(0, signature));
  }

  @Override
  public Series openSeries(InputFile file, Request request) throws IOException {
    return new DatasetArrays(ClassicHeader.read(file)).open(request);
  }
}
