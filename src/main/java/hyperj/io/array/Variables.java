package hyperj.io.array;

import hyperj.cube.Cube;
import hyperj.cube.Metadata;
import hyperj.cube.Raster;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Box;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import hyperj.io.format.Request;
import hyperj.task.BadInputException;
import hyperj.task.Spelling;
import hyperj.task.Wording;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The arrays of one file: which of them is wanted, and what the others say about it. */
public final class Variables {
  private static final String LABELS = ".*(gt|label|class|truth).*";
  private static final String ROWS = "n_?(rows?|lines?|l|r)|(num_?)?rows|lines|h|height";
  private static final String COLUMNS =
      "n_?(cols?|columns?|samples|c)|(num_?)?col(umn)?s|samples|w|width";

  /** Beside a cube of so many bands, an array of up to four is a preview or a mask. */
  private static final int SURELY_SPECTRAL = 20;

  private final InputFile file;
  private final Request request;
  private final List<Variable> all;
  private final long rows;
  private final long columns;

  public Variables(InputFile file, List<Variable> arrays, Request request) {
    this.file = file;
    this.request = request;
    all =
        arrays.stream().filter(array -> Arrays.stream(array.shape()).allMatch(n -> n > 0)).toList();
    rows = count(ROWS);
    columns = count(COLUMNS);
  }

  private long count(String names) {
    for (Variable array : all) {
      if (array.isVector(1) && array.shortName().matches(names)) {
        return (long) Math.min(Integer.MAX_VALUE, array.values(file)[0]);
      }
    }
    return 0;
  }

  /** The array that the user named, or else the only plausible one. */
  public Variable choose() {
    String name = request.variable();
    if (name != null) {
      return named(name);
    }
    List<Variable> plausible = request.labels() ? labelRasters() : cubes();
    if (plausible.size() == 1) {
      return plausible.get(0);
    }
    String wanted = request.labels() ? "the labels" : "the cube";
    if (plausible.isEmpty()) {
      throw BadInputException.of(
          "%s has no array that could be %s (rows x columns%s). It holds %s. Give another file, or save the array in that shape.",
          file.path(),
          wanted,
          request.labels() ? "" : " x bands",
          all.isEmpty() ? "no numbers" : list(all));
    }
    throw BadInputException.of(
            "%s has several arrays that could be %s: %s. %s",
            file.path(),
            wanted,
            list(plausible),
            request.labels() ? "Name one with --label-field." : "Name one with --variable.")
        .offering(
            new BadInputException.Choice(
                "Which array of " + file.name() + " is " + wanted + "?",
                request.labels() ? "label-field" : "variable",
                plausible.stream().map(Variable::name).toList()));
  }

  private Variable named(String name) {
    String bare = name.replaceFirst("^/+", "");
    List<Variable> found = where(all, array -> array.name().equals(bare));
    if (found.isEmpty()) {
      found =
          where(
              all,
              array ->
                  array.name().equalsIgnoreCase(bare) || array.shortName().equalsIgnoreCase(bare));
    }
    if (found.size() != 1) {
      List<Variable> images =
          found.isEmpty() ? where(all, array -> array.extended().length > 1) : found;
      throw Spelling.unknown(
          "variable of " + file.path() + ":", name, images.stream().map(Variable::name).toList());
    }
    return found.get(0);
  }

  private List<Variable> cubes() {
    List<Variable> cubes = where(all, array -> array.extended().length == 3 || bands(array) > 1);
    if (cubes.isEmpty()) {
      boolean higher = all.stream().anyMatch(array -> array.extended().length > 3);
      return where(
          all, array -> higher ? array.extended().length > 3 : array.extended().length == 2);
    }
    List<Variable> listed = where(cubes, array -> pixelAxis(array) >= 0);
    // Unmixing benchmarks keep abundances, with a few rows, beside the spectra.
    long few = listed.size() == cubes.size() ? SURELY_SPECTRAL - 1 : 4;
    List<Variable> many = where(cubes, array -> bands(array) > few);
    return many.size() == 1 && bands(many.get(0)) >= SURELY_SPECTRAL ? many : cubes;
  }

  private List<Variable> labelRasters() {
    List<Variable> flat =
        where(
            all,
            array -> bands(array) == 1 && (array.extended().length == 2 || pixelAxis(array) >= 0));
    List<Variable> named = where(flat, array -> array.shortName().matches(LABELS));
    if (flat.isEmpty() && all.size() == 1) {
      return all;
    }
    return named.isEmpty() ? flat : named;
  }

  private long bands(Variable array) {
    return array.extended().length > 3 ? 0 : Axes.pick(array.shape(), axes(array).band());
  }

  /** The dimension of a matrix that runs over all pixels of the image, or -1. */
  private int pixelAxis(Variable array) {
    long[] shape = array.shape();
    if (shape.length != 2 || rows < 2 || columns < 2) {
      return -1;
    }
    if (shape[1] == rows * columns) {
      return 1;
    }
    return shape[0] == rows * columns ? 0 : -1;
  }

  /** Which dimension of the array is which. */
  public Axes axes(Variable array) {
    int pixels = pixelAxis(array);
    return pixels >= 0
        ? new Axes(pixels, -1, 1 - pixels)
        : AxisNames.of(array, all, request.labels());
  }

  /** The values of the list with this name and length; none if there is no such list. */
  public double[] vector(String name, long length) {
    return all.stream()
        .filter(other -> other.shortName().equalsIgnoreCase(name) && other.isVector(length))
        .findFirst()
        .map(list -> list.values(file))
        .orElse(new double[0]);
  }

  public Cube open() {
    return open(choose());
  }

  public Cube open(Variable array) {
    if (array.extended().length > 3) {
      throw BadInputException.of(
          "%s in %s has %d dimensions, but a cube has three: rows, columns and bands. Save the part that you want as an array of its own.",
          array.describe(), file.path(), array.extended().length);
    }
    Axes axes = axes(array);
    Raster raster;
    if (pixelAxis(array) >= 0) {
      Box size = Limits.size(file.path().toString(), columns, rows, bands(array), 1);
      Box list = new Box(Math.multiplyExact(size.width(), size.height()), 1, size.bands());
      boolean byColumn = array.storage().get().columnMajor();
      raster =
          new FoldedRaster(array.raster(file, axes, list), size.width(), size.height(), byColumn);
    } else {
      raster = array.raster(file, axes, array.size(file, axes));
    }
    Metadata metadata = Metadata.none().withWavelengths(wavelengths(array, raster.bands()));
    return new Cube(file.name(), List.of(file.path()), raster, metadata);
  }

  /** From the nearest list of the right length with a spectral name; null if there is none. */
  private @Nullable Wavelengths wavelengths(Variable array, int bands) {
    List<Variable> lists =
        all.stream()
            .filter(other -> bands > 1 && other.isVector(bands) && isWavelengthList(other))
            .sorted(
                Comparator.comparingInt(other -> -sharedStart(array.name() + "/", other.name())))
            .toList();
    for (Variable list : lists) {
      double[] values = list.values(file);
      // A list that is merely called "bands" often holds their numbers.
      boolean numbers =
          list.shortName().matches("bands?|c|channels?")
              && values[0] < 100
              && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
      if (!numbers && Arrays.stream(values).allMatch(Double::isFinite)) {
        boolean perCentimetre =
            list.unit().isEmpty() && list.shortName().matches(".*(wave_?n|shift).*|wns?");
        return new Wavelengths(values, perCentimetre ? "cm-1" : list.unit());
      }
    }
    return null;
  }

  /** The length of the path of groups that two names share. */
  private static int sharedStart(String a, String b) {
    int differs = Arrays.mismatch(a.toCharArray(), b.toCharArray());
    return Math.max(a.lastIndexOf('/', differs), a.lastIndexOf('.', differs));
  }

  private static boolean isWavelengthList(Variable list) {
    return AxisNames.isSpectral(list.shortName()) || list.shortName().equals("dimensionscalec");
  }

  private static List<Variable> where(List<Variable> arrays, Predicate<Variable> test) {
    return arrays.stream().filter(test).toList();
  }

  private static String list(List<Variable> arrays) {
    return Wording.some(arrays.stream().map(Variable::describe).toList(), 20);
  }
}
