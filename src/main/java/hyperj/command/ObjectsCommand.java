package hyperj.command;

import hyperj.command.framework.Operation;
import hyperj.command.framework.Session;
import hyperj.command.framework.Style;
import hyperj.command.input.PreprocessingOperation;
import hyperj.command.output.ObjectOutput;
import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.SeriesCubes;
import hyperj.measure.Foreground;
import hyperj.measure.ObjectMap;
import hyperj.measure.ObjectSpectra;
import hyperj.stage.preprocess.Preprocessing;
import hyperj.task.BadInputException;
import java.io.File;
import java.util.List;
import java.util.Set;
import net.imglib2.RandomAccessibleInterval;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Measures each connected group of pixels of one class in a map. */
@Plugin(
    type = Operation.class,
    name = "objects",
    label = "Measure Spectral Objects...",
    description = "Gives the size, the place and the mean spectrum of each object in a map.",
    priority = 55,
    visible = false,
    headless = true)
public final class ObjectsCommand extends PreprocessingOperation {
  private static final String WINDOWS = Style.GROUP + "Windows";
  private static final List<String> FOR_SPECTRA =
      List.of(
          "dark",
          "white",
          "bands",
          "wavelengths",
          "threshold",
          "smooth",
          "derivative",
          "normalize");

  @Parameter(
      label = "Map",
      description = "The map of class numbers, from any tool. 0 is no class.",
      style = Style.MAP)
  private @Nullable File map;

  @Parameter(
      label = "Cube",
      description = "The cube in which to measure the mean spectrum of each object.",
      required = false,
      style = Style.CUBE_OF_MAP)
  private @Nullable File cube;

  @Parameter(
      label = "Minimum size",
      description = "Leaves out objects of fewer pixels than this.",
      min = "0")
  private int minSize = 1;

  @Parameter(
      label = "Save table as",
      description = "The table to write (.csv), with a row for each object.",
      style = Style.SAVE + "," + Style.SHOWN)
  private @Nullable File output;

  @Parameter(
      label = "Save ROIs as",
      description = "The outlines of the objects (.zip), for ImageJ's ROI Manager.",
      required = false,
      style = Style.SAVE)
  private @Nullable File rois;

  @Parameter(
      label = "Save label image as",
      description =
          "An image (.tif or .hdr) with the number of each pixel's object, as MorphoLibJ takes it.",
      required = false,
      style = Style.SAVE)
  private @Nullable File labelImage;

  @Parameter(
      label = "Use the map's cube",
      description =
          "In ImageJ, measures mean spectra in the cube that the current map was made from, if it is open and no other is given.",
      style = WINDOWS)
  private boolean cubeOfMap = true;

  @Parameter(
      label = "Show table",
      description =
          "In ImageJ, puts the objects in the Results table, where a click on a row shows its object.",
      style = WINDOWS)
  private boolean showTable = true;

  @Parameter(
      label = "Add to ROI Manager",
      description = "In ImageJ, adds the outlines of the objects to the ROI Manager.",
      style = WINDOWS)
  private boolean showRois;

  @Parameter(
      label = "Show label image",
      description = "In ImageJ, shows the label image.",
      style = WINDOWS)
  private boolean showLabelImage;

  @Parameter(
      label = "Array of the map",
      description = "Which array holds the class numbers, if the map's file has several.",
      required = false,
      style = Style.ADVANCED)
  private @Nullable String labelField;

  @Parameter(required = false, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> mapImage;

  @Parameter(type = ItemIO.OUTPUT, style = Style.SCIJAVA_ONLY)
  @Nullable RandomAccessibleInterval<?> objectsImage;

  @Override
  protected Set<String> unusedInputs() {
    return Set.of("engine", "seed");
  }

  @Override
  protected String helpPage() {
    return "objects.md";
  }

  @Override
  protected void run(Session session) {
    SeriesCubes stored = finishedMap(session, map, labelField);
    if (cube != null
        || session.hasImage("cube")
        || (map == null && cubeOfMap && session.hasCubeOfMap())) {
      SeriesCubes scan = scan(session, cube);
      SeriesCubes classes = masked(session, stored.map(plane -> withPlaceOf(scan.cube(), plane)));
      Preprocessing preprocessing = preprocessing(session, scan.unlabelled());
      ObjectSpectra spectra = ObjectSpectra.of(classes, scan, preprocessing, session.task());
      measure(
          session,
          Foreground.of(classes, preprocessing.threshold() == null ? null : spectra),
          spectra);
    } else {
      requireNoneForSpectra(session);
      measure(session, Foreground.of(masked(session, stored), null), null);
    }
  }

  private void measure(Session session, SeriesCubes classes, @Nullable ObjectSpectra spectra) {
    try (ObjectMap objects = new ObjectMap(classes, minSize, session.task())) {
      session.print(
          objects.count() == 1 ? "%,d object in %s." : "%,d objects in %s.",
          objects.count(),
          classes.cube().name());
      ObjectOutput results = new ObjectOutput(session, objects, spectra);
      results.table(output, showTable);
      results.rois(rois, showRois);
      results.labelImage(labelImage, showLabelImage);
      results.run();
    }
  }

  /** Many tools save a map without the georeference or the scale of its cube. */
  private static Cube withPlaceOf(Cube cube, Cube map) {
    Metadata own = map.metadata();
    Metadata place = cube.metadata();
    return own.georeference() == null
            && own.pixelSize() == null
            && map.bounds().equals(cube.bounds())
        ? map.withMetadata(
            own.withGeoreference(place.georeference()).withPixelSize(place.pixelSize()))
        : map;
  }

  private static void requireNoneForSpectra(Session session) {
    for (String key : FOR_SPECTRA) {
      if (session.arguments().has(key) || session.hasImage(key)) {
        throw BadInputException.of(
            "%s is for the spectra of a cube, but there is none. Give %s too, or leave it out.",
            session.spell(key), session.spell("cube"));
      }
    }
  }
}
