package hyperj.io.format;

import hyperj.cube.Cube;
import java.io.IOException;

/** One kind of raster file. An instance is cheap: it loads its library only in {@link #open}. */
public interface Format {
  /** Whether the file is of this kind, judged by its first bytes. */
  boolean recognises(InputFile file);

  /** Reads what describes the cube. Its raster keeps the file, and closes it. */
  Cube open(InputFile file, Request request) throws IOException;
}
