package hyperj.io.hdf5;

import hyperj.cube.Crs;
import hyperj.cube.Gains;
import hyperj.cube.SampleType;
import hyperj.io.crs.WktReader;
import hyperj.io.format.Encoding;
import io.jhdf.api.Dataset;
import io.jhdf.exceptions.HdfException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a dataset's attributes mean under the CF conventions, and in NEON products. */
final class CfConventions {
  /** What NetCDF leaves where no floating-point value was written, unless a file names another. */
  private static final double DEFAULT_FILL = 0x1.ep122;

  private CfConventions() {}

  static @Nullable Gains gains(Dataset dataset, int bands) {
    Attributes attributes = new Attributes(dataset);
    // NEON's Scale_Factor divides, where CF's scale_factor multiplies.
    double factor = attributes.number(1 / attributes.number(1, "Scale_Factor"), "scale_factor");
    return Gains.uniform(bands, factor, attributes.number(0, "add_offset"));
  }

  static @Nullable Double noData(Dataset dataset, SampleType type) {
    Attributes attributes = new Attributes(dataset);
    double[] stated = attributes.numbers("_FillValue", "missing_value", "Data_Ignore_Value");
    if (stated.length == 0) {
      return Encoding.kindOf(type) == 'f' && hasDefaultFill(dataset) ? DEFAULT_FILL : null;
    }
    // The attributes of values that are only marked as unsigned are still signed.
    boolean wraps = stated[0] < 0 && isMarkedUnsigned(dataset);
    return wraps ? stated[0] + Math.scalb(1.0, 8 * type.bytes()) : stated[0];
  }

  private static boolean hasDefaultFill(Dataset dataset) {
    try {
      return dataset.getFillValue() instanceof Number fill && fill.doubleValue() == DEFAULT_FILL;
    } catch (HdfException noFillValue) {
      return false;
    }
  }

  /** NetCDF's classic model has no unsigned types, and marks them with an attribute. */
  static boolean isMarkedUnsigned(Dataset dataset) {
    return new Attributes(dataset).text("_Unsigned").equalsIgnoreCase("true");
  }

  /** The coordinate system of its grid mapping, which is one of the file's {@code datasets}. */
  static @Nullable Crs crs(Dataset dataset, Map<String, Dataset> datasets) {
    Dataset mapping = datasets.get(new Attributes(dataset).text("grid_mapping"));
    return mapping == null
        ? null
        : WktReader.read(new Attributes(mapping).text("spatial_ref", "crs_wkt"));
  }
}
