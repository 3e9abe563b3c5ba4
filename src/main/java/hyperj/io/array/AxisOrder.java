package hyperj.io.array;

import hyperj.cube.AxisChoice;
import hyperj.cube.Region;
import hyperj.cube.StoredAxes;
import hyperj.io.array.Axes.Basis;
import hyperj.io.format.Request;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the axes of an array: the user's letters, else the names of its dimensions, else a list of
 * wavelengths of the right length, else rows, columns and bands in that order.
 */
final class AxisOrder {
  private final Variable array;
  private final Request request;
  private final Set<Long> centreCounts;
  private final String named;

  /** {@code centreCounts} are the lengths of the file's lists of wavelengths. */
  AxisOrder(Variable array, Request request, Set<Long> centreCounts) {
    this.array = array;
    this.request = request;
    this.centreCounts = centreCounts;
    named = AxisNames.letters(array);
  }

  /** Empty if the user's letters do not fit, or if too many dimensions are left to guess. */
  Optional<Axes> find() {
    AxisChoice choice = request.axes();
    return choice.hasLetters()
        ? lettered(Objects.requireNonNull(choice.typed()))
        : planesOfLabels().or(this::inferred);
  }

  /** Python puts the planes before the rows and columns, and MATLAB after them. */
  private Optional<Axes> planesOfLabels() {
    Region plane = request.plane();
    long[] sizes = IntStream.of(array.extended()).mapToLong(i -> array.shape()[i]).toArray();
    int rank = sizes.length;
    if (plane == null || rank < 3 || rank > 4 || named.matches(".*[yxbzt].*")) {
      return Optional.empty();
    }
    return Stream.of("tzyx".substring(4 - rank), "yxzt".substring(0, rank))
        .filter(order -> sizes[order.indexOf('y')] == plane.height())
        .filter(order -> sizes[order.indexOf('x')] == plane.width())
        .findFirst()
        .flatMap(this::lettered);
  }

  /** Dimensions of length 1 may be given or left out. MATLAB drops them at the end of a shape. */
  private Optional<Axes> lettered(String typed) {
    int rank = named.length();
    int[] extended = array.extended();
    char[] letters = new char[rank];
    if (typed.length() >= rank && typed.substring(rank).matches("[bzt]*")) {
      letters = typed.substring(0, rank).toCharArray();
    } else if (typed.length() == extended.length) {
      for (int i = 0; i < extended.length; i++) {
        letters[extended[i]] = typed.charAt(i);
      }
    } else {
      return Optional.empty();
    }
    String given = String.valueOf(letters);
    boolean differs =
        "yx"
            .chars()
            .anyMatch(
                axis -> named.indexOf(axis) >= 0 && named.indexOf(axis) != given.indexOf(axis));
    return Optional.of(Axes.of(given, differs ? Basis.OVERRULED : Basis.ASSUMED));
  }

  private Optional<Axes> inferred() {
    char[] letters = named.replaceAll("[^yx]", "-").toCharArray();
    String missing = (named.contains("y") ? "" : "y") + (named.contains("x") ? "" : "x");
    List<Integer> rest = unplaced(missing.isEmpty());
    boolean guessed = false;
    if (rest.size() > missing.length() + (request.labels() ? steps(rest).size() : 0)) {
      List<Integer> bands = bandCandidates(rest, missing.length());
      if (steps(bands).size() > 1) {
        return Optional.empty();
      }
      guessed = bands.size() > 1;
      Integer band = bands.get(bands.size() - 1);
      letters[band] = 'b';
      rest.remove(band);
    }
    // The frames of a line scanner are its rows.
    List<Integer> pixels =
        List.copyOf(others(rest).size() < missing.length() ? rest : others(rest));
    for (int i = 0; i < Math.min(missing.length(), pixels.size()); i++) {
      letters[pixels.get(i)] = missing.charAt(i);
      rest.remove(pixels.get(i));
    }
    if (rest.size() > 2 || (!others(rest).isEmpty() && (guessed || !missing.isEmpty()))) {
      return Optional.empty();
    }
    steps(rest).forEach(i -> letters[i] = named.charAt(i));
    others(rest).forEach(i -> letters[i] = String.valueOf(letters).contains("z") ? 't' : 'z');
    Basis basis = missing.isEmpty() ? Basis.STATED : guessed ? Basis.GUESSED : Basis.ASSUMED;
    return Optional.of(Axes.of(String.valueOf(letters), basis));
  }

  /** The dimensions that need a meaning, besides named rows and columns. */
  private List<Integer> unplaced(boolean bothNamed) {
    // A cube may have one row, but labels of the shape (1, rows, columns) have one band.
    boolean shortOnesToo =
        !bothNamed && named.length() <= 3 && !(request.labels() && array.extended().length == 2);
    return new ArrayList<>(
        IntStream.range(0, named.length())
            .filter(i -> "yx".indexOf(named.charAt(i)) < 0)
            .filter(i -> shortOnesToo || array.shape()[i] > 1)
            .boxed()
            .toList());
  }

  /** Those that are named as slices or frames. */
  private List<Integer> steps(List<Integer> dimensions) {
    return dimensions.stream().filter(i -> "zt".indexOf(named.charAt(i)) >= 0).toList();
  }

  private List<Integer> others(List<Integer> dimensions) {
    return dimensions.stream().filter(i -> !steps(dimensions).contains(i)).toList();
  }

  /** The dimensions that may hold the bands, the likeliest last. */
  private List<Integer> bandCandidates(List<Integer> rest, int missing) {
    String word = Objects.requireNonNullElse(request.axes().typed(), "");
    int chosen = named.indexOf(word.equals("slices") ? 'z' : word.equals("frames") ? 't' : 'b');
    List<Integer> others = others(rest);
    Stream<Integer> withCentres =
        Stream.concat(others.stream().skip(Math.max(0, others.size() - 1)), others.stream())
            .filter(i -> centreCounts.contains(array.shape()[i]));
    return Stream.concat(Stream.of(chosen, named.indexOf('b')).filter(rest::contains), withCentres)
        .findFirst()
        .map(List::of)
        .orElse(others.size() > (missing == 2 ? 2 : 0) ? others : steps(rest));
  }

  /**
   * Warns of a guess that makes an odd image: far wider than high, or with as many bands as rows or
   * columns where it could be square.
   */
  void warnIfDoubtful(Axes axes, Path file) {
    if (request.labels() || axes.basis() != Basis.GUESSED || !axes.letters().matches("[zt]*yxb")) {
      return;
    }
    long[] sizes =
        IntStream.of(axes.y(), axes.x(), axes.band()).mapToLong(i -> array.shape()[i]).toArray();
    boolean first = sizes[1] == sizes[2] || 2 * sizes[0] < Math.min(sizes[1], sizes[2]);
    if ((first || sizes[0] == sizes[2])
        && sizes[0] != sizes[1]
        && Arrays.stream(sizes).allMatch(size -> size > 1)
        && request.axes().model().takes((int) sizes[first ? 0 : 1], false)) {
      request
          .axes()
          .task()
          .warn(
              "%s does not name the axes of %s, so it was read as %d x %d pixels with %d bands. If it has %d bands, give %s; if not, --axes %s ends this warning.",
              file,
              array.describe(),
              sizes[1],
              sizes[0],
              sizes[2],
              sizes[first ? 0 : 1],
              StoredAxes.option(axes.letters().replace("yxb", first ? "byx" : "ybx")),
              axes.letters());
    }
  }
}
