package hyperj.pipeline;

import hyperj.cube.SeriesCubes;
import hyperj.render.Pictures;
import hyperj.task.Outputs;
import hyperj.task.StagedFile;
import hyperj.task.Task;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where the picture of a result goes, if anywhere. It shows the current plane of a series. */
record OverlayFile(@Nullable StagedFile staged) {
  /** Refuses a bad name before the work. */
  static OverlayFile stage(@Nullable Path png, SeriesCubes series, Outputs outputs, Task task) {
    if (png == null) {
      return new OverlayFile(null);
    }
    if (series.planes().count() > 1) {
      task.note("The overlay shows only %s.", series.named(series.current()).name());
    }
    return new OverlayFile(Pictures.stage(png, outputs));
  }

  /** Returns the picture. */
  BufferedImage write(BufferedImage picture) {
    if (staged != null) {
      staged.write(Pictures.png(picture));
    }
    return picture;
  }
}
