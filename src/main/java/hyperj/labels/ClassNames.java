package hyperj.labels;

import hyperj.cube.Legend;
import hyperj.cube.MapClass;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** When two spellings name one class, whatever file or window they come from. */
public final class ClassNames {
  private static final Pattern INFO_LINE = Pattern.compile("(?m)^Class ([1-9]\\d{0,6}) = (.*)$");

  private ClassNames() {}

  /** What two spellings of one name share: case and spacing do not tell names apart. */
  public static String key(String name) {
    return Normalizer.normalize(tidy(name), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  /** With single spaces, and none around it. */
  public static String tidy(String text) {
    StringBuilder tidy = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean space =
          Character.isWhitespace(c) || Character.isSpaceChar(c) || Character.isISOControl(c);
      if (c != '\u200b' && (!space || (!tidy.isEmpty() && tidy.charAt(tidy.length() - 1) != ' '))) {
        boolean wideFigure = c >= '\uff0c' && c <= '\uff19';
        tidy.append(space ? ' ' : wideFigure ? (char) (c - '\uff10' + '0') : c);
      }
    }
    return tidy.toString().strip();
  }

  /** As ImageJ keeps them in an image's Info, where {@code getInfo("Class 1")} finds a name. */
  public static String asInfo(Legend legend) {
    return legend.classes().stream()
        .map(kind -> "Class " + kind.number() + " = " + kind.name() + "\n")
        .collect(Collectors.joining());
  }

  /** The reverse of {@link #asInfo}, among any other lines. */
  public static Legend inInfo(String info) {
    Map<Integer, MapClass> classes = new HashMap<>();
    for (Matcher line = INFO_LINE.matcher(info); line.find(); ) {
      int number = Integer.parseInt(line.group(1));
      classes.put(number, MapClass.named(number, line.group(2)));
    }
    return new Legend(List.copyOf(classes.values()));
  }

  /** The class number that a name consists of, or 0. */
  public static int number(String name) {
    return name.matches("[1-9]\\d{0,6}") ? Integer.parseInt(name) : 0;
  }
}
