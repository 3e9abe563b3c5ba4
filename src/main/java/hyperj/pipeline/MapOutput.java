package hyperj.pipeline;

import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.evaluation.ClassAreas;
import hyperj.io.RasterWriter;
import hyperj.io.format.FileNames;
import hyperj.render.Overlay;
import hyperj.render.Pictures;
import hyperj.task.BadInputException;
import hyperj.task.Outputs;
import hyperj.task.StagedFile;
import hyperj.task.Task;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes one cube's map tile by tile, and writes what was asked for of it. Files are staged when
 * they are asked for, so a bad path is refused before the work. For one thread at a time.
 *
 * <pre>{@code
 * try (MapOutput output = new MapOutput(cube, model.legend(), outputs)) {
 *   output.saveMap(mapFile);
 *   model.classify(cube, task, tile -> output.add(tile.region(), tile.numbers()));
 *   output.finish(task);
 * }
 * }</pre>
 */
public final class MapOutput implements AutoCloseable {
  private final Cube cube;
  private final Legend legend;
  private final Outputs outputs;
  private final List<BiConsumer<Region, int[]>> sinks = new ArrayList<>();
  private @Nullable RasterWriter map;
  private @Nullable Overlay overlay;
  private @Nullable StagedFile overlayFile;

  public MapOutput(Cube cube, Legend legend, Outputs outputs) {
    this.cube = cube;
    this.legend = legend;
    this.outputs = outputs;
  }

  /** As .tif or .hdr, in the cube's place, and with the class names where GIS programs look. */
  public void saveMap(Path file) {
    map = RasterWriter.createMap(file, outputs, cube.bounds(), legend, cube.metadata());

    sinks.add(map::write);
  }

  /** Has {@link #finish} draw the map on the cube, and save that if there is a file. */
  public void drawOverlay(@Nullable Path png) {
    if (png != null && !FileNames.extension(png).equals("png")) {
      throw BadInputException.of(
          "The overlay %s will be a PNG picture. End its name in .png.", png);
    }
    overlayFile = png == null ? null : outputs.stage(png);
    overlay = new Overlay(cube, legend);
    sinks.add(overlay::add);
  }

  /** The areas of the classes, which are whole after the last tile. */
  public ClassAreas countAreas() {
    ClassAreas areas = new ClassAreas(legend, cube.metadata());
    sinks.add(areas::add);
    return areas;
  }

  /** The map in memory, which is whole after the last tile. */
  public ClassMap keepMap() {
    ClassMap kept =
        new ClassMap(cube.width(), cube.height(), new int[cube.bounds().pixels()], legend);
    sinks.add(
        (region, numbers) -> Regions.paste(numbers, region, kept.numbers(), cube.bounds(), 1));
    return kept;
  }

  /** Takes the class numbers of a region, row by row. Regions may come in any order. */
  public void add(Region region, int[] numbers) {
    sinks.forEach(sink -> sink.accept(region, numbers));
  }

  /** Makes the files whole after the last tile. Returns the overlay, if one was asked for. */
  public Optional<BufferedImage> finish(Task task) {
    close();
    BufferedImage picture = overlay == null ? null : overlay.image(task);
    if (picture != null && overlayFile != null) {
      overlayFile.write(Pictures.png(picture));
    }
    return Optional.ofNullable(picture);
  }

  @Override
  public void close() {
    if (map != null) {
      map.close();
    }
  }
}
