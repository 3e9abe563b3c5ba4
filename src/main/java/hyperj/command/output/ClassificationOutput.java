package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.MapClass;
import hyperj.evaluation.ClassAreas;
import hyperj.model.Model;
import hyperj.model.Prediction;
import hyperj.model.Rejection;
import hyperj.model.Tiling;
import hyperj.pipeline.MapOutput;
import hyperj.task.StagedFile;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass of a model over a cube, which feeds each result that a command has asked for. Windows
 * are shown in the reverse order of asking.
 */
public final class ClassificationOutput implements AutoCloseable {
  private final Session session;
  private final Cube cube;
  private final Model model;
  private final MapOutput map;
  private final Map<FloatImageOutput, Function<Prediction, float[]>> images = new LinkedHashMap<>();
  private final Deque<Runnable> endings = new ArrayDeque<>();

  public ClassificationOutput(Session session, Cube cube, Model model) {
    this.session = session;
    this.cube = cube;
    this.model = model;
    map = new MapOutput(cube, model.legend(), session.outputs());
  }

  /** The map in memory, which is whole after {@link #run}. */
  public ClassMap keptMap() {
    return map.keepMap();
  }

  public void map(@Nullable File file, boolean show) {
    if (file != null) {
      map.saveMap(file.toPath());
      session.print("Map: %s", file);
    }
    if (show
        && session.takesImages()
        && FloatImageOutput.fitWindow(session, cube, "map", 1, file)) {
      Result shown = new Result.Classes(FloatImageOutput.title(cube, "map"), map.keepMap(), cube);
      endings.push(() -> session.show(shown));
    }
  }

  public void overlay(@Nullable File file, boolean show) {
    boolean shown = show && session.hasWindows();
    if (file != null || shown) {
      map.drawOverlay(file == null ? null : file.toPath());
      endings.push(
          () -> {
            BufferedImage picture = map.finish(session.task()).orElseThrow();
            if (shown) {
              session.show(
                  new Result.Picture(
                      FloatImageOutput.title(cube, "overlay"), picture, cube.name()));
            }
          });
    }
    if (file != null) {
      session.print("Overlay: %s", file);
    }
  }

  public void areas(@Nullable File file, boolean show) {
    boolean shown = show && session.hasWindows();
    if (file == null && !shown) {
      return;
    }
    ClassAreas areas = map.countAreas();
    Supplier<Result.Table> table = () -> AreaTable.of(areas.of(cube.name()), false);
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
    List<String> names = model.legend().classes().stream().map(MapClass::name).toList();
    add(
        new FloatImageOutput(session, cube, "Probabilities", names, file, show),
        tile -> tile.probabilities().data());
  }

  public void confidence(@Nullable File file, boolean show) {
    add(
        new FloatImageOutput(session, cube, "Confidence", List.of("Confidence"), file, show),
        Prediction::confidence);
  }

  private void add(FloatImageOutput image, Function<Prediction, float[]> values) {
    if (image.hasDestination()) {
      images.put(image, values);
    }
    endings.push(
        () -> image.show(() -> model.lazily(cube, image.bands(), values, session.task().quiet())));
  }

  public void run(Rejection rejection) {
    model.classify(
        cube,
        Tiling.sections(cube.bounds()),
        rejection,
        session.task(),
        tile -> {
          map.add(tile.region(), tile.numbers());
          images.forEach((image, values) -> image.write(tile.region(), values.apply(tile)));
        });
    endings.forEach(Runnable::run);
  }

  @Override
  public void close() {
    map.close();
    images.keySet().forEach(FloatImageOutput::close);
  }
}
