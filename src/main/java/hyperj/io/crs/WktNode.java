package hyperj.io.crs;

import hyperj.io.format.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One element of well-known text, such as {@code UNIT["metre",1]}. */
record WktNode(String keyword, List<String> values, List<WktNode> children) {
  private static final WktNode ABSENT = new WktNode("", List.of(), List.of());
  private static final int MAX_DEPTH = 32;

  /** The elements that have only numbers after their name. */
  private static final Set<String> NUMERIC =
      Set.of(
          "PARAMETER",
          "SPHEROID",
          "ELLIPSOID",
          "PRIMEM",
          "TOWGS84",
          "UNIT",
          "LENGTHUNIT",
          "ANGLEUNIT",
          "SCALEUNIT");

  /** An element without a keyword if the text is not well formed. */
  static WktNode parse(String text) {
    Deque<WktNode> open = new ArrayDeque<>();
    Matcher token =
        Pattern.compile("(\\w++)\\s*+[\\[(]|\"([^\"]*+)\"|([\\])])|[^\\s,\\])\"]++").matcher(text);
    while (token.find() && open.size() < MAX_DEPTH) {
      if (token.group(1) != null) {
        open.push(
            new WktNode(
                token.group(1).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
      } else if (open.isEmpty()) {
        break;
      } else if (token.group(3) == null) {
        open.element().values.add(Objects.requireNonNullElse(token.group(2), token.group()));
      } else if (open.size() == 1) {
        return open.pop();
      } else {
        WktNode closed = open.pop();
        open.element().children.add(closed);
      }
    }
    return ABSENT;
  }

  /** Whether a number stands wherever it and all that it holds need one. */
  boolean hasItsNumbers() {
    return (!NUMERIC.contains(keyword)
            || values.stream().skip(1).allMatch(value -> Text.number(value).isPresent()))
        && children.stream().allMatch(WktNode::hasItsNumbers);
  }

  boolean exists() {
    return !keyword.isEmpty();
  }

  /** The first child with one of these keywords, or an element that does not exist. */
  WktNode child(String... keywords) {
    return children.stream()
        .filter(child -> List.of(keywords).contains(child.keyword))
        .findFirst()
        .orElse(ABSENT);
  }

  /** All children with this keyword. */
  List<WktNode> children(String wanted) {
    return children.stream().filter(child -> child.keyword.equals(wanted)).toList();
  }

  /** As {@link #child}, among itself and all that it holds, in the order of the text. */
  WktNode find(String... keywords) {
    return List.of(keywords).contains(keyword)
        ? this
        : children.stream()
            .map(child -> child.find(keywords))
            .filter(WktNode::exists)
            .findFirst()
            .orElse(ABSENT);
  }

  String text(int index) {
    return index < values.size() ? values.get(index) : "";
  }

  double number(int index, double otherwise) {
    return Text.number(text(index)).orElse(otherwise);
  }
}
