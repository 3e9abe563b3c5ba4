package hyperj.io.stack;

import hyperj.cube.Cube;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Request;
import hyperj.io.format.Text;
import hyperj.task.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.scijava.plugin.Plugin;

/** GDAL's virtual raster: XML that stacks, crops and mosaics the bands of other files. */
@Plugin(type = Format.class, name = "VRT")
public final class VrtFormat implements Format {
  public static final String EXTENSION = "vrt";

  private static final int HEAD_BYTES = 4096;
  private static final int MAX_DEPTH = 8;
  private static final int MAX_SOURCES = 1_000_000;

  @Override
  public Set<String> extensions() {
    return Set.of(EXTENSION);
  }

  @Override
  public boolean recognises(InputFile file) {
    String head = Text.decode(file.start(HEAD_BYTES));
    return head.stripLeading().startsWith("<") && head.contains("<VRTDataset");
  }

  @Override
  public Cube open(InputFile file, Request request) throws IOException {
    Nesting nesting = new Nesting(file, new SourceFiles(false, request.axes().task()));
    Cube cube = nesting.dataset(file, 1);
    List<Path> files =
        Stream.of(cube.files(), List.copyOf(nesting.cubes.keySet()), nesting.files.files())
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new Cube(file.name(), files, nesting.files.owning(cube.raster(), file), cube.metadata());
  }

  /** A VRT and those that it names. Each is parsed once, and all share the open files. */
  private final class Nesting {
    private final InputFile outermost;
    private final SourceFiles files;
    private final Map<Path, Cube> cubes = new HashMap<>();
    private int sources;

    Nesting(InputFile outermost, SourceFiles files) {
      this.outermost = outermost;
      this.files = files;
    }

    Cube dataset(InputFile file, int depth) throws IOException {
      if (depth > MAX_DEPTH) {
        throw BadInputException.of(
            "%s has VRTs nested past the limit of %d, or one that names itself: %s. Correct it, or convert it with gdal_translate.",
            outermost.path(), MAX_DEPTH, file.name());
      }
      Cube cube = new VrtDataset(file, path -> source(path, depth)).cube();
      requireFew(ComposedRaster.readsOf(cube.raster()));
      return cube;
    }

    private Cube source(Path path, int depth) throws IOException {
      requireFew(++sources);
      Cube cube = cubes.get(path);
      if (cube == null) {
        try (InputFile file = InputFile.open(path)) {
          cube = recognises(file) ? dataset(file, depth + 1) : files.describe(path);
        }
        cubes.put(path, cube);
      }
      return cube;
    }

    private void requireFew(long count) {
      if (count > MAX_SOURCES) {
        throw BadInputException.of(
            "%s has more than the limit of %,d sources, with those of the VRTs that it names. Convert it with gdal_translate.",
            outermost.path(), MAX_SOURCES);
      }
    }
  }
}
