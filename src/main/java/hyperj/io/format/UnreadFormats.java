package hyperj.io.format;

import hyperj.task.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The formats that HyperJ knows but does not read, and how each is converted. */
public final class UnreadFormats {
  private static final int HEAD_BYTES = 1024;
  private static final String GDAL = "Convert it to GeoTIFF: gdal_translate \"%s\" cube.tif";
  private static final String GDAL_ARRAYS =
      "Convert it to GeoTIFF: gdal_translate \"%s\" cube.tif. If it holds several arrays, gdalinfo lists the names to give in place of the file's.";
  private static final String BIO_FORMATS =
      "Open it in Fiji and use the window, or convert it: bfconvert \"%s\" cube.ome.tif";
  private static final String UNPACK = "Unpack it, and give the cube that it holds.";

  private static final List<Row> TABLE =
      List.of(
          starting("EHFA_HEADER_TAG", "an ERDAS Imagine file", GDAL),
          starting("\0\0\0\fjP  \r\n|\u00FFO\u00FFQ", "a JPEG 2000 file", GDAL),
          starting("PCIDSK  ", "a PCIDSK file", GDAL),
          starting("(NITF|NSIF)0\\d", "an NITF file", GDAL),
          starting("SIMPLE  =", "a FITS file", GDAL),
          starting("\16\3\23\1", "an HDF4 file", GDAL_ARRAYS),
          starting("GRIB...[\1\2]", "a GRIB file", GDAL),
          starting("SQLite format 3\0", "a GeoPackage or another SQLite database", GDAL),
          starting("Object\\s*=\\s*IsisCube", "an ISIS cube", GDAL),
          starting(".{0,100}PDS_VERSION_ID", "a PDS3 product", GDAL),
          starting(".*<Product_Observational", "a PDS4 label", GDAL),
          starting("LBLSIZE\\s*=", "a VICAR file", GDAL),
          starting("DatasetHeader Begin", "an ER Mapper header", GDAL),
          starting("<MRF_META>", "an MRF file", GDAL),
          starting("msid", "a MrSID file", GDAL),
          starting("(?i)ncols\\s+\\d+\\s+nrows\\s", "an ESRI ASCII grid", GDAL),
          starting("RIFF....WEBP", "a WebP picture", GDAL),
          starting("P[56]\\s+[#\\d]", "a PGM or PPM picture", GDAL),
          starting(".{128}DICM", "a DICOM file", BIO_FORMATS),
          starting(".{344}n[i+]1\0|.{4}n[i+]2\0", "a NIfTI file", BIO_FORMATS),
          starting("\\x5C\1\0\0|\0\0\1\\x5C", "an Analyze header", BIO_FORMATS),
          starting("NRRD000", "an NRRD file", BIO_FORMATS),
          starting(
              "#\\?(RADIANCE|RGBE)",
              "a Radiance HDR picture",
              "It is no ENVI header and holds no spectra; give the cube's own file."),
          starting(
              "\u00FF\u00D8\u00FF",
              "a JPEG picture",
              "If it is one band of a cube, give the folder of all bands. Labels must be PNG or TIFF, since JPEG blurs them."),
          starting("PK\3\4", "a zip archive", UNPACK),
          ending("nii\\.gz", "a compressed NIfTI file", BIO_FORMATS),
          ending("tar|tgz|tar\\.gz|7z|rar", "an archive", UNPACK),
          ending("ecw", "an ECW file", GDAL),
          ending("sdat", "a SAGA grid", GDAL),
          ending("rst", "an Idrisi raster", GDAL),
          ending("cu3s?", "a Cubert measurement", "Export it as ENVI with Cubert's software."));

  /** A way out may hold {@code %s} for the file's name. */
  private record Row(Predicate<InputFile> test, String kind, String wayOut) {}

  private UnreadFormats() {}

  /** Known by a regular expression for its first bytes, one character for each. */
  private static Row starting(String signature, String kind, String wayOut) {
    Pattern pattern = Pattern.compile(signature, Pattern.DOTALL);
    return new Row(file -> pattern.matcher(file.startText(HEAD_BYTES)).lookingAt(), kind, wayOut);
  }

  private static Row ending(String extensions, String kind, String wayOut) {
    return new Row(file -> file.name().matches("(?i).*\\.(" + extensions + ")"), kind, wayOut);
  }

  /** The error for a file in one of these formats. */
  public static Optional<BadInputException> refusalOf(InputFile file) {
    return TABLE.stream()
        .filter(row -> row.test.test(file))
        .findFirst()
        .map(row -> refusal(file.path(), row.kind, row.wayOut));
  }

  /** The error for a folder that is one dataset in such a format. */
  public static Optional<BadInputException> refusalOf(Path folder) {
    if (holds(folder, ".zgroup", ".zarray", "zarr.json")) {
      return Optional.of(refusal(folder, "a Zarr store", GDAL_ARRAYS));
    }
    if (holds(folder, "manifest.safe")) {
      return Optional.of(
          refusal(
              folder,
              "a Sentinel SAFE product",
              "Convert it to GeoTIFF with gdal_translate; gdalinfo on its MTD file lists the names to give."));
    }
    return holds(folder, "hdr.adf")
        ? Optional.of(refusal(folder, "an ArcInfo grid", GDAL))
        : Optional.empty();
  }

  private static boolean holds(Path folder, String... anyOf) {
    return Stream.of(anyOf).map(folder::resolve).anyMatch(Files::exists);
  }

  private static BadInputException refusal(Path path, String kind, String wayOut) {
    return BadInputException.of(
        "%s is %s, which HyperJ does not read. %s",
        path, kind, wayOut.replace("%s", path.toString()));
  }
}
