package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.SeriesCubes;
import hyperj.evaluation.ClassArea;
import hyperj.model.Model;
import hyperj.model.Prediction;
import hyperj.model.Rejection;
import hyperj.model.Tiling;
import hyperj.pipeline.MapOutput;
import hyperj.task.StagedFile;
import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass of a model over a cube or a series, which feeds each result that a command has asked
 * for. Windows are shown in the reverse order of asking.
 */
public final class ClassificationOutput implements AutoCloseable {
  private final Session session;
  private final SeriesCubes series;
  private final Cube cube;
  private final Legend legend;
  private final IntFunction<Model> models;
  private final MapOutput map;
  private final Map<FloatImageOutput, Function<Prediction, float[]>> images = new LinkedHashMap<>();
  private final Deque<Runnable> endings = new ArrayDeque<>();

  public ClassificationOutput(Session session, SeriesCubes series, Model model) {
    this(session, series, model.legend(), plane -> model);
  }

  /** With a model for each plane, whose classes are all in the legend. */
  public ClassificationOutput(
      Session session, SeriesCubes series, Legend legend, IntFunction<Model> models) {
    this.session = session;
    this.series = series;
    cube = series.cube();
    this.legend = legend;
    this.models = models;
    map = new MapOutput(series, legend, session.outputs(), session.task());
  }

  /** The first map in memory, which is whole after {@link #run}. */
  public ClassMap keptMap() {
    return map.keepMaps().get(0);
  }

  public void map(@Nullable File file, boolean show) {
    if (file != null) {
      map.saveMap(file.toPath());
      session.print("Map: %s", file);
    }
    if (show
        && session.takesImages()
        && FloatImageOutput.fitWindow(session, series, "map", 1, file)) {
      Result shown =
          new Result.Classes(FloatImageOutput.title(cube, "map"), map.keepMaps(), series);
      endings.push(() -> session.show(shown));
    }
  }

  public void overlay(@Nullable File file, boolean show) {
    PictureOutput.Drawing drawing =
        png -> {
          map.drawOverlay(png);
          return () -> map.finish().orElseThrow();
        };
    PictureOutput.overlay(session, cube, file, show, drawing).ifPresent(endings::push);
  }

  public void areas(@Nullable File file, boolean show) {
    boolean shown = show && session.hasWindows();
    if (file == null && !shown) {
      return;
    }
    Supplier<List<ClassArea>> areas = map.countAreas();
    Supplier<Result.Table> table = () -> AreaTable.of(areas.get(), false);
    if (shown) {
      endings.push(() -> session.show(table.get()));
    }
    if (file != null) {
      StagedFile csv = session.outputs().stage(file.toPath());
      endings.push(() -> CsvFile.write(table.get(), csv));
      session.print("Areas: %s", file);
    }
  }

  public void probabilities(@Nullable File file, boolean show) {

    add(
        new FloatImageOutput(session, series, "Probabilities", legend.names(), file, show),
        tile -> tile.probabilities().data());
  }

  public void confidence(@Nullable File file, boolean show) {
    add(
        new FloatImageOutput(session, series, "Confidence", List.of("Confidence"), file, show),
        Prediction::confidence);
  }

  private void add(FloatImageOutput image, Function<Prediction, float[]> values) {
    if (image.hasDestination()) {
      images.put(image, values);
    }
    endings.push(
        () ->
            image.show(
                plane ->
                    models
                        .apply(plane)
                        .lazily(
                            series.cubes().get(plane),
                            image.bands(),
                            values,
                            session.task().quiet())));
  }

  /** Classifies every plane, and then writes and shows what was asked for before this call. */
  public void run(Rejection rejection) {
    series.forEach(
        session.task(),
        (task, plane) ->
            models
                .apply(plane)
                .classify(
                    series.cubes().get(plane),
                    Tiling.sections(cube.bounds()),
                    rejection,
                    task,
                    tile -> {
                      map.add(plane, tile.region(), tile.numbers());
                      images.forEach(
                          (image, values) -> image.write(plane, tile.region(), values.apply(tile)));
                    }));
    endings.forEach(Runnable::run);
  }

  @Override
  public void close() {
    map.close();
    images.keySet().forEach(FloatImageOutput::close);
  }
}
