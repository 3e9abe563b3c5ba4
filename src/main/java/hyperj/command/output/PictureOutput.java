package hyperj.command.output;

import hyperj.command.framework.Result;
import hyperj.command.framework.Session;
import hyperj.cube.Cube;
import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hands the pictures that a command draws of a cube to its front end. */
public final class PictureOutput {
  private PictureOutput() {}

  /** Starts an overlay that is drawn tile by tile. */
  interface Drawing {
    /** Stages any file, and returns what saves and gives the picture after the last tile. */
    Supplier<BufferedImage> start(@Nullable Path png);
  }

  /** Shows a picture under the cube's name and a word for what it is, such as "spectra". */
  public static void show(Session session, Cube cube, String what, BufferedImage picture) {
    session.show(new Result.Picture(FloatImageOutput.title(cube, what), picture, cube.name()));
  }

  /** Starts an overlay if it is to be saved or shown, and returns what does that at the end. */
  static Optional<Runnable> overlay(
      Session session, Cube cube, @Nullable File file, boolean show, Drawing drawing) {
    boolean shown = show && session.hasWindows();
    if (file == null && !shown) {
      return Optional.empty();
    }
    Supplier<BufferedImage> finish = drawing.start(file == null ? null : file.toPath());
    if (file != null) {
      session.print("Overlay: %s", file);
    }
    return Optional.of(
        () -> {
          BufferedImage picture = finish.get();
          if (shown) {
            show(session, cube, "overlay", picture);
          }
        });
  }
}
