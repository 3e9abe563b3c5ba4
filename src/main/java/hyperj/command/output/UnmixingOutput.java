package hyperj.command.output;

import hyperj.command.framework.Session;
import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.cube.SeriesCubes;
import hyperj.model.Mixture;
import hyperj.model.Model;
import hyperj.pipeline.CompositeOutput;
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
    PictureOutput.Drawing drawing =
        png -> {
          CompositeOutput composite =
              new CompositeOutput(png, series, model, session.outputs(), session.task());
          sinks.add(composite::add);
          return composite::finish;
        };
    PictureOutput.overlay(session, series.cube(), file, show, drawing).ifPresent(endings::add);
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
    if (image.hasDestination()) {
      sinks.add((tile, plane) -> image.write(plane, tile.region(), values.apply(tile)));
    }
    endings.add(
        () ->
            image.show(
                plane ->
                    model.unmixLazily(
                        series.cubes().get(plane), image.bands(), values, session.task().quiet())));
  }

  /** Unmixes every plane if any file or window needs it, and then shows the results. */
  public void run() {
    if (!sinks.isEmpty()) {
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
