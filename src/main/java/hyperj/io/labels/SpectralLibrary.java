package hyperj.io.labels;

import hyperj.cube.ArrayRaster;
import hyperj.cube.Cube;
import hyperj.cube.Labels;
import hyperj.cube.Legend;
import hyperj.cube.Metadata;
import hyperj.cube.Scene;
import hyperj.cube.Wavelengths;
import hyperj.io.envi.EnviLibrary;
import hyperj.labels.ClassNames;
import hyperj.labels.LabelList;
import hyperj.math.Matrix;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reference spectra, which train a model as a scene one pixel wide.
 *
 * @param files those that it was read from besides the one that the user named
 * @param spectra one a row
 */
record SpectralLibrary(
    String name, List<Path> files, Matrix spectra, @Nullable Wavelengths wavelengths) {
  /** The field with each spectrum's own name, as ENVI and EnMAP-Box call it. */
  static final String NAMES = "spectra names";

  /** A field that every library with names has: the mineral, in the USGS library. */
  private static final String FIRST_WORD = "first word";

  private static final Pattern COUNTER =
      Pattern.compile("(?<=[^\\d\\s_.#(-])[\\s_.#(-]{0,3}\\d{1,6}\\)?$");

  /** The USGS library marks a deleted value with -1.23e34. */
  private static final float DELETED = -1e30f;

  /** An ENVI library, with the fields of the CSV file of its name that EnMAP-Box puts beside it. */
  static Scene of(EnviLibrary library, @Nullable String field, Task task) {
    try (Cube cube = library.spectra()) {
      if (4.0 * Float.BYTES * cube.height() * cube.bands()
          > Math.min((double) Runtime.getRuntime().maxMemory(), 8e9)) {
        throw LabelList.needsMemory(cube.name());
      }
      Path header = cube.files().get(0);
      Path sidecar =
          header.resolveSibling(
              String.valueOf(header.getFileName()).replaceFirst("(?i)(\\.sli)?\\.hdr$", "")
                  + ".csv");
      Optional<FeatureFields> described =
          Files.isRegularFile(sidecar) ? sidecar(sidecar, library, task) : Optional.empty();
      if (described.isEmpty() && library.names().size() != cube.height()) {
        throw BadInputException.of(
            "%s has %,d spectra, but %,d spectra names. Give each a name without commas in the header.",
            header, cube.height(), library.names().size());
      }
      FeatureFields fields =
          described.orElseGet(() -> FeatureFields.single(cube.name(), NAMES, library.names()));
      List<Path> files = Stream.concat(cube.files().stream(), Stream.of(sidecar)).toList();
      Matrix spectra = new Matrix(cube.height(), cube.bands(), cube.read(cube.bounds()));
      return new SpectralLibrary(cube.name(), files, spectra, cube.metadata().wavelengths())
          .scene(fields, field, task);
    }
  }

  /** The table's row for each spectrum: by name or, where names repeat or differ, by order. */
  private static Optional<FeatureFields> sidecar(Path path, EnviLibrary library, Task task) {
    Table table =
        TableParser.parse(String.valueOf(path.getFileName()), TextFile.read(path, task), task);
    for (int at = 0; at < Math.min(Table.MAX_TITLE_ROWS, table.rows().size()); at++) {
      Table.Row heading = table.rows().get(at);
      int column =
          heading.cells().stream()
              .map(FeatureFields::plain)
              .toList()
              .indexOf(FeatureFields.plain(NAMES));
      if (column >= 0) {
        List<Table.Row> body = table.below(at, task);
        Map<String, Table.Row> byName = new HashMap<>();
        body.forEach(row -> byName.put(ClassNames.key(row.get(column)), row));
        List<String> names = library.names().stream().map(ClassNames::key).toList();
        int count = library.spectra().height();
        if (body.size() != count
            || (byName.size() == count
                && names.size() == count
                && byName.keySet().containsAll(names))) {
          Table.Row none = Table.Row.of(List.of());
          body =
              IntStream.range(0, count)
                  .mapToObj(i -> i < names.size() ? byName.getOrDefault(names.get(i), none) : none)
                  .toList();
        }
        return Optional.of(table.fields(heading, body, any -> true));
      }
    }
    return Optional.empty();
  }

  /**
   * The spectra with their classes.
   *
   * @param field null takes a field with a usual name, or the one with the fewest classes, or else
   *     the spectra's names without their counters
   */
  Scene scene(FeatureFields fields, @Nullable String field, Task task) {
    float[] values = spectra.data();
    for (int i = 0; i < values.length; i++) {
      values[i] = values[i] < DELETED ? Float.NaN : values[i];
    }
    FeatureClasses classes = classes(fields, field, task);
    Metadata metadata = Metadata.none().withWavelengths(wavelengths);
    Cube cube =
        new Cube(
            name, files, new ArrayRaster(1, spectra.rows(), spectra.columns(), values), metadata);
    return new Scene(
        cube, Labels.of(name, 1, spectra.rows(), classes.numbers(), classes.legend()), false);
  }

  private FeatureClasses classes(FeatureFields fields, @Nullable String field, Task task) {
    boolean byWord =
        field != null && FeatureFields.plain(field).equals(FeatureFields.plain(FIRST_WORD));
    List<String> plausible = fields.plausible();
    if (plausible.isEmpty() || (!byWord && (field != null || fields.usual().isPresent()))) {
      return fields.classes(field, task);
    }
    Optional<String> grouping =
        plausible.stream()
            .filter(
                each ->
                    !byWord
                        && !FeatureFields.plain(each).equals(FeatureFields.plain(NAMES))
                        && fields.repeats(each))
            .min(Comparator.comparingLong(each -> fields.column(each).stream().distinct().count()));
    if (grouping.isPresent()) {
      task.note(
          "The classes in %s were taken from '%s'. Its fields are: %s.",
          name, grouping.get(), String.join(", ", plausible));
      return fields.classes(grouping.get(), task);
    }
    String source =
        plausible.stream()
            .filter(each -> FeatureFields.plain(each).contains("name"))
            .findFirst()
            .orElse(plausible.get(0));
    List<String> own = fields.column(source);
    List<String> names = withoutCounters(own);
    if (byWord || names.stream().distinct().count() > Legend.MAX_CLASSES) {
      names = own.stream().map(each -> each.split(" ", 2)[0]).toList();
    }
    FeatureClasses classes =
        FeatureClasses.of(
            names.stream().map(each -> new FeatureClasses.Entry(each, "", "")).toList());
    if (!names.equals(own)) {
      task.note(
          "The %,d spectra in %s were grouped into %,d classes by their names. The label field '%s' makes each name a class.",
          own.size(), name, classes.legend().size(), source);
    }
    return classes;
  }

  /** Makes one name of those that differ only in a last number, unless that leaves a single one. */
  static List<String> withoutCounters(List<String> names) {
    Map<String, Set<String>> byStem = new HashMap<>();
    names.forEach(name -> byStem.computeIfAbsent(stem(name), unused -> new HashSet<>()).add(name));
    return byStem.size() < 2
        ? names
        : names.stream()
            .map(name -> byStem.getOrDefault(stem(name), Set.of()).size() > 1 ? stem(name) : name)
            .toList();
  }

  private static String stem(String name) {
    return COUNTER.matcher(name).replaceFirst("");
  }
}
