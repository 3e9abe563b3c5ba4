package hyperj.task;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Finds what the user probably meant. */
public final class Spelling {
  private Spelling() {}

  /**
   * The error for a word that is none of {@code valid}, with the nearest one suggested.
   *
   * @param kind what the word should have been, such as "method"
   */
  public static BadInputException unknown(String kind, String word, Collection<String> valid) {
    String advice =
        valid.stream()
            .min(Comparator.comparingInt(candidate -> distance(word, candidate)))
            .map(
                n -> "Did you mean '" + n + "'? The choices are: " + String.join(", ", valid) + ".")
            .orElse("There is none to choose.");
    return BadInputException.of("Unknown %s '%s'. %s", kind, word, advice);
  }

  /** Edits from one word to the other, where swapping two neighbouring letters counts as one. */
  private static int distance(String typed, String candidate) {
    String a = typed.toLowerCase(Locale.ROOT);
    String b = candidate.toLowerCase(Locale.ROOT);
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
