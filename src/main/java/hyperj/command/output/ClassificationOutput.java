package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.MapClass;
import hyperj.evaluation.ClassAreas;
import hyperj.io.RasterWriter;
import hyperj.model.Model;
import hyperj.model.Prediction;
import hyperj.model.Rejection;
import hyperj.model.Tiling;
import hyperj.render.Overlay;
import hyperj.render.Pictures;
import hyperj.task.BadInputException;
import hyperj.task.Engine;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One pass of a model over a cube, which feeds each result that was asked for tile by tile. Files
 * are staged when they are asked for, so a bad path is refused before the work. Windows are shown
 * in the reverse order of asking.
 */
public final class ClassificationOutput implements AutoCloseable {
  private final Session session;
  private final Cube cube;
  private final Model model;
  private final List<Consumer<Prediction>> sinks = new ArrayList<>();
  private final Deque<Runnable> endings = new ArrayDeque<>();
  private final List<Runnable> closings = new ArrayList<>();

  public ClassificationOutput(Session session, Cube cube, Model model) {
    this.session = session;
    this.cube = cube;
    this.model = model;
  }

  /** Hands every tile to the sink too, one at a time. */
  public void feed(Consumer<Prediction> sink) {
    sinks.add(sink);
  }

  public void map(@Nullable File file) {
    if (file != null) {
      RasterWriter writer =
          RasterWriter.createMap(
              file.toPath(),
              session.outputs(),
              cube.width(),
              cube.height(),
              model.legend(),
              cube.metadata());
      closings.add(writer::close);
      RasterWriter.addCategories(file.toPath(), session.outputs(), model.legend());
      feed(tile -> writer.write(tile.region(), tile.numbers()));
      session.print("Map: %s", file);
    }
    if (session.hasWindows() && FloatImageOutput.fitWindow(session, cube, "map", 1, file)) {
      ClassMap map =
          new ClassMap(
              cube.width(), cube.height(), new int[cube.bounds().pixels()], model.legend());
      feed(tile -> tile.copyTo(map));
      endings.push(
          () -> session.show(new Result.Classes(FloatImageOutput.title(cube, "map"), map, cube)));
    }
  }

  public void overlay(@Nullable File file) {
    if (file == null && !session.hasWindows()) {
      return;
    }
    if (file != null && !file.getName().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw BadInputException.of(
          "The overlay %s will be a PNG picture. End its name in .png.", file);
    }
    OutputFile png = file == null ? null : OutputFile.stage(file.toPath(), session.outputs());
    Overlay overlay = new Overlay(cube, model.legend());
    feed(tile -> overlay.add(tile.region(), tile.numbers()));
    endings.push(
        () -> {
          BufferedImage picture = overlay.image(session.task());
          session.show(new Result.Picture(FloatImageOutput.title(cube, "overlay"), picture));
          if (png != null) {
            png.write(Pictures.png(picture));
          }
        });
    if (file != null) {
      session.print("Overlay: %s", file);
    }
  }

  public void areas(@Nullable File file, boolean show) {
    boolean shown = show && session.hasWindows();
    if (file == null && !shown) {
      return;
    }
    ClassAreas areas = new ClassAreas(model.legend(), cube.metadata());
    feed(tile -> areas.add(tile.region(), tile.numbers()));
    if (shown) {
      endings.push(() -> session.show(AreaTable.of(areas)));
    }
    if (file != null) {
      OutputFile csv = OutputFile.stage(file.toPath(), session.outputs());
      endings.push(() -> csv.writeCsv(AreaTable.of(areas)));
      session.print("Areas: %s", file);
    }
  }

  public void probabilities(@Nullable File file, boolean show) {
    List<String> names = model.legend().classes().stream().map(MapClass::name).toList();
    measurements("Probabilities", names, tile -> tile.probabilities().data(), file, show);
  }

  public void confidence(@Nullable File file, boolean show) {
    measurements("Confidence", List.of("Confidence"), Prediction::confidence, file, show);
  }

  private void measurements(
      String what,
      List<String> bandNames,
      Function<Prediction, float[]> values,
      @Nullable File file,
      boolean show) {
    FloatImageOutput image = new FloatImageOutput(session, cube, what, bandNames, file, show);
    closings.add(image::close);
    if (file != null || show) {
      feed(tile -> image.write(tile.region(), values.apply(tile)));
    }
    endings.push(image::show);
  }

  public void run(Rejection rejection, Engine engine) {
    model.classify(
        cube,
        Tiling.sections(cube.bounds()),
        rejection,
        session.task().withEngine(engine),
        tile -> sinks.forEach(sink -> sink.accept(tile)));
    endings.forEach(Runnable::run);
  }

  @Override
  public void close() {
    closings.forEach(Runnable::run);
  }
}
