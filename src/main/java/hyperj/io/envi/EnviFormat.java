package hyperj.io.envi;

import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.io.enmap.EnmapMetadata;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Request;
import hyperj.io.format.Text;
import hyperj.io.gdal.Sidecars;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/** An ENVI or ESRI raster, given by its header or by its data file. */
@Plugin(type = Format.class, name = "ENVI, ESRI BIL", priority = Priority.LAST)
public final class EnviFormat implements Format {
  /** The endings that only its data files have. Those have no signature, so ENVI is asked last. */
  public static final Set<String> DATA_EXTENSIONS =
      Set.of("img", "dat", "raw", "bsq", "bil", "bip", "envi", "hyspex");

  @Override
  public boolean recognises(InputFile file) {
    return EnviFiles.isHeader(file) || EnviFiles.isData(file);
  }

  @Override
  public Cube open(InputFile file, Request request) {
    EnviHeader header = header(file);
    if (EnviLayout.isLibrary(header)) {
      throw BadInputException.of(
          "%s is a spectral library, not an image. Give it as the labels to train on its spectra.",
          file.path());
    }
    Task task = request.axes().task();
    return header.isEsri()
        ? withData(
            file,
            header,
            EsriLayout.leastBytes(header),
            data -> EsriCube.open(file.name(), header, data, task))
        : open(file, header, task);
  }

  static EnviHeader header(InputFile file) {
    return EnviHeader.read(
        EnviFiles.isHeader(file) ? file.path() : EnviFiles.headerOf(file.path()).orElseThrow());
  }

  static Cube open(InputFile given, EnviHeader header, Task task) {
    DataSize described = EnviLayout.of(header);
    Metadata metadata = EnviMetadata.read(header, described.layout().size().bands(), task);
    return withData(
        given,
        header,
        described.bytes(),
        data -> {
          List<Path> files = List.of(header.path(), data.path());
          return withSidecars(
              new Cube(given.name(), files, EnviLayout.raster(described, data, task), metadata));
        });
  }

  /** Opens the data file, of about so many bytes, unless that is the one given. */
  private static Cube withData(
      InputFile given, EnviHeader header, long bytes, Function<InputFile, Cube> reader) {
    InputFile data = given;
    if (given.path().equals(header.path())) {
      given.close();
      data = InputFile.open(EnviFiles.dataOf(header, bytes));
    }
    try {
      return reader.apply(data);
    } catch (RuntimeException e) {
      data.close();
      throw e;
    }
  }

  private static Cube withSidecars(Cube cube) {
    Cube product = EnmapMetadata.addTo(cube);
    if (product.metadata().wavelengths() != null) {
      return product;
    }
    // GDAL writes the wavelengths of a translated cube only into its own sidecar.
    return product.withMetadata(
        product
            .metadata()
            .withWavelengths(Sidecars.addTo(cube, Task.silent()).metadata().wavelengths()));
  }

  /** A number in a header, such as a camera's own. */
  public static OptionalDouble numberIn(Path header, String key) {
    return Text.number(EnviHeader.read(header).single(key));
  }

  /**
   * A TIFF cube, with the wavelengths, bad bands and no-data value that it lacks from the header
   * that ENVI saves beside it. A header for another size, or of another program, is passed over.
   */
  public static Cube addHeaderTo(Cube cube, Task task) {
    // Images of one band lie in a folder by the thousand, too many to list it for each.
    Optional<Path> path = EnviFiles.headerOf(cube.files().get(0), cube.bands() > 1);
    if (path.isEmpty() || !EnviHeader.describesTiff(path.get())) {
      return cube;
    }
    EnviHeader header = EnviHeader.read(path.get());
    if (header.integer("samples") != cube.width()
        || header.integer("lines") != cube.height()
        || header.integer("bands", 1) != cube.bands()) {
      return cube;
    }
    return cube.withFiles(List.of(path.get()))
        .withMetadata(EnviMetadata.addTo(cube.metadata(), header, cube.bands(), task));
  }
}
