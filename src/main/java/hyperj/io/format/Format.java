package hyperj.io.format;

import hyperj.cube.Cube;
import hyperj.cube.Series;
import java.io.IOException;
import java.util.Set;
import org.scijava.plugin.SciJavaPlugin;

/**
 * One kind of raster file, marked with {@code @Plugin(type = Format.class, name = "...")}. Formats
 * are asked by falling priority. An instance is cheap: it loads its library only in {@link #open}.
 */
public interface Format extends SciJavaPlugin {
  /** Whether the file is of this kind, judged by its first bytes. */
  boolean recognises(InputFile file);

  /** Reads what describes the cube. Its raster keeps the file, and closes it. */
  Cube open(InputFile file, Request request) throws IOException;

  /**
   * As {@link #open}, for a format that holds slices or frames. The series keeps the file, and each
   * plane reads from its own {@link InputFile#share}. A request that names one plane gets that
   * alone.
   */
  default Series openSeries(InputFile file, Request request) throws IOException {
    return Series.of(open(file, request));
  }

  /** Whether it follows the user's letters for the axes. If not, they must agree with the file. */
  default boolean takesAxisLetters() {
    return false;
  }

  /** The endings, in lower case and without the dot, by which a batch knows its cubes. */
  default Set<String> extensions() {
    return Set.of();
  }
}
