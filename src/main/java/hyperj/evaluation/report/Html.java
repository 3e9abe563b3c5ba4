package hyperj.evaluation.report;

import hyperj.cube.MapClass;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Markup. Text becomes markup only by being escaped, so a user's names cannot act as any. */
record Html(String markup) {
  static final Html NONE = new Html("");

  /** Fills a format. Numbers and markup go in as they are, and all else as text. */
  @SuppressWarnings("AnnotateFormatMethod")
  static Html of(String format, Object... values) {
    Object[] safe = Arrays.stream(values).map(Html::safe).toArray();
    return new Html(String.format(Locale.ROOT, format, safe));
  }

  static <T> Html each(Collection<T> items, Function<T, Html> markup) {
    return join(items.stream().map(markup));
  }

  /** The markup for 0 to {@code count - 1}. */
  static Html times(int count, IntFunction<Html> markup) {
    return join(IntStream.range(0, count).mapToObj(markup));
  }

  private static Html join(Stream<Html> parts) {
    return new Html(parts.map(Html::markup).collect(Collectors.joining()));
  }

  /** A table in which the first cell of each row is its heading. */
  static Html table(List<String> headings, Html rows) {
    return of(
        "<div class=\"wide\"><table><thead><tr>%s</tr></thead><tbody>\n%s</tbody></table></div>\n",
        each(headings, heading -> of("<th>%s</th>", heading)), rows);
  }

  static Html row(Object heading, List<?> cells) {
    return of("<tr><th>%s</th>%s</tr>\n", heading, each(cells, cell -> of("<td>%s</td>", cell)));
  }

  static Html paragraphs(String style, List<String> texts) {
    return each(texts, text -> of("<p class=\"%s\">%s</p>\n", style, text));
  }

  /** The colour of a class, and its name. */
  static Html swatch(MapClass kind) {
    return of(
        "<span class=\"swatch\" style=\"background:#%06x\"></span>%s",
        kind.rgb() & 0xFFFFFF, kind.name());
  }

  static Html percent(double fraction) {
    return of("%.1f%%", 100 * fraction);
  }

  private static Object safe(Object value) {
    if (value instanceof Number) {
      return value;
    }
    return value instanceof Html html
        ? html.markup
        : value
            .toString()
            .replace("&", "&amp;")
            .replace("<", "&lt;")
            .replace(">", "&gt;")
            .replace("\"", "&quot;");
  }
}
