package hyperj.io.tiff;

import hyperj.cube.AxisChoice;
import hyperj.cube.BandAxis;
import hyperj.cube.Hyperstack;
import hyperj.cube.Hyperstack.Axis;
import hyperj.cube.Raster;
import hyperj.cube.StoredAxes;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import hyperj.io.format.Request;
import hyperj.task.BadInputException;
import java.util.Arrays;
import java.util.stream.Collectors;

/** One of tifffile's arrays as a hyperstack, with the axes that the user or the file gives. */
final class ShapedStack implements TiffStack {
  private final ShapedArray array;
  private final int[] sizes;

  /** As given, for each axis of {@link ShapedArray#storedShape}. */
  private final String given;

  /** The same, where all but y and x are axes of the hyperstack. */
  private final String letters;

  private final Hyperstack stack;

  ShapedStack(ShapedArray array, Request request) {
    AxisChoice choice = request.axes();
    this.array = array;
    sizes = array.storedShape();
    String named = choice.typed() != null && choice.hasLetters() ? choice.typed() : array.axes();
    given =
        named.isEmpty()
            ? "q".repeat(sizes.length - 4) + "syxs"
            : array.stored(named).orElseThrow(() -> misfit(named));
    letters = hyperstackLetters(request.labels() ? "ztc" : "czt");
    String order = letters.replaceAll("[^czte]", "");
    Limits.checkStack(first().file(), (double) size('c') * size('z') * size('t') * size('e'));
    stack = new Hyperstack(order + "yx", size('c'), size('z'), size('t'), size('e'));
  }

  private BadInputException misfit(String typed) {
    return BadInputException.of(
        "%s holds an array of %s, which axes '%s' does not fit. Give a letter for each axis, slowest first.",
        first().file().path(), shape(), typed);
  }

  private String shape() {
    return Arrays.stream(array.shape())
        .mapToObj(String::valueOf)
        .collect(Collectors.joining(" x "));
  }

  /**
   * Bands and samples become channels.
   *
   * @param others what axes of other kinds become, fastest first, as far as it is free
   */
  private String hyperstackLetters(String others) {
    char[] result = "-".repeat(sizes.length).toCharArray();
    for (String kinds : new String[] {"[yxczt]", "[be]", "s", "."}) {
      for (int axis = sizes.length - 1; axis >= 0; axis--) {
        String letter = given.substring(axis, axis + 1);
        if (sizes[axis] > 1 && result[axis] == '-' && letter.matches(kinds)) {
          String wishes =
              switch (letter) {
                case "y", "x", "c", "z", "t" -> letter + others;
                case "b", "e" -> "ce";
                case "s" -> "c" + others;
                default -> others;
              };
          result[axis] = firstFree(wishes, new String(result));
        }
      }
    }
    return new String(result);
  }

  private char firstFree(String wishes, String taken) {
    return (char)
        wishes
            .chars()
            .filter(letter -> taken.indexOf(letter) < 0)
            .findFirst()
            .orElseThrow(
                () ->
                    first()
                        .file()
                        .unsupported(
                            "an array of " + shape(),
                            "Save it with no axes but rows, columns, bands, slices and frames."));
  }

  private int size(char letter) {
    return letters.indexOf(letter) < 0 ? 1 : sizes[letters.indexOf(letter)];
  }

  @Override
  public Directory first() {
    return array.pages().get(0);
  }

  @Override
  public BandAxis bandAxis(String name, AxisChoice choice) {
    if (choice.hasLetters()) {
      return new BandAxis(stack, Axis.CHANNELS);
    }
    if (array.axes().isEmpty() && pagesLookLikeRows(choice.model())) {
      int axes = stack.extended().size() + 2;
      choice
          .task()
          .warn(
              "%s holds an array of %s, and does not name its axes. Its pages were taken as the bands, but they look like rows. If the bands are its last axis, give %s.",
              name, shape(), StoredAxes.option("tzyxb".substring(Math.max(0, 5 - axes))));
    }
    int named = Math.max(given.indexOf('b'), given.indexOf('e'));
    Axis spectral = stack.wavelengths() > 1 ? Axis.WAVELENGTHS : Axis.CHANNELS;
    return BandAxis.of(stack, name, choice, axis -> named >= 0 && axis == spectral);
  }

  /** Images are seldom narrower than their bands are many, or far wider than they are high. */
  private boolean pagesLookLikeRows(AxisChoice.Fit model) {
    if (sizes.length < 5 || first().samples() > 1) {
      return false;
    }
    int pages = sizes[sizes.length - 5];
    int height = size('y');
    int width = size('x');
    if (model.takes(pages, false) != model.takes(width, false)) {
      return model.takes(width, false);
    }
    int shorter = Math.min(pages, height);
    int longer = Math.max(pages, height);
    return width < shorter
        || (pages == height && width != height)
        || (longer < 2 * shorter && width > 2 * longer);
  }

  @Override
  public Raster raster(InputFile file, int[] planes) {
    int[] start = new int[sizes.length];
    int band = -1;
    for (Axis axis : stack.extended()) {
      int stored = letters.indexOf(axis.letter());
      start[stored] = stack.position(planes[0], axis);
      band = stack.position(planes[planes.length - 1], axis) > start[stored] ? stored : band;
    }
    Raster values =
        ArrayPlane.of(
            file, array.pages(), sizes, start, letters.indexOf('x'), letters.indexOf('y'), band);
    // Samples are an axis that the writer chose for the bands.
    boolean assumed = array.axes().isEmpty() && first().samples() == 1;
    return band < 0 ? values : new StoredAxes(order(band), assumed).describing(values);
  }

  /** As the user would give it. Channels that are not the bands take the letter of those. */
  private String order(int band) {
    char free = letters.charAt(band);
    return letters.replace(free, 'b').replace('c', free).replace("-", "");
  }
}
