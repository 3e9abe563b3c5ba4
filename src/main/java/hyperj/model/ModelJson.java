package hyperj.model;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import hyperj.task.BadInputException;
import hyperj.task.Extensions;
import java.lang.reflect.Type;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A model as JSON. Arrays of numbers go to tensors beside it, and a stage carries its "type". */
final class ModelJson {
  private static final String TABLE = "META-INF/hyperj/stages.properties";

  /** No class but these is made from a file. */
  private static final Extensions<Class<? extends Stage>> STAGES =
      Extensions.listedIn(TABLE, Stage.class, "stage");

  private final Map<String, ByteBuffer> written;
  private final Function<String, byte[]> stored;
  private final Gson gson;

  /** Adds each array that it writes to {@code tensors}, as little-endian bytes under a new name. */
  static Gson writer(Map<String, ByteBuffer> tensors) {
    return new ModelJson(tensors, name -> new byte[0]).gson;
  }

  /** Gets the bytes of each array from {@code tensors}, by name. */
  static Gson reader(Function<String, byte[]> tensors) {
    return new ModelJson(Map.of(), tensors).gson;
  }

  private ModelJson(Map<String, ByteBuffer> written, Function<String, byte[]> stored) {
    this.written = written;
    this.stored = stored;
    gson =
        new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .disableJdkUnsafe()
            .registerTypeAdapter(Stage.class, new Codec<Stage>(this::writeStage, this::readStage))
            .registerTypeAdapter(
                float[].class, new Codec<float[]>(this::writeFloats, this::readFloats))
            .registerTypeAdapter(int[].class, new Codec<int[]>(this::writeInts, this::readInts))
            .create();
  }

  private record Codec<T>(Function<T, JsonElement> writer, Function<JsonElement, T> reader)
      implements JsonSerializer<T>, JsonDeserializer<T> {
    @Override
    public JsonElement serialize(T value, Type type, JsonSerializationContext context) {
      return writer.apply(value);
    }

    @Override
    public T deserialize(JsonElement json, Type type, JsonDeserializationContext context) {
      return reader.apply(json);
    }
  }

  private JsonElement writeStage(Stage stage) {
    JsonObject json = new JsonObject();
    Optional<String> type = STAGES.nameOf(stage.getClass());
    if (type.isEmpty()) {
      throw BadInputException.of(
          "The model cannot be saved: the stage %s has no name of its own in %s.",
          stage.getClass().getName(), TABLE);
    }
    json.addProperty("type", type.get());
    gson.toJsonTree(stage).getAsJsonObject().asMap().forEach(json::add);
    return json;
  }

  private Stage readStage(JsonElement json) {
    String type = json.getAsJsonObject().get("type").getAsString();
    return gson.fromJson(
        json, STAGES.find(type).orElseThrow(() -> new TypeNotPresentException(type, null)));
  }

  private JsonElement writeFloats(float[] values) {
    ByteBuffer bytes = allocate(values.length);
    bytes.asFloatBuffer().put(values);
    return put(bytes, "f32");
  }

  private float[] readFloats(JsonElement name) {
    FloatBuffer tensor = get(name).asFloatBuffer();
    float[] values = new float[tensor.remaining()];
    tensor.get(values);
    return values;
  }

  private JsonElement writeInts(int[] values) {
    ByteBuffer bytes = allocate(values.length);
    bytes.asIntBuffer().put(values);
    return put(bytes, "i32");
  }

  private int[] readInts(JsonElement name) {
    IntBuffer tensor = get(name).asIntBuffer();
    int[] values = new int[tensor.remaining()];
    tensor.get(values);
    return values;
  }

  private JsonElement put(ByteBuffer bytes, String extension) {
    String name = "tensors/" + written.size() + "." + extension;
    written.put(name, bytes);
    return new JsonPrimitive(name);
  }

  private ByteBuffer get(JsonElement name) {
    return ByteBuffer.wrap(stored.apply(name.getAsString())).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static ByteBuffer allocate(int values) {
    return ByteBuffer.allocate(Math.multiplyExact(values, 4)).order(ByteOrder.LITTLE_ENDIAN);
  }
}
