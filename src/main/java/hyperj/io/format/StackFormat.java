package hyperj.io.format;

import hyperj.cube.Cube;
import hyperj.cube.Series;

/** A format of hyperstacks, from which a {@link StackChoice} takes a series or one cube. */
public abstract class StackFormat implements Format {
  /**
   * What the request chooses. Closing the series closes the file.
   *
   * @param several whether it may have more than one cube
   */
  protected abstract Series series(InputFile file, Request request, boolean several);

  @Override
  public final Cube open(InputFile file, Request request) {
    return series(file, request, false).only(0);
  }

  @Override
  public final Series openSeries(InputFile file, Request request) {
    return series(file, request, true);
  }

  @Override
  public final boolean takesAxisLetters() {
    return true;
  }
}
