package hyperj.io.array;

import hyperj.cube.Cube;
import hyperj.cube.Series;
import hyperj.io.format.Format;
import hyperj.io.format.InputFile;
import hyperj.io.format.Request;
import hyperj.task.BadInputException;
import java.io.IOException;

/** A format of arrays, whose axes may be in any order. A cube is a series of one plane. */
public abstract class ArrayFormat implements Format {
  @Override
  public abstract Series openSeries(InputFile file, Request request) throws IOException;

  @Override
  public final Cube open(InputFile file, Request request) throws IOException {
    Series series = openSeries(file, request);
    if (series.planes().count() > 1) {
      String array = request.variable() == null ? "" : request.variable() + ":";
      throw BadInputException.of(
          "%s holds %d %s, one for each slice or frame: %s. Name one, as in %s %s.",
          file.path(),
          series.planes().count(),
          request.labels() ? "label images" : "cubes",
          series.planes().range(),
          request.labels() ? "--label-field" : "--variable",
          array + series.planes().name(0));
    }
    return series.only(0);
  }

  @Override
  public final boolean takesAxisLetters() {
    return true;
  }
}
