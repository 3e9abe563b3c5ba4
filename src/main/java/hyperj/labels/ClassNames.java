package hyperj.labels;

import java.text.Normalizer;
import java.util.Locale;

/** When two spellings name one class, whatever file or window they come from. */
public final class ClassNames {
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

  /** The class number that a name consists of, or 0. */
  public static int number(String name) {
    return name.matches("[1-9]\\d{0,6}") ? Integer.parseInt(name) : 0;
  }
}
