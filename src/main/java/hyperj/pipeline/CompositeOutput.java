package hyperj.pipeline;

import hyperj.cube.SeriesCubes;
import hyperj.model.Mixture;
import hyperj.model.Model;
import hyperj.render.Composite;
import hyperj.task.Outputs;
import hyperj.task.Task;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Takes an unmixing tile by tile, and draws that of the current plane in colour. */
public final class CompositeOutput {
  private final OverlayFile file;
  private final Composite composite;
  private final int shown;
  private final Task task;

  /** Stages the file, if there is one. */
  public CompositeOutput(
      @Nullable Path png, SeriesCubes series, Model model, Outputs outputs, Task task) {
    file = OverlayFile.stage(png, series, outputs, task);
    composite = new Composite(series.cube().bounds(), model);
    shown = series.current();
    this.task = task;
  }

  /** Tiles may come in any order; those of other planes are ignored. */
  public void add(Mixture tile, int plane) {
    if (plane == shown) {
      composite.add(tile);
    }
  }

  /** Writes the picture after the last tile, and returns it. */
  public BufferedImage finish() {
    return file.write(composite.image(task));
  }
}
