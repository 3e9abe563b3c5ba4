package hyperj.pipeline;

import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.Planes;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SeriesCubes;
import hyperj.evaluation.ClassArea;
import hyperj.evaluation.ClassAreas;
import hyperj.io.RasterWriter;
import hyperj.measure.PixelAreas;
import hyperj.render.Overlay;
import hyperj.task.Outputs;
import hyperj.task.Task;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the map of a cube or a series tile by tile, and writes what was asked for of it. Files are
 * staged when they are asked for, so a bad path is refused before the work. For one thread at a
 * time.
 *
 * <pre>{@code
 * try (MapOutput output = new MapOutput(SeriesCubes.of(cube), model.legend(), outputs, task)) {
 *   output.saveMap(mapFile);
 *   model.classify(cube, task, tile -> output.add(0, tile.region(), tile.numbers()));
 *   output.finish();
 * }
 * }</pre>
 */
public final class MapOutput implements AutoCloseable {
  /** Takes the class numbers of a region of one plane, row by row. */
  @FunctionalInterface
  public interface Sink {
    void add(int plane, Region region, int[] numbers);
  }

  private final SeriesCubes series;
  private final Cube cube;
  private final Legend legend;
  private final Outputs outputs;
  private final Task task;
  private final List<Sink> sinks = new ArrayList<>();
  private @Nullable RasterWriter map;
  private @Nullable Overlay overlay;
  private OverlayFile overlayFile = new OverlayFile(null);

  public MapOutput(SeriesCubes series, Legend legend, Outputs outputs, Task task) {
    this.series = series;
    cube = series.cube();
    this.legend = legend;
    this.outputs = outputs;
    this.task = task;
  }

  /** As .tif or .hdr, in the cube's place, and with the class names where GIS programs look. */
  public void saveMap(Path file) {
    map =
        RasterWriter.createMap(
            file, outputs, cube.bounds(), series.planes(), legend, cube.metadata());
    RasterWriter.warnIfSystemIsLost(file, cube.metadata(), task);
    sinks.add(map::write);
  }

  /** Has {@link #finish} draw the current plane's map on it, and save that if there is a file. */
  public void drawOverlay(@Nullable Path png) {
    overlayFile = OverlayFile.stage(png, series, outputs, task);
    Overlay picture = new Overlay(cube, legend);
    overlay = picture;
    sinks.add(
        (plane, region, numbers) -> {
          if (plane == series.current()) {
            picture.add(region, numbers);
          }
        });
  }

  /** Gives the areas of the classes in each plane, after the last tile. */
  public Supplier<List<ClassArea>> countAreas() {
    Planes planes = series.planes();
    PixelAreas sizes = new PixelAreas(cube.metadata(), cube.bounds());
    sizes.warnIfInPixels(cube, task);
    List<ClassAreas> areas =
        Stream.generate(() -> new ClassAreas(legend, sizes)).limit(planes.count()).toList();
    sinks.add((plane, region, numbers) -> areas.get(plane).add(region, numbers));
    return () ->
        IntStream.range(0, areas.size())
            .boxed()
            .flatMap(i -> areas.get(i).of(cube.name()).stream().map(area -> area.in(planes, i)))
            .toList();
  }

  /** The map of each plane in memory, which is whole after the last tile. */
  public List<ClassMap> keepMaps() {
    List<ClassMap> kept =
        series.cubes().stream()
            .map(
                plane ->
                    new ClassMap(
                        cube.width(), cube.height(), new int[cube.bounds().pixels()], legend))
            .toList();
    sinks.add(
        (plane, region, numbers) ->
            Regions.paste(numbers, region, kept.get(plane).numbers(), cube.bounds(), 1));
    return kept;
  }

  /** As {@link Sink#add}. Regions may come in any order. */
  public void add(int plane, Region region, int[] numbers) {
    sinks.forEach(sink -> sink.add(plane, region, numbers));
  }

  /** Makes the files whole after the last tile. Returns the overlay, if one was asked for. */
  public Optional<BufferedImage> finish() {
    close();
    return Optional.ofNullable(overlay).map(drawn -> overlayFile.write(drawn.image(task)));
  }

  @Override
  public void close() {
    if (map != null) {
      map.close();
    }
  }
}
