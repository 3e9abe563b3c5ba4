package hyperj.io.bioformats;

import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.Series;
import hyperj.io.format.FileNames;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Request;
import hyperj.io.format.StackChoice;
import hyperj.io.format.StackFormat;
import hyperj.task.BadInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.scijava.Priority;
import org.scijava.plugin.Plugin;

/** The files that only Bio-Formats reads. It is asked after the formats that HyperJ has itself. */
@Plugin(
    type = Format.class,
    name = "CZI, LIF, ND2, OIR and others in Fiji",
    priority = Priority.LOW)
public final class MicroscopeFormat extends StackFormat {
  /** Also where Bio-Formats is missing. */
  public static final Set<String> EXTENSIONS =
      Set.of("czi", "lif", "lof", "nd2", "oir", "oib", "oif", "ics", "zvi", "dv");

  /** Without Bio-Formats a batch passes over them, as it does other files that it cannot read. */
  @Override
  public Set<String> extensions() {
    return BioFormatsReader.isInstalled() ? EXTENSIONS : Set.of();
  }

  @Override
  public boolean recognises(InputFile file) {
    return EXTENSIONS.contains(FileNames.extension(file.path()))
        || file.has(0, "ZISRAWFILE")
        || file.has(0, "OLYMPUSRAWFORMAT");
  }

  @Override
  protected Series series(InputFile file, Request request, boolean several) {
    if (!BioFormatsReader.isInstalled()) {
      throw BadInputException.of(
          "%s is a microscope's own file, which needs Bio-Formats. Run HyperJ in Fiji, which has it, or save the file there as OME-TIFF.",
          file.path());
    }
    BioFormatsReader reader = BioFormatsReader.open(file);
    StackChoice choice = StackChoice.of(file.path(), reader.stacks(), request, several);
    List<Path> files = reader.files();
    Metadata metadata = choice.metadata();
    return new Series(
        choice.planes(),
        index -> new Cube(file.name(), files, choice.raster(file.share(), index), metadata),
        file::close,
        choice.layout());
  }
}
