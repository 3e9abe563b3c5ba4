package hyperj.io.labels;

import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import hyperj.labels.ClassNames;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The classes of a file's features.
 *
 * @param numbers the class number of each feature; 0 if it has none
 */
record FeatureClasses(int[] numbers, Legend legend) {

  private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null");

  /**
   * What a file says of one feature; each may be empty.
   *
   * @param number the text of a whole number
   */
  record Entry(String name, String number, String colour) {}

  /**
   * Names that differ only in case or spacing are one class. Classes without a number are numbered
   * by the alphabet, so that files with the same names agree whatever their order.
   */
  static FeatureClasses of(List<Entry> entries) {
    SortedMap<String, Entry> byKey = new TreeMap<>();
    List<String> keys = entries.stream().map(FeatureClasses::keyOf).toList();
    for (int i = 0; i < keys.size(); i++) {
      if (!keys.get(i).isEmpty()) {
        byKey.merge(
            keys.get(i),
            entries.get(i),
            (first, next) ->
                first.colour.isEmpty() ? new Entry(first.name, first.number, next.colour) : first);
      }
    }
    Map<String, MapClass> classes = new HashMap<>();
    byKey.forEach(
        (key, entry) -> {
          int number = wholeNumber(entry.number).orElse(classes.size() + 1);
          MapClass plain =
              entry.name.isEmpty() ? MapClass.numbered(number) : MapClass.named(number, entry.name);
          classes.put(key, plain.withRgb(Colours.parse(entry.colour).orElse(plain.rgb())));
        });
    return new FeatureClasses(
        keys.stream().map(classes::get).mapToInt(c -> c == null ? 0 : c.number()).toArray(),
        new Legend(List.copyOf(classes.values())));
  }

  /** So many features of one class. */
  static FeatureClasses all(int count, String name) {
    return of(Collections.nCopies(count, new Entry(name, "1", "")));
  }

  private static String keyOf(Entry entry) {
    OptionalInt number = wholeNumber(entry.number);
    if (number.isPresent()) {
      return number.getAsInt() > 0 ? String.valueOf(number.getAsInt()) : "";
    }
    return isMissing(entry.name) ? "" : ClassNames.key(entry.name);
  }

  /** "Na" is sodium, and a class; "NA" is what R writes for no value. */
  static boolean isMissing(String value) {
    return !value.equals("Na") && MISSING.contains(value.toLowerCase(Locale.ROOT));
  }

  /** A number that a class may have, or 0 or less for none. Spreadsheets may write 3 as "3.0". */
  static OptionalInt wholeNumber(String text) {
    int end = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int start = end;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    if (end == start
        || end > 9
        || (end < text.length() && !text.substring(end).matches("[.,]0*"))) {
      return OptionalInt.empty();
    }
    int number = Integer.parseInt(text.substring(0, end));
    return number <= MapClass.MAX_NUMBER ? OptionalInt.of(number) : OptionalInt.empty();
  }
}
