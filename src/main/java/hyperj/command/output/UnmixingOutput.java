package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.cube.Cube;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.SeriesCubes;
import hyperj.model.Mixture;
import hyperj.model.Model;
import hyperj.pipeline.CompositeOutput;
import java.awt.image.BufferedImage;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One pass of an unmixing over a cube or a series, which feeds each image that a command has asked
 * for. Windows are shown in the order of asking.
 */
public final class UnmixingOutput implements AutoCloseable {
  private final Session session;
  private final SeriesCubes series;
  private final Model model;
  private final List<FloatImageOutput> images = new ArrayList<>();
  private final List<ObjIntConsumer<Mixture>> sinks = new ArrayList<>();
  private final List<Runnable> endings = new ArrayList<>();

  public UnmixingOutput(Session session, SeriesCubes series, Model model) {
    this.session = session;
    this.series = series;
    this.model = model;
  }

  public void overlay(@Nullable File file, boolean show) {
    boolean shown = show && session.hasWindows();
    if (file == null && !shown) {
      return;
    }
    CompositeOutput composite =
        new CompositeOutput(
            file == null ? null : file.toPath(), series, model, session.outputs(), session.task());
    sinks.add(composite::add);
    if (file != null) {
      session.print("Overlay: %s", file);
    }
    endings.add(
        () -> {
          BufferedImage picture = composite.finish();
          if (shown) {
            Cube cube = series.cube();
            session.show(
                new Result.Picture(FloatImageOutput.title(cube, "overlay"), picture, cube.name()));
          }
        });
  }

  public void residual(@Nullable File file, boolean show) {
    add(
        new FloatImageOutput(session, series, "Residual", List.of("Residual"), file, show),
        Mixture::residuals);
  }

  public void abundances(@Nullable File file) {
    Legend materials = model.legend();
    List<Integer> colours = materials.classes().stream().map(MapClass::rgb).toList();
    add(
        new FloatImageOutput(session, series, "Abundances", materials.names(), colours, file, true),
        tile -> tile.amounts().data());
  }

  private void add(FloatImageOutput image, Function<Mixture, float[]> values) {
    images.add(image);
    sinks.add((tile, plane) -> image.write(plane, tile.region(), values.apply(tile)));
    endings.add(
        () ->
            image.show(
                plane ->
                    model.unmixLazily(
                        series.cubes().get(plane), image.bands(), values, session.task().quiet())));
  }

  public void run() {
    if (images.stream().anyMatch(FloatImageOutput::hasDestination)
        || sinks.size() > images.size()) {
      model.unmix(
          series, session.task(), (tile, plane) -> sinks.forEach(sink -> sink.accept(tile, plane)));
    }
    endings.forEach(Runnable::run);
  }

  @Override
  public void close() {
    images.forEach(FloatImageOutput::close);
  }
}
