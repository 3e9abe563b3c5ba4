package hyperj.workbench.files;

import hyperj.cube.ArrayRaster;
import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.Region;
import hyperj.cube.Regions;
import hyperj.cube.SeriesCubes;
import hyperj.evaluation.ClassArea;
import hyperj.model.Model;
import hyperj.model.Prediction;
import hyperj.pipeline.MapOutput;
import hyperj.task.Outputs;
import hyperj.task.Task;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;

/** What a model makes of all planes of an image, as {@code classify} would give it. */
public final class ModelResults {
  private ModelResults() {}

  /** One for each plane, in memory. */
  public static List<ClassMap> maps(Model model, SeriesCubes series, Task task) {
    return run(model, series, Outputs.protecting(List.of()), MapOutput::keepMaps, task);
  }

  public static List<ClassArea> areas(Model model, SeriesCubes series, Task task) {
    return run(model, series, Outputs.protecting(List.of()), MapOutput::countAreas, task).get();
  }

  /** Stages the files that are asked for. */
  static void write(
      Model model, SeriesCubes series, Outputs outputs, Consumer<MapOutput> asking, Task task) {
    run(
        model,
        series,
        outputs,
        output -> {
          asking.accept(output);
          return output;
        },
        task);
  }

  private static <T> T run(
      Model model, SeriesCubes series, Outputs outputs, Function<MapOutput, T> asking, Task task) {
    try (MapOutput output = new MapOutput(series, model.legend(), outputs, task)) {
      T result = asking.apply(output);
      classify(
          model, series, task, (tile, plane) -> output.add(plane, tile.region(), tile.numbers()));
      output.finish();
      return result;
    }
  }

  /** In memory, with a band for each class. */
  public static SeriesCubes probabilities(Model model, SeriesCubes series, Task task) {
    Region all = series.cube().bounds();
    int classes = model.legend().size();
    List<ArrayRaster> planes =
        series.cubes().stream()
            .map(any -> new float[Math.multiplyExact(all.pixels(), classes)])
            .map(values -> new ArrayRaster(all.width(), all.height(), classes, values))
            .toList();
    classify(
        model,
        series,
        task,
        (tile, plane) ->
            Regions.paste(
                tile.probabilities().data(),
                tile.region(),
                planes.get(plane).values(),
                all,
                classes));
    Metadata place = series.cube().metadata().placeOnly().withNoData(Double.NaN);
    return series.computed(
        plane -> Cube.of(series.cube().name(), planes.get(plane)).withMetadata(place));
  }

  private static void classify(
      Model model, SeriesCubes series, Task task, ObjIntConsumer<Prediction> sink) {
    series.forEach(
        task,
        (step, plane) ->
            model.classify(series.cubes().get(plane), step, tile -> sink.accept(tile, plane)));
  }
}
