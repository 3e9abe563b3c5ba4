package hyperj.io.labels;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import hyperj.cube.SeriesCubes;
import hyperj.task.BadInputException;
import hyperj.task.Task;
import java.io.IOException;
import java.io.StringReader;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the formats that are written in JSON apart, by the members of their outer object. */
final class JsonLabels {
  private static final Set<String> TELLING =
      Set.of(
          "features",
          "geometry",
          "shapes",
          "interval",
          "geometryType",
          "arcs",
          "annotations",
          "_via_img_metadata");

  private static final Pattern WHERE = Pattern.compile("line \\d+ column \\d+");

  private JsonLabels() {}

  static Features parse(String name, String text, SeriesCubes series, Task task) {
    // 0x1e parts the records of a GeoJSON sequence, and 0x1a ends a file of DOS.
    String json = text.replace('\u001e', ' ').replace('\u001a', ' ');
    return switch (tellingMember(json)) {
      case "shapes" ->
          bind(name, json, LabelMe.class, "LabelMe").features(name, series.cube(), task);
      case "interval" ->
          bind(name, json, LabkitLabeling.class, "Labkit").features(name, series, task);
      case "geometryType" -> throw UnreadLabels.ESRI_JSON.refusal(name);
      case "arcs" -> throw UnreadLabels.TOPO_JSON.refusal(name);
      case "annotations" -> throw UnreadLabels.COCO.refusal(name);
      case "_via_img_metadata" -> throw UnreadLabels.VIA.refusal(name);
      default -> GeoJson.parse(name, json, task);
    };
  }

  /** Empty if there is none, or the text breaks off before it. */
  @SuppressWarnings({
    "deprecation",
    "InlineMeInliner"
  }) // Fiji's Gson has no other way to be lenient.
  private static String tellingMember(String json) {
    try (JsonReader reader =
        new GsonBuilder().setLenient().create().newJsonReader(new StringReader(json))) {
      if (reader.peek() == JsonToken.BEGIN_OBJECT) {
        reader.beginObject();
        while (reader.hasNext()) {
          String member = reader.nextName();
          if (TELLING.contains(member)) {
            return member;
          }
          if (!member.equals("type") || reader.peek() != JsonToken.STRING) {
            reader.skipValue();
          } else if (reader.nextString().startsWith("Feature")) {
            // GeoJSON may have members of any name.
            break;
          }
        }
      }
      return "";
    } catch (IOException notJson) {
      return "";
    }
  }

  private static <T> T bind(String name, String json, Class<T> type, String program) {
    try {
      return new Gson().fromJson(json, type);
    } catch (JsonParseException | IllegalArgumentException e) {
      throw invalid(name, "JSON of " + program, e);
    }
  }

  /** The refusal of text that is not what it should be, with the place that the parser names. */
  static BadInputException invalid(String name, String kind, RuntimeException cause) {
    Matcher where = WHERE.matcher(String.valueOf(cause.getMessage()));
    return new BadInputException(
        name
            + " is not valid "
            + kind
            + (where.find() ? " at " + where.group() : "")
            + ". The copy may be incomplete; export it again.",
        cause);
  }
}
