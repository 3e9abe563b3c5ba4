package hyperj.io.labels;

import hyperj.cube.Scene;
import hyperj.cube.Wavelengths;
import hyperj.io.format.Limits;
import hyperj.io.format.Text;
import hyperj.math.Matrix;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a table with a spectrum in each row, or in each column. */
final class SpectrumTable {
  /** The heading of a band: "550", "550.5 nm", "X550" from R, "wl_550", "Band 12". */
  private static final Pattern BAND =
      Pattern.compile(
          "(?i)(x|r|wl|wavelength|nm|b|band|ch|channel|c)?[ _.]?(\\d[\\d.,' ]{0,20}?(?:e[-+]?\\d+)?) ?[(\\[]?(nm|[uµμ]m|nanometers|micrometers|cm-1)?[)\\]]?");

  private static final Pattern AXIS =
      Pattern.compile(
          "(?i)(wave ?len|wave ?num|wvl|wl\\b|lambda|λ|raman|[nuµμ]m$|cm-1|band|channel).*");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)(?<![a-z])(nm|[uµμ]m|nanomet(er|re)s?|micromet(er|re)s?|microns?|cm\\W{0,2}1)(?![a-z])");

  private static final Pattern NUMBERING =
      Pattern.compile("(?i)(band|channel)s?\\W*(number|no|index)?");

  /** Columns of row numbers, as R and pandas write them, and other facts about each band. */
  private static final Pattern NO_SPECTRUM = Pattern.compile("(?i)|id|index|unnamed: 0|fwhm.*|bbl");

  private final Table table;
  private final Table.Row heading;
  private final List<Table.Row> body;

  private SpectrumTable(Table table, Table.Row heading, List<Table.Row> body) {
    this.table = table;
    this.heading = heading;
    this.body = body;
  }

  /**
   * The spectra with their classes; empty if the table has no wavelengths or bands along a side.
   */
  static Optional<Scene> read(Table table, @Nullable String field, Task task) {
    List<Table.Row> rows = table.rows();
    for (int at = 0; at < Math.min(Table.MAX_TITLE_ROWS, rows.size() - 2); at++) {
      Table.Row row = rows.get(at);
      int axis = axisOf(row, rows.subList(at + 1, at + 3));
      if (axis >= 0) {
        // Bands without wavelengths are matched in order, so one without values must keep its
        // place.
        boolean numbered = NUMBERING.matcher(row.get(axis)).matches();
        Predicate<Table.Row> emptyBand = band -> numbered && LocaleNumbers.isNumber(band.get(axis));
        return Optional.of(
            new SpectrumTable(table, row, withoutUnits(table.below(at, emptyBand, task)))
                .inColumns(axis, field, task));
      }
      if (headsRows(row, rows.get(at + 1))) {
        Table rest = new Table(table.name(), table.delimiter(), rows.subList(at, rows.size()));
        boolean headless = isSpectrum(row, rest);
        if (at > 0 && rows.get(at - 1).filled() >= row.filled()) {
          task.warn(
              "Line %d of %s was left out, since it names no wavelengths or bands%s. If it holds the headings, write them as 450 or 450 nm.",
              rows.get(at - 1).line(),
              table.name(),
              headless ? "" : ", and the next was taken for the headings");
        }
        SpectrumTable spectra =
            headless
                ? new SpectrumTable(table, assumedHeading(row), rest.below(-1, task))
                : new SpectrumTable(table, row, rest.below(0, task));
        return Optional.of(spectra.inRows(field, task));
      }
    }
    if (isUnclassed(rows)) {
      throw BadInputException.of(
          "%s has spectra, but neither classes nor names for them. Add a column named class or, where each column is a spectrum, a name above it.",
          table.name());
    }
    return Optional.empty();
  }

  /** Whether it has only numbers, of which those along the first row or column are in order. */
  private static boolean isUnclassed(List<Table.Row> rows) {
    int heading = 0;
    while (heading < rows.size() && rows.get(heading).filled() < 2) {
      heading++;
    }
    List<Table.Row> rest = rows.subList(heading, rows.size());
    return rest.size() > 1
        && rest.stream()
            .skip(1)
            .flatMap(row -> row.cells().stream())
            .allMatch(SpectrumTable::isValue)
        && (areWavelengths(rest.get(0).cells())
            || areWavelengths(rest.stream().map(row -> row.get(0)).toList()));
  }

  private static boolean areWavelengths(List<String> cells) {
    double[] values =
        cells.stream()
            .map(BAND::matcher)
            .filter(Matcher::matches)
            .flatMapToDouble(band -> Text.number(band.group(2)).stream())
            .toArray();
    return values.length > 3
        && values.length == cells.size()
        && IntStream.range(2, values.length)
            .allMatch(i -> (values[i] - values[i - 1]) * (values[1] - values[0]) > 0);
  }

  private static long bandsIn(Table.Row row) {
    return row.cells().stream().filter(cell -> BAND.matcher(cell).matches()).count();
  }

  /** The column of wavelengths, if this row heads a table with a spectrum in each other column. */
  private static int axisOf(Table.Row row, List<Table.Row> next) {
    return IntStream.range(
            0, row.filled() > 1 && row.filled() > next.get(1).filled() / 2 ? row.cells().size() : 0)
        .filter(
            column ->
                AXIS.matcher(row.get(column)).matches() && !BAND.matcher(row.get(column)).matches())
        .filter(column -> LocaleNumbers.isNumber(next.get(1).get(column)))
        .boxed()
        // Of "band" and "wavelength", the second says more.
        .min(Comparator.comparing(column -> NUMBERING.matcher(row.get(column)).matches()))
        .orElse(headsColumns(row, next.get(0)) ? 0 : -1);
  }

  private static List<Table.Row> withoutUnits(List<Table.Row> rows) {
    boolean units =
        !rows.isEmpty() && rows.get(0).cells().stream().noneMatch(LocaleNumbers::isNumber);
    return rows.subList(units ? 1 : 0, rows.size());
  }

  private static boolean headsColumns(Table.Row row, Table.Row next) {
    return row.filled() > 1
        && next.filled() > 1
        && next.cells().stream().allMatch(SpectrumTable::isValue)
        && !LocaleNumbers.isNumber(row.get(0))
        && bandsIn(row) < 2
        // Where a column holds the class, each row is a point or a spectrum.
        && row.cells().stream().noneMatch(FeatureFields::isUsual);
  }

  private static boolean headsRows(Table.Row row, Table.Row next) {
    long bands = bandsIn(row);
    return bands > 1
        && bands < row.cells().size()
        && next.cells().size() > bands / 2 + 1
        && next.cells().stream().anyMatch(LocaleNumbers::isNumber);
  }

  /** A table without headings begins with a spectrum, whose class comes again further down. */
  private static boolean isSpectrum(Table.Row first, Table table) {
    int column = (int) first.cells().stream().takeWhile(LocaleNumbers::isNumber).count();
    return !first.get(column).isEmpty()
        && first.cells().stream().filter(LocaleNumbers::isNumber).count()
            == first.cells().size() - 1
        && table.rows().stream()
            .anyMatch(
                row ->
                    row.get(column).equals(first.get(column))
                        && !row.cells().equals(first.cells()));
  }

  private static Table.Row assumedHeading(Table.Row first) {
    return Table.Row.of(
        IntStream.range(0, first.cells().size())
            .mapToObj(i -> LocaleNumbers.isNumber(first.get(i)) ? "band " + i : "class")
            .toList());
  }

  /** Whether a heading is a wavelength, and not just the number of a band. */
  static boolean isWavelength(String heading) {
    return BAND.matcher(heading).matches() && !heading.matches("(?i)[bc].*");
  }

  private static boolean isValue(String cell) {
    return LocaleNumbers.isNumber(cell) || FeatureClasses.isMissing(cell);
  }

  private Scene inRows(@Nullable String field, Task task) {
    List<Matcher> headings = heading.cells().stream().map(BAND::matcher).toList();
    int[] columns =
        IntStream.range(0, headings.size()).filter(i -> headings.get(i).matches()).toArray();
    LocaleNumbers numbers =
        new LocaleNumbers(
            table,
            Stream.concat(
                body.stream().flatMap(row -> Arrays.stream(columns).mapToObj(row::get)),
                Arrays.stream(columns).mapToObj(i -> headings.get(i).group(2))));
    for (int column = columns[0]; column < columns[columns.length - 1]; column++) {
      if (Arrays.binarySearch(columns, column) < 0
          && !body.isEmpty()
          && LocaleNumbers.isNumber(body.get(0).get(column))) {
        task.warn(
            "The column '%s' of %s lies among the bands, but has no wavelength, and was left out.",
            heading.get(column), table.name());
      }
    }
    Matrix spectra = allocate(body.size(), columns.length);
    for (int row = 0; row < body.size(); row++) {
      table.requireUnder(heading, body.get(row));
      for (int band = 0; band < columns.length; band++) {
        spectra.set(row, band, (float) numbers.at(body.get(row), columns[band]));
      }
    }
    Matcher first = headings.get(columns[0]);
    double[] centres =
        Arrays.stream(columns)
            .mapToDouble(i -> numbers.of(headings.get(i).group(2), heading.line()))
            .toArray();
    boolean numbered =
        first.group(1) != null
            && first.group(1).matches("(?i)[bc].*")
            && first.group(3) == null
            && centres[0] < 100;
    FeatureFields fields =
        table.fields(heading, body, column -> Arrays.binarySearch(columns, column) < 0);
    Wavelengths wavelengths = numbered ? null : new Wavelengths(centres, unitIn(first.group()));
    return new SpectralLibrary(table.name(), List.of(), spectra, wavelengths)
        .scene(fields, field, task);
  }

  private Scene inColumns(int axis, @Nullable String field, Task task) {
    int[] columns =
        IntStream.range(0, heading.cells().size())
            .filter(
                i ->
                    i != axis
                        && !NO_SPECTRUM.matcher(heading.get(i)).matches()
                        && !NUMBERING.matcher(heading.get(i)).matches())
            .filter(
                i ->
                    body.stream().limit(Table.MAX_TITLE_ROWS).allMatch(row -> isValue(row.get(i)))
                        || body.stream().anyMatch(row -> LocaleNumbers.isNumber(row.get(i))))
            .toArray();
    LocaleNumbers numbers =
        new LocaleNumbers(table, body.stream().flatMap(row -> row.cells().stream()));
    Matrix spectra = allocate(columns.length, body.size());
    for (int band = 0; band < body.size(); band++) {
      table.requireUnder(heading, body.get(band));
      for (int spectrum = 0; spectrum < columns.length; spectrum++) {
        spectra.set(spectrum, band, (float) numbers.at(body.get(band), columns[spectrum]));
      }
    }
    double[] centres =
        body.stream().mapToDouble(row -> numbers.of(row.get(axis), row.line())).toArray();
    boolean numbered = NUMBERING.matcher(heading.get(axis)).matches();
    Wavelengths wavelengths = numbered ? null : new Wavelengths(centres, unitIn(heading.get(axis)));
    List<String> names = Arrays.stream(columns).mapToObj(heading::get).toList();
    return new SpectralLibrary(table.name(), List.of(), spectra, wavelengths)
        .scene(FeatureFields.single(table.name(), SpectralLibrary.NAMES, names), field, task);
  }

  /**
   * Checks first that the cells can fill it, so that a long heading over short rows costs nothing.
   */
  private Matrix allocate(int spectra, int bands) {
    long cells = body.stream().mapToLong(row -> row.cells().size()).sum();
    if (spectra == 0 || bands == 0 || bands > Limits.BANDS || (long) spectra * bands > 4 * cells) {
      throw BadInputException.of(
          "%s has %,d values for %,d spectra of %,d bands. A library needs a value in most cells, and may have up to %,d bands.",
          table.name(), cells, spectra, bands, Limits.BANDS);
    }
    return new Matrix(spectra, bands);
  }

  private static String unitIn(String heading) {
    Matcher unit = UNIT.matcher(heading);
    return unit.find() ? unit.group() : heading.matches("(?i)(wave ?num|raman).*") ? "cm-1" : "";
  }
}
