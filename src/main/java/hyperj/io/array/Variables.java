package hyperj.io.array;

import hyperj.cube.Metadata;
import hyperj.cube.Planes;
import hyperj.cube.Raster;
import hyperj.cube.Series;
import hyperj.cube.StackLayout;
import hyperj.cube.StoredAxes;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Box;
import hyperj.io.format.InputFile;
import hyperj.io.format.Limits;
import hyperj.io.format.Request;
import hyperj.task.BadInputException;
import hyperj.task.Candidates;
import hyperj.task.Spelling;
import hyperj.task.Wording;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
  private final Set<Long> centreCounts;
  private final @Nullable PlaneName plane;

  /** Arrays without values are passed over. */
  public Variables(InputFile file, List<Variable> arrays, Request request) {
    this.file = file;
    this.request = request;
    all =
        arrays.stream().filter(array -> Arrays.stream(array.shape()).allMatch(n -> n > 0)).toList();
    rows = count(ROWS);
    columns = count(COLUMNS);
    centreCounts =
        all.stream()
            .filter(list -> list.extended().length <= 1 && AxisNames.isSpectral(list.shortName()))
            .map(list -> (long) list.size())
            .collect(Collectors.toSet());
    String name = request.variable();
    plane = name == null || !matching(name).isEmpty() ? null : PlaneName.parse(name).orElse(null);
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
    String name = plane == null ? request.variable() : plane.array();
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

  private List<Variable> matching(String name) {
    String bare = name.replaceFirst("^/+", "");
    List<Variable> exact = where(all, array -> array.name().equals(bare));
    return exact.isEmpty()
        ? where(
            all,
            array ->
                array.name().equalsIgnoreCase(bare) || array.shortName().equalsIgnoreCase(bare))
        : exact;
  }

  private Variable named(String name) {
    List<Variable> found = matching(name);
    if (found.size() != 1) {
      List<Variable> images =
          found.isEmpty() ? where(all, array -> array.extended().length > 1) : found;
      throw Spelling.unknown(
          "variable of " + file.path() + ":", name, images.stream().map(Variable::name).toList());
    }
    return found.get(0);
  }

  private List<Variable> cubes() {
    List<Variable> banded = where(all, array -> bands(array) > 1);
    // Beside a series, an array of slices or frames alone is one of its bands, or a mask.
    boolean series = banded.stream().anyMatch(array -> array.extended().length > 3);
    List<Variable> known = Candidates.narrow(banded, array -> !(series && array.hasNamedPlanes()));
    double largest = known.stream().mapToDouble(Variable::size).max().orElse(0);
    List<Variable> unknown =
        where(
            all,
            array -> array.extended().length > 2 && bands(array) <= 1 && array.size() > largest);
    if (known.isEmpty()) {
      return unknown.isEmpty() ? where(all, array -> array.extended().length == 2) : unknown;
    } else if (!unknown.isEmpty() && !request.axes().hasLetters()) {
      // The smaller ones may be the references of a series whose axes are not known.
      return Stream.concat(unknown.stream(), known.stream()).toList();
    }
    // Unmixing benchmarks keep abundances, with a few rows, beside the spectra.
    long few = known.stream().allMatch(array -> pixelAxis(array) >= 0) ? SURELY_SPECTRAL - 1 : 4;
    List<Variable> many = where(known, array -> bands(array) > few);
    if (many.size() == 1 && bands(many.get(0)) >= SURELY_SPECTRAL) {
      return many;
    }
    long most = known.stream().mapToLong(this::bands).max().orElseThrow();
    List<Variable> spectral =
        where(known, array -> array.wavelengths() != null || centreCounts.contains(bands(array)));
    return spectral.size() == 1 && bands(spectral.get(0)) == most ? spectral : known;
  }

  private List<Variable> labelRasters() {
    List<Variable> images =
        where(
            all,
            array -> bands(array) == 1 && (array.extended().length > 1 || pixelAxis(array) >= 0));
    if (images.isEmpty() && all.size() == 1) {
      return all;
    }
    return Candidates.narrow(
        Candidates.narrow(images, array -> array.shortName().matches(LABELS)),
        array -> array.extended().length <= 2);
  }

  /** 0 if its axes are not known. */
  private long bands(Variable array) {
    return findAxes(array).map(axes -> Axes.pick(array.shape(), axes.band())).orElse(0L);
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

  private Optional<Axes> findAxes(Variable array) {
    int pixels = pixelAxis(array);
    if (pixels < 0) {
      return new AxisOrder(array, request, centreCounts).find();
    }
    return Optional.of(Axes.of(pixels == 0 ? "xb" : "bx", Axes.Basis.STATED))
        .filter(axes -> !request.axes().hasLetters());
  }

  /** Which dimension of the array is which. */
  public Axes axes(Variable array) {
    return findAxes(array).orElseThrow(() -> unknownAxes(array));
  }

  private BadInputException unknownAxes(Variable array) {
    int count = array.extended().length;
    String advice =
        count > 5
            ? "A series has at most five; save the part that you want as an array of its own."
            : count < 3
                ? "Leave out axes."
                : "Give a letter for each, in the order of that shape, from y (rows), x (columns), b (bands), z (slices) and t (frames), as in "
                    + StoredAxes.option("tzbyx".substring(5 - count))
                    + ".";
    return BadInputException.of(
        "%s in %s has %d dimensions, %s. %s",
        array.describe(),
        file.path(),
        count,
        request.axes().hasLetters()
            ? "which axes '" + request.axes().typed() + "' does not fit"
            : "and the file does not say which is which",
        advice);
  }

  /** The values of the list with this name and length; none if there is no such list. */
  public double[] vector(String name, long length) {
    return all.stream()
        .filter(other -> other.shortName().equalsIgnoreCase(name) && other.isVector(length))
        .findFirst()
        .map(list -> list.values(file))
        .orElse(new double[0]);
  }

  /** The cubes of an array, or the one that the user named. Closing the series closes the file. */
  public Series open(Variable array) {
    Axes axes = axes(array);
    Storage storage = array.storage().get();
    boolean folded = pixelAxis(array) >= 0;
    Box size =
        Limits.size(
            file.path() + " (" + array.name() + ")",
            folded ? columns : Axes.pick(array.shape(), axes.x()),
            folded ? rows : Axes.pick(array.shape(), axes.y()),
            bands(array),
            storage.encoding().bytes());
    if (array.size() == 0) {
      throw file.damaged(array.describe() + " has no values");
    }
    Box stored =
        folded ? new Box(Math.multiplyExact(size.width(), size.height()), 1, size.bands()) : size;
    ArrayPlanes rasters = new ArrayPlanes(file, array, storage, axes, stored);
    int first = plane == null ? 0 : plane.indexIn(rasters.planes(), file.path());
    new AxisOrder(array, request, centreCounts).warnIfDoubtful(axes, file.path());
    Metadata metadata = Metadata.none().withWavelengths(wavelengths(array, size.bands()));
    return new Series(
        plane == null ? rasters.planes() : Planes.ONE,
        index -> {
          Raster raster = rasters.open(first + index);
          if (folded) {
            raster = new FoldedRaster(raster, size.width(), size.height(), storage.columnMajor());
          }
          return file.cube(raster, metadata);
        },
        file::close,
        StackLayout.ofChannels(rasters.planes(), first));
  }

  /** From the nearest list of the right length with a spectral name; null if there is none. */
  private @Nullable Wavelengths wavelengths(Variable array, int bands) {
    if (array.wavelengths() != null && array.wavelengths().values().length == bands) {
      return array.wavelengths();
    }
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
