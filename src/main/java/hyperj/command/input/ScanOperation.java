package hyperj.command.input;

import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.cube.AxisChoice;
import hyperj.cube.SeriesCubes;
import hyperj.pipeline.CorrectionFiles;
import hyperj.task.BadInputException;
import hyperj.task.Engine;
import hyperj.task.Task;
import java.io.File;
import java.util.Optional;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import org.scijava.plugin.Parameter;

/** The inputs of all commands that pass scans through a model, or train one on them. */
abstract class ScanOperation extends CubeOperation {
  static final String REFERENCES = Style.GROUP + "References and mask";
  static final String STORED_REFERENCES =
      "Corrects the cube with the dark and white references that were saved in the model, unless others are given. Turn it off for a cube that is calibrated already.";
  static final String STORED_MASK =
      "Uses the mask that was saved in the model, unless another is given.";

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
      description =
          "The pixels to use: an image that is 0 elsewhere, ROIs or the polygons of a GIS layer.",
      required = false,
      style = REFERENCES)
  private File[] mask = {};

  @Parameter(
      label = "Match rasters pixel for pixel",
      description =
          "Lays an image of labels, a mask or a split file on the cube pixel for pixel, even if its map coordinates put it elsewhere.",
      style = Style.ADVANCED)
  private boolean pixelForPixel;

  @Parameter(
      label = "Engine",
      description =
          "The library that runs neural networks: blas is the faster without a graphics card, and dl4j is DeepLearning4J.",
      style = Style.ADVANCED)
  private Engine engine = Engine.BLAS;

  @Parameter(required = false, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> cubeImage;

  @Parameter(required = false, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> darkImage;

  @Parameter(required = false, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> whiteImage;

  @Parameter(required = false, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> maskImage;

  @Override
  protected final Task configure(Task task) {
    return super.configure(task).withEngine(engine);
  }

  /** A cube with its references and its mask, where it is cube {@code index} of {@code count}. */
  protected final SeriesCubes scan(
      Session session, @Nullable File file, AxisChoice.Fit model, int index, int count) {
    SeriesCubes series =
        corrections(session, index, count)
            .applyTo(open(session, file, model), session::image, session.task());
    session.protect(series.cube());
    return series;
  }

  /** A finished map, on which labels are laid as on a cube. The session closes it. */
  protected final SeriesCubes finishedMap(
      Session session, @Nullable File file, @Nullable String array) {
    SeriesCubes map = session.classes(file, "map", array);
    // A map of one plane is what the same variable gave with classify.
    return map.picking(map.cubes().size() > 1 ? variable : null)
        .map(plane -> plane.withCorrections(plane.corrections().matching(pixelForPixel)));
  }

  /** A map with the mask as its own correction, and without the references. */
  protected final SeriesCubes masked(Session session, SeriesCubes map) {
    File file = pick(session.spell("mask"), mask, 0, 1);
    SeriesCubes series =
        new CorrectionFiles(null, null, file, false, false, pixelForPixel)
            .applyTo(
                map,
                (key, axes) -> key.equals("mask") ? session.image(key, axes) : Optional.empty(),
                session.task());
    session.protect(series.cube());
    return series;
  }

  /** The references and the mask of cube {@code index} of {@code count}. */
  CorrectionFiles corrections(Session session, int index, int count) {
    return new CorrectionFiles(
        pick(session.spell("dark"), dark, index, count),
        pick(session.spell("white"), white, index, count),
        pick(session.spell("mask"), mask, index, count),
        true,
        true,
        pixelForPixel);
  }

  private static @Nullable File pick(String key, File[] files, int index, int count) {
    if (files.length > 1 && files.length != count) {
      throw BadInputException.of(
          "%s names %d files. Give one for all cubes%s.",
          key,
          files.length,
          count > 1 ? ", or one for each of the " + count + " in the same order" : "");
    }
    return files.length == 0 ? null : files[Math.min(index, files.length - 1)].getAbsoluteFile();
  }
}
