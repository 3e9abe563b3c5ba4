package hyperj.workbench.project;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import hyperj.options.ValueType;
import hyperj.task.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A value in a project file, which may have been edited. What is wrong with it is refused by name.
 *
 * @param place the keys that lead to it
 */
record JsonItem(JsonElement json, String place) {
  JsonItem get(String key) {

    return new JsonItem(
        Objects.requireNonNullElse(object().get(key), JsonNull.INSTANCE),
        place.isEmpty() ? key : place + "." + key);
  }

  /** An empty one if it is absent. */
  private JsonObject object() {
    if (!isAbsent() && !json.isJsonObject()) {
      throw wrong("keys and values in { }");
    }
    return isAbsent() ? new JsonObject() : json.getAsJsonObject();
  }

  boolean isAbsent() {
    return json.isJsonNull();
  }

  /** None if it is absent. A comma after the last does no harm. */
  List<JsonItem> items() {
    if (isAbsent()) {
      return List.of();
    } else if (!json.isJsonArray()) {
      throw wrong("a list in [ ]");
    }
    JsonArray all = json.getAsJsonArray();
    return IntStream.range(0, all.size())
        .mapToObj(i -> new JsonItem(all.get(i), place + "[" + i + "]"))
        .filter(item -> !item.isAbsent())
        .toList();
  }

  Map<String, String> texts() {
    return object().keySet().stream().collect(Collectors.toMap(key -> key, key -> get(key).text()));
  }

  String text() {
    if (!json.isJsonPrimitive()) {
      throw wrong("a text or a number");
    }
    return json.getAsString();
  }

  String text(String usual) {
    return isAbsent() ? usual : text();
  }

  int whole(int least, int most) {
    return (Integer) parse(int.class, least, most);
  }

  int whole(int least, int most, int usual) {
    return isAbsent() ? usual : whole(least, most);
  }

  boolean isOn(boolean usual) {
    return isAbsent() ? usual : (Boolean) parse(boolean.class, 0, 0);
  }

  <E extends Enum<E>> E choice(E usual) {
    Class<E> type = usual.getDeclaringClass();
    return isAbsent() ? usual : type.cast(parse(type, 0, 0));
  }

  private Object parse(Class<?> type, int least, int most) {
    return new ValueType(type, List.of(), least, most, false).parse(List.of(text()), place);
  }

  BadInputException wrong(String wanted) {
    return BadInputException.of(
        isAbsent() ? "%s is missing, and must be %s." : "%s must be %s.",
        place.isEmpty() ? "It" : place,
        wanted);
  }
}
