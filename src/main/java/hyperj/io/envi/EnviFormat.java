package hyperj.io.envi;

import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Request;
import hyperj.io.gdal.Sidecars;
import hyperj.task.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/** An ENVI raster, given by its header or by its data file. */
@Plugin(type = Format.class, name = "ENVI", priority = Priority.LAST)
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
    Cube cube = open(file, header);
    if (cube.metadata().wavelengths() != null) {
      return cube;
    }
    // GDAL writes the wavelengths of a translated cube only into its own sidecar.
    try {
      return cube.withMetadata(
          cube.metadata().withWavelengths(Sidecars.addTo(cube).metadata().wavelengths()));
    } catch (BadInputException e) {
      cube.close();
      throw e;
    }
  }

  static EnviHeader header(InputFile file) {
    return EnviHeader.read(
        EnviFiles.isHeader(file) ? file.path() : EnviFiles.headerOf(file.path()).orElseThrow());
  }

  static Cube open(InputFile given, EnviHeader header) {
    EnviLayout layout = EnviLayout.of(header);
    Metadata metadata = EnviMetadata.read(header, layout.layout().size().bands());
    InputFile data = given;
    if (given.path().equals(header.path())) {
      given.close();
      data = InputFile.open(EnviFiles.dataOf(header, layout.bytes()));
    }
    try {
      return new Cube(
          given.name(), List.of(header.path(), data.path()), layout.raster(data), metadata);
    } catch (BadInputException e) {
      data.close();
      throw e;
    }
  }

  /**
   * A TIFF cube, with the wavelengths, bad bands and no-data value that it lacks from the header
   * that ENVI saves beside it. A header for another size, or of another program, is passed over.
   */
  public static Cube addHeaderTo(Cube cube) {
    Optional<Path> path = EnviFiles.headerOf(cube.files().get(0));
    if (path.isEmpty()) {
      return cube;
    }
    EnviHeader header;
    try {
      header = EnviHeader.read(path.get());
      if (!header.word("file type").contains("tiff")
          || header.integer("samples") != cube.width()
          || header.integer("lines") != cube.height()
          || header.integer("bands", 1) != cube.bands()) {
        return cube;
      }
    } catch (BadInputException ofAnotherProgram) {
      return cube;
    }
    return cube.withFiles(List.of(path.get()))
        .withMetadata(EnviMetadata.addTo(cube.metadata(), header, cube.bands()));
  }
}
