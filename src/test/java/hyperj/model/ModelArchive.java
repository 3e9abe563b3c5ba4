package hyperj.model;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The entries of a model file, to be changed and packed again with valid checksums. */
final class ModelArchive {
  private static final String DESCRIPTION = "model.json";
  private static final List<String> VALUES =
      List.of(
          "-1",
          "0",
          "1",
          "3",
          "0.5",
          "999",
          "100001",
          "2147483647",
          "-2147483648",
          "1e300",
          "\"NaN\"",
          "null",
          "[]",
          "{}",
          "\"x\"",
          "true");
  private static final int[] WORDS = {
    0, 1, -1, 1000, Integer.MAX_VALUE, Integer.MIN_VALUE, 0x7F7FFFFF
  };

  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  /** One change to the entries. */
  record Mutation(String description, Consumer<Map<String, byte[]>> change) {}

  ModelArchive(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
  }

  /**
   * Every value of the description replaced by each odd one; every tensor resized or overwritten.
   */
  List<Mutation> mutations() {
    List<Mutation> all = new ArrayList<>();
    addValues(description(entries), List.of(), all);
    List<String> names = List.copyOf(entries.keySet());
    entries.forEach(
        (name, bytes) -> {
          // The trees of a forest, in the middle, are all alike.
          if (names.indexOf(name) > 24 && names.indexOf(name) < names.size() - 8) {
            return;
          }
          for (int length :
              new int[] {
                0,
                3,
                bytes.length / 8 * 4,
                Math.max(0, bytes.length - 4),
                bytes.length + 4,
                2 * bytes.length
              }) {
            all.add(
                new Mutation(
                    name + " cut to " + length,
                    copy -> copy.put(name, Arrays.copyOf(bytes, length))));
          }
          for (int word : WORDS) {
            for (int step : new int[] {1, 7}) {
              all.add(
                  new Mutation(
                      name + " with " + word + " every " + step,
                      copy -> copy.put(name, overwritten(bytes, word, step))));
            }
          }
        });
    return all;
  }

  private static byte[] overwritten(byte[] bytes, int word, int step) {
    ByteBuffer copy = ByteBuffer.wrap(bytes.clone()).order(ByteOrder.LITTLE_ENDIAN);
    for (int at = 4 * (step / 2); at + 4 <= bytes.length; at += 4 * step) {
      copy.putInt(at, word);
    }
    return copy.array();
  }

  private static void addValues(JsonElement json, List<String> path, List<Mutation> all) {
    List<String> keys =
        json instanceof JsonObject object
            ? List.copyOf(object.keySet())
            : json instanceof JsonArray array
                ? IntStream.range(0, array.size())
                    .filter(i -> i < 6 || i == array.size() - 1)
                    .mapToObj(String::valueOf)
                    .toList()
                : List.of();
    for (String key : keys) {
      List<String> longer = Stream.concat(path.stream(), Stream.of(key)).toList();
      for (String value : VALUES) {
        all.add(
            new Mutation(
                String.join("/", longer) + " = " + value, copy -> replace(copy, path, key, value)));
      }
      addValues(child(json, key), longer, all);
    }
  }

  private static void replace(
      Map<String, byte[]> copy, List<String> path, String key, String value) {
    JsonElement root = description(copy);
    JsonElement parent = root;
    for (String step : path) {
      parent = child(parent, step);
    }
    if (parent instanceof JsonArray array) {
      array.set(Integer.parseInt(key), JsonParser.parseString(value));
    } else {
      parent.getAsJsonObject().add(key, JsonParser.parseString(value));
    }
    copy.put(DESCRIPTION, root.toString().getBytes(StandardCharsets.UTF_8));
  }

  private static JsonElement child(JsonElement parent, String key) {
    return parent instanceof JsonArray array
        ? array.get(Integer.parseInt(key))
        : parent.getAsJsonObject().get(key);
  }

  private static JsonElement description(Map<String, byte[]> entries) {
    return JsonParser.parseString(new String(entries.get(DESCRIPTION), StandardCharsets.UTF_8));
  }

  void write(Mutation mutation, Path file) throws IOException {
    Map<String, byte[]> copy = new LinkedHashMap<>(entries);
    mutation.change().accept(copy);
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      zip.setLevel(0);
      for (Map.Entry<String, byte[]> entry : copy.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
  }
}
