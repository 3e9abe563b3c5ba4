package hyperj.io.labels;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table of Orange or Quasar as a plain one. Orange gives each column a type and a role, in two
 * rows under the headings or before each heading, as in "cD#type".
 *
 * @param classColumn the heading of the column with the role of the class
 */
record OrangeTable(Table table, @Nullable String classColumn) {
  private static final Pattern NUMERIC = Pattern.compile("c|continuous|n|numeric");

  /** A discrete column may list its values instead. */
  private static final Pattern OTHER_TYPE =
      Pattern.compile("|d|discrete|categorical|s|string|text|t|time|.* .*");

  private static final Pattern ROLE = Pattern.compile("|class|meta|ignore|weight|[cmiw]|.+=.*");
  private static final Pattern PREFIX = Pattern.compile("(?i)([cmiwdst] ?[cmiwdst]?) ?# ?(.+)");
  private static final Pattern TELLING_PREFIX =
      Pattern.compile("(?i)(c ?[cd]?|d ?c|m ?[sd]) ?# ?\\p{L}.*|c#\\d[\\d.]*");

  /** Empty if the table has none of Orange's types or roles. */
  static Optional<OrangeTable> of(Table table) {
    List<Table.Row> rows = table.rows();
    for (int at = 0; at < Math.min(Table.MAX_TITLE_ROWS, rows.size() - 2); at++) {
      Table.Row heading = rows.get(at);
      if (areTypes(rows.get(at + 1))) {
        // A row without any role is empty, and so no longer there.
        boolean hasRoles = rows.get(at + 2).cells().stream().allMatch(OrangeTable::areRoles);
        Table.Row roles = hasRoles ? rows.get(at + 2) : Table.Row.of(List.of());
        return Optional.of(plain(table, heading, roles, at + (hasRoles ? 3 : 2)));
      }
      if (heading.cells().stream().anyMatch(TELLING_PREFIX.asMatchPredicate())) {
        List<String> names = new ArrayList<>();
        List<String> roles = new ArrayList<>();
        boolean oneBareC =
            heading.cells().stream().filter(cell -> cell.startsWith("c#")).count() == 1;
        for (String cell : heading.cells()) {
          Matcher prefix = PREFIX.matcher(cell);
          names.add(prefix.matches() ? prefix.group(2) : cell);
          roles.add(prefix.matches() ? role(prefix.group(1).replace(" ", ""), oneBareC) : "");
        }
        Table.Row bare = new Table.Row(heading.line(), names, heading.width());
        return Optional.of(plain(table, bare, Table.Row.of(roles), at + 1));
      }
    }
    return Optional.empty();
  }

  /**
   * Orange writes a role in lower case and a type in upper case, but people change that. Only "c"
   * is both: beside a type it is the class, and alone it is the type of numbers if several have it.
   */
  private static String role(String prefix, boolean oneBareC) {
    String letters = prefix.toLowerCase(Locale.ROOT);
    String other = letters.replaceAll("[^miw]", "");
    boolean isClass =
        letters.length() == 2 ? letters.contains("c") : prefix.equals("c") && oneBareC;
    return other.isEmpty() && isClass ? "c" : other;
  }

  private static boolean areTypes(Table.Row row) {
    return row.cells().stream().filter(NUMERIC.asMatchPredicate()).count() > 1
        && row.cells().stream()
            .allMatch(NUMERIC.asMatchPredicate().or(OTHER_TYPE.asMatchPredicate()));
  }

  private static List<String> words(String cell) {
    return List.of(cell.replace("\\ ", "_").split(" "));
  }

  private static boolean areRoles(String cell) {
    return words(cell).stream().allMatch(ROLE.asMatchPredicate());
  }

  private static boolean hasRole(String cell, String role) {
    return words(cell).contains(role) || words(cell).contains(role.substring(0, 1));
  }

  /** Without the ignored columns, and with nothing for "?", which is no value. */
  private static OrangeTable plain(Table table, Table.Row heading, Table.Row roles, int firstRow) {
    boolean[] ignored = new boolean[roles.cells().size()];
    String classColumn = null;
    for (int column = ignored.length - 1; column >= 0; column--) {
      ignored[column] = hasRole(roles.get(column), "ignore");
      if (!ignored[column] && hasRole(roles.get(column), "class")) {
        classColumn = heading.get(column);
      }
    }
    List<Table.Row> rows = new ArrayList<>(table.rows().subList(firstRow, table.rows().size()));
    rows.add(0, heading);
    rows.replaceAll(
        row ->
            new Table.Row(
                row.line(),
                IntStream.range(0, row.cells().size())
                    .filter(column -> column >= ignored.length || !ignored[column])
                    .mapToObj(column -> row.get(column).equals("?") ? "" : row.get(column))
                    .toList(),
                row.width()));
    return new OrangeTable(new Table(table.name(), table.delimiter(), rows), classColumn);
  }
}
