package hyperj.io.tiff;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import hyperj.io.format.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * An array that tifffile saved. Its first page describes it in JSON. The last axes lie within a
 * page, whatever they mean, and the others run over the pages.
 *
 * @param shape slowest axis first
 * @param axes a lower-case letter for each axis, if the file names them; else empty
 */
record ShapedArray(List<Directory> pages, int[] shape, String axes) {
  private static final int MAX_AXES = 32;

  /** None unless arrays account for all images, and are more than a page each, or only one. */
  static List<ShapedArray> allIn(List<Directory> images) {
    List<ShapedArray> arrays = new ArrayList<>();
    for (int start = 0; start < images.size(); ) {
      Optional<ShapedArray> array = at(images.subList(start, images.size()));
      if (array.isEmpty()) {
        return List.of();
      }
      arrays.add(array.get());
      start += array.get().pages.size();
    }
    return arrays.size() > 1 && arrays.size() == images.size() ? List.of() : arrays;
  }

  /** Other programs copy the description into files that it does not fit. */
  private static Optional<ShapedArray> at(List<Directory> images) {
    Directory first = images.get(0);
    JsonObject json = description(first);
    if (new JsonPrimitive(true).equals(json.get("truncated"))) {
      throw first
          .file()
          .unsupported(
              "tifffile's stack with only one page described", "Save it without truncate=True.");
    }
    int[] shape = shape(json.get("shape"));
    long[] longer = Arrays.stream(shape).asLongStream().filter(size -> size > 1).toArray();
    long[] page = LongStream.of(pageShape(first)).filter(size -> size > 1).toArray();
    int outer = longer.length - page.length;
    double count =
        LongStream.of(longer).limit(Math.max(0, outer)).asDoubleStream().reduce(1, (a, b) -> a * b);
    if (shape.length < 2
        || outer < 0
        || !Arrays.equals(longer, outer, longer.length, page, 0, page.length)
        || count > images.size()) {
      return Optional.empty();
    }
    Limits.checkStack(first.file(), count * first.samples());
    JsonElement named = json.get("axes");
    String axes =
        named != null && named.isJsonPrimitive()
            ? named.getAsString().toLowerCase(Locale.ROOT)
            : "";
    boolean usable = axes.length() == shape.length && axes.matches("(?=[^x]*x[^x]*$)[^y]*y[^y]*");
    return Optional.of(new ShapedArray(images.subList(0, (int) count), shape, usable ? axes : ""));
  }

  private static JsonObject description(Directory page) {
    String text = page.text(Tag.DESCRIPTION);
    try {
      return text.startsWith("{")
          ? JsonParser.parseString(text).getAsJsonObject()
          : new JsonObject();
    } catch (JsonParseException someOtherText) {
      return new JsonObject();
    }
  }

  /** Empty unless it is a list of sizes. */
  private static int[] shape(@Nullable JsonElement list) {
    if (list == null || !list.isJsonArray() || list.getAsJsonArray().size() > MAX_AXES) {
      return new int[0];
    }
    List<JsonElement> sizes = list.getAsJsonArray().asList();
    return sizes.stream()
            .allMatch(size -> size.isJsonPrimitive() && size.getAsString().matches("[1-9]\\d{0,8}"))
        ? sizes.stream().mapToInt(JsonElement::getAsInt).toArray()
        : new int[0];
  }

  /** Separate samples, rows, columns and interleaved samples. */
  private static long[] pageShape(Directory page) {
    return new long[] {
      page.isInterleaved() ? 1 : page.samples(),
      page.integer(Tag.HEIGHT, 0),
      page.integer(Tag.WIDTH, 0),
      page.isInterleaved() ? page.samples() : 1
    };
  }

  /** The same array, shaped as its pages are: any axes over them, then the four within one. */
  int[] storedShape() {
    long[] page = pageShape(pages.get(0));
    int[] longer = Arrays.stream(shape).filter(size -> size > 1).toArray();
    long outer = longer.length - LongStream.of(page).filter(size -> size > 1).count();
    return IntStream.concat(
            Arrays.stream(longer).limit(outer), LongStream.of(page).mapToInt(Math::toIntExact))
        .toArray();
  }

  /**
   * A letter for each axis of the {@link #storedShape}, with '-' for those of length 1.
   *
   * @param letters one for each axis of the shape, or for each that is longer than 1
   */
  Optional<String> stored(String letters) {
    StringBuilder longer = new StringBuilder();
    for (int axis = 0; axis < shape.length && letters.length() == shape.length; axis++) {
      longer.append(shape[axis] > 1 ? letters.substring(axis, axis + 1) : "");
    }
    StringBuilder stored = letters.length() == shape.length ? longer : new StringBuilder(letters);
    if (stored.length() != Arrays.stream(shape).filter(size -> size > 1).count()) {
      return Optional.empty();
    }
    int[] sizes = storedShape();
    for (int axis = 0; axis < sizes.length; axis++) {
      stored.insert(axis, sizes[axis] > 1 ? "" : "-");
    }
    return Optional.of(stored.toString());
  }
}
