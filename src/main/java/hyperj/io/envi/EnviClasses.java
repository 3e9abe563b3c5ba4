package hyperj.io.envi;

import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The names and colours of a classification file, which are listed by class number from 0. Two keys
 * of HyperJ's own keep what ENVI's lists cannot: commas and braces in names, and very high numbers.
 */
final class EnviClasses {
  private static final String EXACT_NAMES = "encoded class names";
  private static final String NUMBERS = "class numbers";
  private static final int MAX_LISTED = 0xFFFF;

  private EnviClasses() {}

  static @Nullable Legend read(EnviHeader header) {
    List<String> names = names(header);
    double[] colours = header.numbers("class lookup");
    double[] numbers = header.numbers(NUMBERS);
    List<MapClass> classes = new ArrayList<>();
    for (int i = 1; i < Math.max(names.size(), colours.length / 3); i++) {
      int number = i < numbers.length ? (int) numbers[i] : i;
      MapClass plain =
          i < names.size() && !names.get(i).isEmpty()
              ? MapClass.named(number, names.get(i))
              : MapClass.numbered(number);
      classes.add(3 * i + 2 < colours.length ? plain.withRgb(rgb(colours, 3 * i)) : plain);
    }
    return classes.isEmpty() ? null : new Legend(classes);
  }

  /** The encoded names count only as long as no one has edited the plain ones. */
  private static List<String> names(EnviHeader header) {
    List<String> plain = header.list("class names");
    List<String> exact =
        header.list(EXACT_NAMES).stream()
            .map(name -> URLDecoder.decode(name, StandardCharsets.UTF_8))
            .toList();
    return exact.stream().map(EnviOutput::item).toList().equals(plain) ? exact : plain;
  }

  private static int rgb(double[] colours, int at) {
    return (((int) colours[at] & 0xFF) << 16)
        | (((int) colours[at + 1] & 0xFF) << 8)
        | ((int) colours[at + 2] & 0xFF);
  }

  static void write(Legend legend, Map<String, String> keys) {
    int largest = legend.largestNumber();
    List<MapClass> classes = largest > MAX_LISTED ? legend.classes() : withoutGaps(legend);
    List<String> names = withFirst("Unclassified", classes, MapClass::name);
    keys.put("file type", "ENVI Classification");
    keys.put("classes", Integer.toString(names.size()));
    keys.put("class lookup", EnviOutput.list(withFirst("0, 0, 0", classes, c -> levels(c.rgb()))));
    List<String> plain = names.stream().map(EnviOutput::item).toList();
    keys.put("class names", EnviOutput.list(plain));
    if (!plain.equals(names)) {
      List<String> encoded =
          names.stream().map(name -> URLEncoder.encode(name, StandardCharsets.UTF_8)).toList();
      keys.put(EXACT_NAMES, EnviOutput.list(encoded));
    }
    if (largest > MAX_LISTED) {
      keys.put(
          NUMBERS, EnviOutput.list(withFirst("0", classes, c -> Integer.toString(c.number()))));
    }
  }

  private static List<MapClass> withoutGaps(Legend legend) {
    return IntStream.rangeClosed(1, legend.largestNumber())
        .mapToObj(
            n ->
                legend.indexOf(n) < 0
                    ? new MapClass(n, "Unused", 0)
                    : legend.get(legend.indexOf(n)))
        .toList();
  }

  private static String levels(int rgb) {
    return ((rgb >> 16) & 0xFF) + ", " + ((rgb >> 8) & 0xFF) + ", " + (rgb & 0xFF);
  }

  private static List<String> withFirst(
      String first, List<MapClass> classes, Function<MapClass, String> text) {
    return Stream.concat(Stream.of(first), classes.stream().map(text)).toList();
  }
}
