package hyperj.io.labels;

import hyperj.io.format.Text;
import hyperj.labels.ClassNames;
import hyperj.task.BadInputException;
import hyperj.task.Spelling;
import hyperj.task.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties or columns of a file's features, among which one holds the class. */
final class FeatureFields {
  private static final int MAX_FIELDS = 1000;

  private static final List<String> NAMES =
      List.of(
          "classificationname",
          "classname",
          "labelname",
          "class",
          "classification",
          "category",
          "label",
          "landcover",
          "cname",
          "groupname");
  private static final List<String> NUMBERS =
      List.of(
          "classid", "classnumber", "classvalue", "classcode", "labelid", "cid", "code", "group");
  private static final List<String> COLOURS =
      List.of(
          "classificationcolor",
          "classificationcolorrgb",
          "classcolor",
          "classcolour",
          "color",
          "colour",
          "rgb",
          "fill",
          "markercolor",
          "stroke");
  private static final Set<String> NEVER =
      Set.of("fid", "objectid", "ogcfid", "objecttype", "islocked", "index", "");

  private final String file;
  private final List<Map<String, String>> rows;
  private final Set<String> names = new LinkedHashSet<>();

  FeatureFields(String file, List<Map<String, String>> rows) {
    this.file = file;
    this.rows = rows;
    rows.forEach(row -> names.addAll(row.keySet()));
    if (names.size() > MAX_FIELDS) {
      throw BadInputException.of(
          "%s has %,d fields, past the limit of %,d. Export it with fewer.",
          file, names.size(), MAX_FIELDS);
    }
  }

  /** Features with only one field. */
  static FeatureFields single(String file, String field, List<String> values) {
    return new FeatureFields(file, values.stream().map(value -> Map.of(field, value)).toList());
  }

  /** A heading without case, spaces and punctuation: "Class_ID" and "class id" are one. */
  static String plain(String heading) {
    return ClassNames.key(heading).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /**
   * The class of each feature.
   *
   * @param field null takes the one with a usual name, or else the only one that can hold classes
   */
  FeatureClasses classes(@Nullable String field, Task task) {
    String chosen = field == null ? usual().orElseGet(() -> only(task)) : named(field);
    List<String> values = column(chosen);
    List<String> none = Collections.nCopies(rows.size(), "");
    String stem = plain(chosen).replaceFirst("(id|name)$", "");
    boolean numeric = areNumbers(values);
    List<String> partner =
        Stream.concat(
                Stream.of(stem, stem + "name", stem + "id"),
                Stream.of(NAMES, NUMBERS, List.of("name")).flatMap(List::stream))
            .flatMap(name -> find(name).stream())
            .map(this::column)
            .filter(other -> areNumbers(other) != numeric && pairsOneToOne(values, other, numeric))
            .findFirst()
            .orElse(none);
    List<String> colours =
        first(Stream.concat(Stream.of(stem + "color", stem + "colour"), COLOURS.stream()))
            .map(this::column)
            .orElse(none);
    List<FeatureClasses.Entry> entries = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      String name = (numeric ? partner : values).get(i);
      String number = (numeric ? values : partner).get(i);
      entries.add(
          FeatureClasses.isMissing(values.get(i))
              ? new FeatureClasses.Entry("", "", "")
              : new FeatureClasses.Entry(name, number, colours.get(i)));
    }
    FeatureClasses classes = FeatureClasses.of(entries);
    long unclassed = Arrays.stream(classes.numbers()).filter(number -> number == 0).count();
    if (unclassed > 0) {
      task.warn(
          "%,d of the %,d entries in %s have no class in '%s' (it is empty, or 0), and were left out.",
          unclassed, rows.size(), file, chosen);
    }
    return classes;
  }

  /** Whether the user asks for {@link Features#LAYER_NAME}, and no field has that name. */
  boolean isLayerName(@Nullable String field) {
    return field != null && plain(field).equals(plain(Features.LAYER_NAME)) && !has(field);
  }

  /** Whether a field of this name usually holds classes. */
  static boolean isUsual(String heading) {
    return NAMES.contains(plain(heading)) || NUMBERS.contains(plain(heading));
  }

  /** The field with a name that usually holds classes. */
  Optional<String> usual() {
    return first(Stream.concat(NAMES.stream(), NUMBERS.stream()));
  }

  /** The fields whose values can be classes: words or whole numbers, and more than one. */
  List<String> plausible() {
    return eligible().stream().filter(this::canHoldClasses).toList();
  }

  /** Whether no field could hold a class. */
  boolean isEmpty() {
    return eligible().isEmpty();
  }

  /** Whether {@link #classes} would find a field by this name. */
  boolean has(String field) {
    return lookUp(field).isPresent();
  }

  private boolean hasValues(String field) {
    return rows.stream()
        .anyMatch(row -> !FeatureClasses.isMissing(ClassNames.tidy(row.getOrDefault(field, ""))));
  }

  private List<String> eligible() {
    return names.stream()
        .filter(name -> !NEVER.contains(plain(name)) && !COLOURS.contains(plain(name)))
        .filter(this::hasValues)
        .toList();
  }

  private boolean canHoldClasses(String field) {
    List<String> values =
        column(field).stream()
            .filter(value -> !FeatureClasses.isMissing(value))
            .distinct()
            .toList();
    return values.size() > 1
        && (areNumbers(values) || values.stream().anyMatch(value -> Text.number(value).isEmpty()));
  }

  /** Whether some value of a field occurs twice, as classes do and names of features do not. */
  boolean repeats(String field) {
    return column(field).stream().distinct().count() < rows.size();
  }

  private String only(Task task) {
    List<String> plausible = plausible();
    List<String> candidates = plausible.stream().filter(this::repeats).toList();
    if (candidates.isEmpty()) {
      candidates = plausible.stream().filter(name -> !plain(name).equals("id")).toList();
    }
    candidates = candidates.isEmpty() ? eligible() : candidates;
    if (candidates.isEmpty()) {
      throw BadInputException.of(
          "%s gives no class for its entries. Add a property or a column named class.", file);
    } else if (candidates.size() > 1) {
      throw BadInputException.of(
          "%s has several fields that could hold the class: %s. Choose one with --label-field (label_field in a macro).",
          file, String.join(", ", candidates));
    }
    task.note("The classes in %s were taken from '%s'.", file, candidates.get(0));
    return candidates.get(0);
  }

  private String named(String field) {
    return lookUp(field)
        .orElseThrow(() -> Spelling.unknown("label field of " + file, field, names));
  }

  private Optional<String> lookUp(String field) {
    return names.contains(field)
        ? Optional.of(field)
        : find(plain(field)).or(() -> find(plain(field) + "name"));
  }

  private Optional<String> first(Stream<String> plainNames) {
    return plainNames.flatMap(name -> find(name).stream()).filter(this::hasValues).findFirst();
  }

  private Optional<String> find(String plainName) {
    return names.stream().filter(name -> plain(name).equals(plainName)).findFirst();
  }

  List<String> column(String name) {
    return rows.stream().map(row -> ClassNames.tidy(row.getOrDefault(name, ""))).toList();
  }

  private static boolean areNumbers(List<String> values) {
    return values.stream()
        .allMatch(
            value ->
                FeatureClasses.isMissing(value) || FeatureClasses.wholeNumber(value).isPresent());
  }

  /** Whether a second field gives each class one name, or one number, that no other class has. */
  private static boolean pairsOneToOne(List<String> values, List<String> others, boolean numeric) {
    Map<String, String> forth = new HashMap<>();
    Map<String, String> back = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      String value = ClassNames.key(values.get(i));
      String other = ClassNames.key(others.get(i));
      boolean usable = numeric ? !other.isEmpty() : FeatureClasses.wholeNumber(other).orElse(0) > 0;
      if (!FeatureClasses.isMissing(values.get(i))
          && !(usable
              && forth.computeIfAbsent(value, unused -> other).equals(other)
              && back.computeIfAbsent(other, unused -> value).equals(value))) {
        return false;
      }
    }
    return true;
  }
}
