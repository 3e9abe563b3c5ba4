package hyperj.command.input;

import hyperj.batch.ScanFiles;
import hyperj.command.framework.Operation;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.cube.Cube;
import hyperj.io.CubeFiles;
import hyperj.io.labels.LabelFiles;
import hyperj.model.input.Scan;
import hyperj.task.BadInputException;
import hyperj.task.Engine;
import hyperj.task.Task;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The inputs of all commands that pass scans through a model, or train one on them. */
public abstract class ScanOperation extends Operation {
  protected static final String REFERENCES = Style.GROUP + "References and mask";

  @Parameter(
      label = "Dark reference",
      description = "A scan without light, which is subtracted from the cube.",
      required = false,
      style = REFERENCES)
  private File[] dark = {};

  @Parameter(
      label = "White reference",
      description = "A scan of a white target, by which the cube is divided.",
      required = false,
      style = REFERENCES)
  private File[] white = {};

  @Parameter(
      label = "Mask",
      description = "The pixels to use: an image that is 0 elsewhere, ROIs or GeoJSON polygons.",
      required = false,
      style = REFERENCES)
  private File[] mask = {};

  @Parameter(
      label = "Variable",
      description = "Which array to read, in a file that holds several cubes.",
      required = false,
      style = Style.ADVANCED)
  public @Nullable String variable;

  @Parameter(
      label = "Engine",
      description = "What runs networks: blas is fastest on a CPU, dl4j is the reference.",
      style = Style.ADVANCED)
  private Engine engine = Engine.BLAS;

  @Override
  protected final Task configure(Task task) {
    return super.configure(task).withEngine(engine);
  }

  /** A cube with its references and its mask, where it is cube {@code index} of {@code count}. */
  protected final Scan scan(Session session, Cube cube, int index, int count) {
    Task task = session.task();
    Scan scan = Scan.of(cube);
    for (Path file : pick(session.spell("dark"), dark, index, count)) {
      scan = scan.dark(session.own(CubeFiles.open(file)), task);
    }
    for (Path file : pick(session.spell("white"), white, index, count)) {
      scan = scan.white(session.own(CubeFiles.open(file)), task);
    }
    for (Path file : pick(session.spell("mask"), mask, index, count)) {
      scan = scan.mask(session.own(LabelFiles.mask(file, cube, task)), task);
    }
    return scan;
  }

  /** The references and the mask of a batch, which serve all its cubes. */
  protected final ScanFiles corrections(
      Session session, boolean storedReferences, boolean storedMask) {
    return new ScanFiles(
        only(session.spell("dark"), dark),
        only(session.spell("white"), white),
        only(session.spell("mask"), mask),
        storedReferences,
        storedMask);
  }

  private static @Nullable File only(String key, File[] files) {
    if (files.length > 1) {
      throw BadInputException.of("%s names %d files. Give one for all cubes.", key, files.length);
    }
    return files.length == 0 ? null : files[0].getAbsoluteFile();
  }

  /** One cube's file, if there is any. */
  private static List<Path> pick(String key, File[] files, int index, int count) {
    if (files.length > 1 && files.length != count) {
      throw BadInputException.of(
          "%s names %d files for %d cubes. Give one for all cubes, or one for each in the same order.",
          key, files.length, count);
    }
    return files.length == 0
        ? List.of()
        : List.of(files[Math.min(index, files.length - 1)].toPath());
  }
}
