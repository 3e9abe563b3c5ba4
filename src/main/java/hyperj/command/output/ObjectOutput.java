package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SampleType;
import hyperj.cube.SeriesCubes;
import hyperj.io.RasterWriter;
import hyperj.io.format.Box;
import hyperj.io.format.FileNames;
import hyperj.measure.MeasuredObjects;
import hyperj.measure.ObjectMap;
import hyperj.measure.ObjectSpectra;
import hyperj.measure.RoiSet;
import hyperj.task.BadInputException;
import hyperj.task.StagedFile;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What is saved and shown of a map's objects. It is made once they are counted, so that what they
 * are too many for is refused before they are measured.
 */
public final class ObjectOutput {
  private static final long MOST_CELLS_SHOWN = 4_000_000;

  /** ImageJ keeps a cell as a number and as text, and each row has a ROI. */
  private static final long HEAP_PER_CELL = 200;

  private static final int MOST_IN_ROI_MANAGER = 20_000;

  private final Session session;
  private final ObjectMap objects;
  private final SeriesCubes map;
  private final @Nullable ObjectSpectra spectra;
  private final List<Consumer<MeasuredObjects>> endings = new ArrayList<>();
  private boolean outlined;

  public ObjectOutput(Session session, ObjectMap objects, @Nullable ObjectSpectra spectra) {
    this.session = session;
    this.objects = objects;
    this.spectra = spectra;
    map = objects.map();
  }

  public void table(@Nullable File file, boolean show) {
    if (file != null) {
      StagedFile csv = session.outputs().stage(file.toPath());
      endings.add(measured -> new ObjectTable(measured, null).write(csv, session.task()));
      session.print("Table: %s", file);
    }
    if (show && session.hasWindows()) {
      long cells = Math.min(MOST_CELLS_SHOWN, Runtime.getRuntime().maxMemory() / HEAP_PER_CELL);
      int columns = ObjectTable.MOST_COLUMNS + (spectra == null ? 0 : spectra.modelInput().bands());
      int rows = shown("the Results table", (int) (cells / columns), file);
      outlined = true;
      endings.add(
          measured ->
              session.show(
                  new Result.ObjectRows(
                      new ObjectTable(measured, null).rows(0, rows), rois(measured, rows), map)));
    }
  }

  public void rois(@Nullable File file, boolean show) {
    if (file != null) {
      if (!FileNames.extension(file.toPath()).equals("zip")) {
        throw BadInputException.of(
            "The ROIs %s will be a zip archive for the ROI Manager. End its name in .zip.", file);
      }
      StagedFile zip = session.outputs().stage(file.toPath());
      outlined = true;
      endings.add(measured -> RoiSet.write(measured, zip, session.task()));
      session.print("ROIs: %s", file);
    }
    if (show && session.hasWindows()) {
      int count = shown("the ROI Manager", MOST_IN_ROI_MANAGER, file);
      outlined = true;
      endings.add(measured -> session.show(new Result.Rois(rois(measured, count))));
    }
  }

  /** Only the first of too many are shown, and only if a file has them all. */
  private int shown(String where, int most, @Nullable File file) {
    if (objects.count() > most && file == null) {
      throw BadInputException.of(
          "%s has %,d objects, and %s takes %,d. Raise the minimum size, or choose a file to save them to.",
          map.cube().name(), objects.count(), where, most);
    } else if (objects.count() > most) {
      session
          .task()
          .warn(
              "Only the first %,d of the %,d objects are in %s; see %s.",
              most, objects.count(), where, file);
    }
    return Math.min(most, objects.count());
  }

  private static List<byte[]> rois(MeasuredObjects measured, int count) {
    return IntStream.rangeClosed(1, count).mapToObj(measured::roi).toList();
  }

  /** A script gets it without asking, where it fits. */
  public void labelImage(@Nullable File file, boolean show) {
    boolean exact = objects.count() <= MapClass.MAX_NUMBER;
    boolean asked = show && session.hasWindows();
    if (!exact && (file != null || asked)) {
      throw BadInputException.of(
          "%s has %,d objects, but a label image tells at most %,d apart. Raise the minimum size, or leave the label image out.",
          map.cube().name(), objects.count(), MapClass.MAX_NUMBER);
    }
    if (file != null) {
      saveLabels(file.toPath());
      session.print("Label image: %s", file);
    }
    if (asked && FloatImageOutput.fitWindow(session, map, "label image", 1, file)) {
      showLabels();
    } else if (session.takesImages() && !session.hasWindows()) {
      if (exact && FloatImageOutput.fitsMemory(map, 1)) {
        showLabels();
      } else {
        session
            .task()
            .warn("The label image of %s is too large to be an output.", map.cube().name());
      }
    }
  }

  /** ImageJ has no 32-bit whole numbers, and MorphoLibJ takes floats in their place. */
  private void saveLabels(Path file) {
    Cube cube = map.cube();
    Metadata place = cube.metadata().placeOnly();
    SampleType type = objects.count() <= 0xFFFF ? SampleType.UINT16 : SampleType.FLOAT32;
    Box size = new Box(cube.width(), cube.height(), 1);
    List<Region> strips = Regions.planeStrips(cube.bounds());
    try (RasterWriter writer =
        new RasterWriter(
            file, session.outputs(), size, map.planes(), type, place.withNoData(0.0))) {
      RasterWriter.warnIfSystemIsLost(file, place, session.task());
      map.forEach(
          session.task(),
          (task, plane) ->
              task.begin("Writing the label image", strips.size())
                  .forEach(
                      strips, strip -> writer.write(plane, strip, objects.numbers(plane, strip))));
    }
  }

  private void showLabels() {
    Cube cube = map.cube();
    String title = FloatImageOutput.title(cube, "objects");
    List<Cube> planes = new ArrayList<>();
    for (int plane = 0; plane < map.cubes().size(); plane++) {
      float[] numbers = objects.numbers(plane, cube.bounds());
      planes.add(
          Cube.of(title, new ArrayRaster(cube.width(), cube.height(), 1, numbers))
              .withMetadata(cube.metadata().placeOnly()));
    }
    session.show(new Result.Stack("objects", title, map.computed(planes::get), List.of("Objects")));
    session.show(new Result.ObjectColours(objects.count()));
  }

  /** Measures the objects, for all that was asked for. */
  public void run() {
    try (MeasuredObjects measured =
        new MeasuredObjects(objects, spectra, outlined, session.task())) {
      endings.forEach(ending -> ending.accept(measured));
    }
  }
}
