package hyperj.command.framework;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What the user typed, not yet checked.
 *
 * @param values by {@link Input#key}, in the order given; none for a key that stood alone
 */
public record Arguments(Map<String, List<String>> values) {
  public Arguments {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  public static Arguments none() {
    return new Arguments(Map.of());
  }

  /** With one value for each key. */
  public static Arguments of(Map<String, String> single) {
    Map<String, List<String>> values = new TreeMap<>();
    single.forEach((key, value) -> values.put(key, List.of(value)));
    return new Arguments(values);
  }

  /** With more values for a key, after those that it has. */
  public Arguments and(String key, List<String> more) {
    Map<String, List<String>> all = new LinkedHashMap<>(values);
    all.put(key, Stream.concat(get(key).stream(), more.stream()).toList());
    return new Arguments(all);
  }

  public Arguments and(String key, String value) {
    return and(key, List.of(value));
  }

  public Arguments and(Arguments others) {
    Arguments all = this;
    for (Map.Entry<String, List<String>> other : others.values.entrySet()) {
      all = all.and(other.getKey(), other.getValue());
    }
    return all;
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** Empty for a key that is absent, and for one that stood alone. */
  public List<String> get(String key) {
    return values.getOrDefault(key, List.of());
  }
}
