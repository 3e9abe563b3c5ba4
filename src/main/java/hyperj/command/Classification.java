package hyperj.command;

import hyperj.cube.ArrayRaster;
import hyperj.cube.ClassMap;
import hyperj.cube.Cube;
import hyperj.cube.MapClass;
import hyperj.cube.Metadata;
import hyperj.cube.Region;
import hyperj.cube.SampleType;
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
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
final class Classification implements AutoCloseable {
  private final Session session;
  private final Cube cube;
  private final Model model;
  private final List<Consumer<Prediction>> sinks = new ArrayList<>();
  private final Deque<Runnable> endings = new ArrayDeque<>();
  private final List<RasterWriter> writers = new ArrayList<>();

  Classification(Session session, Cube cube, Model model) {
    this.session = session;
    this.cube = cube;
    this.model = model;
  }

  /** Hands every tile to the sink too, one at a time. */
  void feed(Consumer<Prediction> sink) {
    sinks.add(sink);
  }

  void map(@Nullable File file) {
    if (file != null) {
      RasterWriter writer =
          RasterWriter.createMap(
              file.toPath(),
              session.outputs(),
              cube.width(),
              cube.height(),
              model.legend(),
              cube.metadata());
      writers.add(writer);
      feed(tile -> writer.write(tile.region(), tile.numbers()));
      session.print("Map: %s", file);
    }
    if (session.hasWindows() && fitsWindow("map", 1, file)) {
      ClassMap map =
          new ClassMap(
              cube.width(), cube.height(), new int[cube.bounds().pixels()], model.legend());
      feed(tile -> tile.copyTo(map));
      endings.push(() -> session.show(new Result.Classes(title("map"), map, cube)));
    }
  }

  void overlay(@Nullable File file) {
    if (file == null && !session.hasWindows()) {
      return;
    }
    if (file != null && !file.getName().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw BadInputException.of(
          "The overlay %s will be a PNG picture. End its name in .png.", file);
    }
    Path staged = file == null ? null : session.outputs().stage(file.toPath());
    Overlay overlay = new Overlay(cube, model.legend());
    feed(tile -> overlay.add(tile.region(), tile.numbers()));
    endings.push(
        () -> {
          BufferedImage picture = overlay.image(session.task());
          session.show(new Result.Picture(title("overlay"), picture));
          if (file != null && staged != null) {
            try {
              Files.write(staged, Pictures.png(picture));
            } catch (IOException e) {
              throw BadInputException.cannot("write", file.toPath(), e);
            }
          }
        });
    if (file != null) {
      session.print("Overlay: %s", file);
    }
  }

  void areas(@Nullable File file) {
    if (file == null && !session.hasWindows()) {
      return;
    }
    ClassAreas areas = new ClassAreas(model.legend(), cube.metadata());
    feed(tile -> areas.add(tile.region(), tile.numbers()));
    endings.push(() -> session.show(AreaTable.of(areas)));
    if (file != null) {
      TextOutput csv = TextOutput.stage(file.toPath(), session.outputs());
      endings.push(() -> csv.writeCsv(AreaTable.of(areas)));
      session.print("Areas: %s", file);
    }
  }

  void probabilities(@Nullable File file, boolean show) {
    List<String> names = model.legend().classes().stream().map(MapClass::name).toList();
    measurements("Probabilities", names, tile -> tile.probabilities().data(), file, show);
  }

  void confidence(@Nullable File file, boolean show) {
    measurements("Confidence", List.of("Confidence"), Prediction::confidence, file, show);
  }

  private void measurements(
      String what,
      List<String> bandNames,
      Function<Prediction, float[]> values,
      @Nullable File file,
      boolean show) {
    int bands = bandNames.size();
    Metadata metadata = cube.metadata().placeOnly().withBandNames(bandNames).withNoData(Double.NaN);
    if (file != null) {
      RasterWriter writer =
          RasterWriter.create(
              file.toPath(),
              session.outputs(),
              cube.width(),
              cube.height(),
              bands,
              SampleType.FLOAT32,
              metadata);
      writers.add(writer);
      feed(tile -> writer.write(tile.region(), values.apply(tile)));
      session.print("%s: %s", what, file);
    }
    String noun = what.toLowerCase(Locale.ROOT);
    if (show && session.hasWindows() && fitsWindow(noun, bands, file)) {
      ArrayRaster raster =
          new ArrayRaster(
              cube.width(), cube.height(), bands, new float[cube.bounds().pixels() * bands]);
      feed(tile -> paste(values.apply(tile), tile.region(), raster));
      Cube stack = Cube.of(title(noun), raster).withMetadata(metadata);
      endings.push(() -> session.show(new Result.Stack(stack.name(), stack, bandNames)));
    }
  }

  private static void paste(float[] values, Region region, ArrayRaster whole) {
    int row = region.width() * whole.bands();
    for (int y = 0; y < region.height(); y++) {
      int to = ((region.y() + y) * whole.width() + region.x()) * whole.bands();
      System.arraycopy(values, y * row, whole.values(), to, row);
    }
  }

  /** A result that is too large to show is only saved, or refused if it has no file. */
  private boolean fitsWindow(String what, int bands, @Nullable File file) {
    long values = (long) cube.width() * cube.height() * bands;
    if (values < Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 4 / Float.BYTES)) {
      return true;
    }
    if (file == null) {
      throw BadInputException.of(
          "There is too little memory to show the %s of %s. Choose a file to save to.",
          what, cube.name());
    }
    session.task().warn("There is too little memory to show the %s; see %s.", what, file);
    return false;
  }

  private String title(String what) {
    String name = cube.name().replaceFirst(".*[/\\\\]", "").replaceFirst("\\.\\w{1,4}$", "");
    return name + "-" + what;
  }

  void run(Rejection rejection, Engine engine) {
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
    writers.forEach(RasterWriter::close);
  }
}
